// Bundles the command line and the lane, and compiles the built-in suites to JSON.
// `npm run build -- course` compiles only the suites that it names, which is quicker. Others are then read from YAML.
import fs from "node:fs";
import path from "node:path";
import { type BuildOptions, build } from "esbuild";
import { execa } from "execa";
import { builtInSuites, compiledSuiteFile, loadSuite } from "../src/suite/load.js";
import { messageOf } from "../src/text/errors.js";
import { packageRoot } from "../src/text/package-root.js";

const dist = path.join(packageRoot, "dist");

const common: BuildOptions = { absWorkingDir: packageRoot, bundle: true, platform: "node", target: "node20" };

// Libraries written as CommonJS still call `require`.
const requireShim =
  'import { createRequire as createBundleRequire } from "node:module"; const require = createBundleRequire(import.meta.url);';

async function compileSuites(): Promise<void> {
  const named = process.argv.slice(2);
  for (const name of named.length > 0 ? named : builtInSuites().keys()) {
    fs.mkdirSync(path.dirname(compiledSuiteFile(name)), { recursive: true });
    fs.writeFileSync(compiledSuiteFile(name), JSON.stringify(await loadSuite(name)));
  }
}

async function bundle(): Promise<void> {
  await Promise.all([
    execa("tsc", ["--project", "tsconfig.types.json"], { cwd: packageRoot, preferLocal: true }),
    build({
      ...common,
      entryPoints: { cli: "src/cli/main.ts", index: "src/index.ts" },
      outdir: dist,
      format: "esm",
      splitting: true,
      chunkNames: "chunks/[name]-[hash]",
      banner: { js: requireShim },
    }),
    // The only code that a submission's sandbox holds, so it shares no chunk.
    build({
      ...common,
      entryPoints: ["src/grade/cell/cell-main.ts"],
      outfile: path.join(dist, "cell.mjs"),
      format: "esm",
      banner: { js: requireShim },
    }),
    // One CommonJS file is what Node starts fastest, and a run starts a dozen lanes.
    build({
      ...common,
      entryPoints: ["src/schedule/lane-main.ts"],
      outfile: path.join(dist, "lane.cjs"),
      format: "cjs",
    }),
  ]);
  const cli = path.join(dist, "cli.js");
  fs.writeFileSync(cli, `#!/usr/bin/env node\n${fs.readFileSync(cli, "utf8")}`);
  fs.chmodSync(cli, 0o755);
}

try {
  fs.rmSync(dist, { recursive: true, force: true });
  await bundle();
  await compileSuites();
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
