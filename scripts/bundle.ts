import fs from "node:fs";
import path from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { execa } from "execa";
import { laneNodeFlags } from "../src/scheduler/process-worker.js";
import { packageRoot } from "../src/util/package-root.js";

export const dist = path.join(packageRoot, "dist");

const common: BuildOptions = { absWorkingDir: packageRoot, bundle: true, platform: "node", target: "node20" };

const asModule: BuildOptions = {
  ...common,
  format: "esm",
  outExtension: { ".js": ".mjs" },
  // Libraries written as CommonJS still call `require`.
  banner: {
    js: 'import { createRequire as createBundleRequire } from "node:module"; const require = createBundleRequire(import.meta.url);',
  },
};

/** Each is a file of its own, which only the commands that use it read. */
const largeLibraries = ["chokidar", "csv-parse/sync", "execa", "marked", "tar", "yaml", "yauzl", "zod"];
const fileOf = (library: string): string => `./libraries/${library.replace("/", "-")}.js`;

const largeLibrariesApart: Plugin = {
  name: "large libraries apart",
  setup: ({ onResolve }) =>
    onResolve({ filter: new RegExp(`^(${largeLibraries.join("|")})$`) }, ({ path: library }) => ({
      path: fileOf(library),
      external: true,
    })),
};

/** Otherwise each file that imports one of these would copy all its properties at every start. */
const builtInsOnce: Plugin = {
  name: "built-in modules once",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:(fs|net|os|path)$/ }, ({ path: name, importer }) =>
      importer.startsWith(path.join(packageRoot, "src")) ? { path: name, namespace: "once" } : undefined,
    );
    onLoad({ filter: /^/, namespace: "once" }, ({ path: name }) => ({
      contents: `export default require("${name}");`,
    }));
  },
};

/** `run` is what a learner waits for, so it has a bundle without the other commands. */
const onlyRun: Plugin = {
  name: "only run",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\/(commands\/\w+|tester)\.js$/ }, ({ path: file, kind }) => ({
      external: kind === "dynamic-import" && file !== "./commands/run.js" ? true : undefined,
    })),
};

const bundleLibrary = (library: string): Promise<unknown> =>
  build({
    ...common,
    stdin: { contents: `module.exports = require("${library}");`, resolveDir: packageRoot },
    outfile: path.join(dist, fileOf(library)),
  });

/** For a process whose start counts. See starter.cjs. */
async function bundleWithCache(
  entry: string,
  stem: string,
  plugins: Plugin[],
  nodeFlags: string[] = [],
): Promise<void> {
  const name = path.join(dist, stem);
  await build({
    ...common,
    entryPoints: [entry],
    outfile: `${name}.bundle.js`,
    format: "cjs",
    minifyWhitespace: true,
    lineLimit: 200,
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "bundleUrl" },
    banner: { js: "(function (require, bundleUrl) {" },
    footer: { js: "})" },
    plugins: [builtInsOnce, ...plugins],
  });
  const compiler = path.join(packageRoot, "scripts", "code-cache.cjs");
  await execa(process.execPath, [...nodeFlags, compiler, name], { env: { NODE_OPTIONS: undefined } });
}

function writeStarter(starter: string): void {
  fs.copyFileSync(path.join(packageRoot, "scripts", "starter.cjs"), path.join(dist, starter));
  fs.chmodSync(path.join(dist, starter), 0o755);
}

export async function bundle(): Promise<void> {
  await Promise.all([
    execa("tsc", ["--project", "tsconfig.types.json"], { cwd: packageRoot, preferLocal: true }),
    bundleWithCache("src/cli/main.ts", "cli", [largeLibrariesApart]),
    bundleWithCache("src/cli/main.ts", "run", [largeLibrariesApart, onlyRun]),
    ...largeLibraries.map(bundleLibrary),
    bundleWithCache("src/scheduler/worker-main.ts", "lane", [], laneNodeFlags),
    // With the lane, the only code that a submission's sandbox holds.
    build({ ...asModule, entryPoints: { cell: "src/features/grade/sandbox/main.ts" }, outdir: dist }),
    build({ ...asModule, entryPoints: ["src/index.ts"], outdir: dist }),
  ]);
  for (const starter of ["cli.js", "lane.cjs"]) writeStarter(starter);
  // Node starts a CommonJS file much sooner than a module.
  fs.writeFileSync(path.join(dist, "package.json"), '{ "type": "commonjs" }\n');
  fs.writeFileSync(path.join(dist, "types", "package.json"), '{ "type": "module" }\n');
}
