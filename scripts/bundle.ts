import fs from "node:fs";
import path from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { execa } from "execa";
import { packageRoot } from "../src/text/package-root.js";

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

const bundleLibrary = (library: string): Promise<unknown> =>
  build({
    ...common,
    stdin: { contents: `module.exports = require("${library}");`, resolveDir: packageRoot },
    outfile: path.join(dist, fileOf(library)),
  });

/** For a process whose start counts. See starter.cjs. */
async function bundleWithCache(entry: string, starter: string, plugins: Plugin[] = []): Promise<void> {
  const name = path.join(dist, path.parse(starter).name);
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
    plugins,
  });
  fs.writeFileSync(`${name}.cache`, "");
  fs.copyFileSync(path.join(packageRoot, "scripts", "starter.cjs"), path.join(dist, starter));
  fs.chmodSync(path.join(dist, starter), 0o755);
}

export async function bundle(): Promise<void> {
  await Promise.all([
    execa("tsc", ["--project", "tsconfig.types.json"], { cwd: packageRoot, preferLocal: true }),
    bundleWithCache("src/cli/main.ts", "cli.js", [largeLibrariesApart]),
    ...largeLibraries.map(bundleLibrary),
    bundleWithCache("src/schedule/lane-main.ts", "lane.cjs"),
    // With the lane, the only code that a submission's sandbox holds.
    build({ ...asModule, entryPoints: { cell: "src/grade/cell/cell-main.ts" }, outdir: dist }),
    build({ ...asModule, entryPoints: ["src/index.ts"], outdir: dist }),
  ]);
  // Node starts a CommonJS file much sooner than a module.
  fs.writeFileSync(path.join(dist, "package.json"), '{ "type": "commonjs" }\n');
  fs.writeFileSync(path.join(dist, "types", "package.json"), '{ "type": "module" }\n');
}

/** The caches hold what a run has compiled. Its server exits at once, so nothing listens during a build. */
export async function fillCodeCaches(): Promise<void> {
  const args = ["run", "--command", "true", "--stage", "set_get,expiry", "--jobs", "1"];
  const env = { RESPCHECK_FILL_CODE_CACHE: "1", NODE_OPTIONS: undefined };
  await execa(process.execPath, [path.join(dist, "cli.js"), ...args], { cwd: dist, env, reject: false });
}
