import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { execa } from "execa";
import { workerPrograms } from "../src/sandbox/worker-process.js";
import { packageRoot } from "../src/util/package-root.js";
import { licenceNotices } from "./licences.js";

export const dist = path.join(packageRoot, "dist");

const manifest = JSON.parse(fs.readFileSync(path.join(packageRoot, "package.json"), "utf8"));

async function bundleCode(): Promise<void> {
  const { metafile } = await build({
    absWorkingDir: packageRoot,
    entryPoints: { cli: "src/cli/main.ts", index: "src/index.ts", ...workerPrograms },
    outdir: dist,
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    sourcemap: true,
    metafile: true,
    // These read untrusted archives, so users must be able to audit and update them.
    external: Object.keys(manifest.dependencies),
    // Libraries written as CommonJS still call `require`.
    banner: {
      js: 'import { createRequire as createBundleRequire } from "node:module"; const require = createBundleRequire(import.meta.url);',
    },
  });
  fs.writeFileSync(path.join(dist, "THIRD-PARTY-NOTICES.txt"), licenceNotices(Object.keys(metafile.inputs)));
}

export async function bundle(): Promise<void> {
  await Promise.all([
    bundleCode(),
    execa("tsc", ["--project", "tsconfig.types.json"], { cwd: packageRoot, preferLocal: true }),
  ]);
}
