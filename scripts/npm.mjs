// Plain JavaScript with no dependencies, since it runs before anything is installed.
import { spawnSync } from "node:child_process";
import fs from "node:fs";

/** Shows npm's output only if it fails. Stdout stays clean for `npm pack --json` and piped reports. */
function npm(args) {
  // A global install hands its --global down to us.
  const command = `npm ${args} --global=false`;
  const { status, stdout, stderr } = spawnSync(command, {
    shell: true,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) console.error(`${stdout}${stderr}\n${command} failed.`);
  return status === 0;
}

const readJson = (file) => JSON.parse(fs.readFileSync(file, "utf8"));

function isInstalled() {
  const { packages } = readJson("package-lock.json");
  return Object.keys(packages[""].devDependencies).every((name) => {
    const folder = `node_modules/${name}`;
    const manifest = `${folder}/package.json`;
    return fs.existsSync(manifest) && readJson(manifest).version === packages[folder].version;
  });
}

export function installIfNeeded() {
  if (isInstalled()) return;
  console.error("Installing dependencies…");
  if (!npm("ci --include=dev --ignore-scripts --no-audit --no-fund --prefix .")) process.exit(1);
}

export const bundle = "dist/cli.js";

export function build() {
  if (npm("run build")) return;
  // Half a build must not pass for a fresh one next time.
  fs.rmSync(bundle, { force: true });
  process.exit(1);
}
