// Finds or installs the real programs that tests and benchmarks use.
//   npx tsx scripts/programs.ts NAME   prints the path of one
//   npx tsx scripts/programs.ts        installs and lists all
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { MachineError, messageOf, UsageError } from "../src/util/errors.js";
import { withLock } from "./lock.js";
import { type ProgramName, type ProgramSource, programTable } from "./program-table.js";

const programNames = Object.keys(programTable) as ProgramName[];

const cache = path.resolve(process.env.XDG_CACHE_HOME || path.join(os.homedir(), ".cache"), "respcheck");

const filesIn = (folders: string[], binary: string): string[] =>
  folders.map((folder) => path.resolve(folder, binary)).filter((file) => fs.existsSync(file));

const searchPath = (): string[] => (process.env.PATH ?? "").split(path.delimiter).filter(Boolean);

function find(source: ProgramSource): string | undefined {
  const { binary, probe = ["--version"], fits = /^/, conda, laterDebian } = source;
  const folder = conda?.folder ?? laterDebian?.release;
  // Debian puts daemons in /usr/sbin, which an ordinary user's PATH lacks.
  // conda-forge puts dotnet in lib/dotnet.
  const installedIn = folder
    ? [path.join(cache, folder, "bin"), path.join(cache, folder, "lib", folder)]
    : ["/usr/bin", "/usr/sbin"];
  return filesIn([...searchPath(), ...installedIn], binary).find((file) => {
    const { status, stdout, stderr } = spawnSync(file, probe, { encoding: "utf8", timeout: 60_000 });
    return status === 0 && fits.test(stdout + stderr);
  });
}

function run(file: string, args: string[], env: NodeJS.ProcessEnv = {}): void {
  const { status, stdout, stderr } = spawnSync(file, args, {
    encoding: "utf8",
    env: { ...process.env, ...env },
    maxBuffer: 2 ** 28,
  });
  if (status === 0) return;
  throw new MachineError(`${file} ${args.join(" ")} failed:\n${`${stdout}${stderr}`.slice(-2000)}`);
}

function installFromConda(spec: string, folder: string): void {
  const [installer] = ["micromamba", "mamba", "conda"].flatMap((name) => filesIn(searchPath(), name));
  if (!installer) return;
  console.error(`Installing ${spec} from conda-forge into ${cache}`);
  // An environment cannot be moved, so a link publishes it once it is whole.
  const home = fs.mkdtempSync(path.join(cache, `.${folder}-`));
  const prefix = path.join(home, "env");
  try {
    run(installer, ["create", "-y", "-q", "-p", prefix, "--override-channels", "-c", "conda-forge", spec], {
      MAMBA_ROOT_PREFIX: path.join(cache, "mamba"),
    });
  } catch (error) {
    fs.rmSync(home, { recursive: true, force: true });
    throw error;
  }
  fs.rmSync(path.join(cache, folder), { recursive: true, force: true });
  fs.symlinkSync(prefix, path.join(cache, folder));
}

let hasUpdatedApt = false;

function installFromDebian(names: string): void {
  const [aptGet] = filesIn(searchPath(), "apt-get");
  if (!aptGet || process.getuid?.() !== 0) return;
  console.error(`Installing ${names} with apt-get`);
  // One unreachable source fails the update, yet the package may come from another.
  if (!hasUpdatedApt) spawnSync(aptGet, ["update"], { stdio: "ignore" });
  hasUpdatedApt = true;
  run(
    aptGet,
    ["install", "-y", "--no-install-recommends", "-o", "DPkg::Lock::Timeout=300", ...names.split(" ")],
    {
      DEBIAN_FRONTEND: "noninteractive",
    },
  );
}

/** Leaves the system as it is. The program runs with that release's own C library, through a script. */
function unpackFromDebian(binary: string, release: string, packages: string[]): void {
  const [aptGet] = filesIn(searchPath(), "apt-get");
  if (!aptGet) return;
  console.error(`Unpacking ${binary} from Debian ${release} into ${cache}`);
  const home = path.join(cache, release);
  run("sh", [
    fileURLToPath(new URL("unpack-from-debian.sh", import.meta.url)),
    home,
    release,
    binary,
    ...packages,
  ]);
}

function install(name: string, source: ProgramSource): string {
  const { binary, conda, debian, laterDebian } = source;
  if (conda) installFromConda(conda.spec, conda.folder);
  if (debian) installFromDebian(debian);
  if (laterDebian) unpackFromDebian(binary, laterDebian.release, laterDebian.packages);
  const file = find(source);
  if (file) return file;
  if (laterDebian)
    throw new MachineError(`${name} is missing. Put the ${binary} of Debian ${laterDebian.release} on PATH.`);
  const advice = conda
    ? `Put the ${binary} of ${conda.spec} on PATH, or install micromamba, mamba or conda, which can fetch it.`
    : `Install it: on Debian, sudo apt-get install ${debian}`;
  throw new MachineError(`${name} is missing. ${advice}`);
}

const found = new Map<ProgramName, string>();

/** The absolute path of a program: from PATH if its version fits, else from the cache, else newly installed. */
export function program(name: ProgramName): string {
  if (!programNames.includes(name)) {
    throw new UsageError(`There is no program ${name}. Choose from ${programNames.join(", ")}.`);
  }
  const source: ProgramSource = programTable[name];
  let file = found.get(name) ?? find(source);
  if (!file) {
    fs.mkdirSync(cache, { recursive: true });
    const lock = path.join(cache, source.conda ? "conda.lock" : "debian.lock");
    // Whoever held the lock before may have installed it.
    file = withLock(lock, () => find(source) ?? install(name, source));
  }
  found.set(name, file);
  return file;
}

/** Installs all that it can, and returns what is wrong with the rest. */
export const installAll = (): string[] =>
  programNames.flatMap((name) => {
    const { isOnDemand }: ProgramSource = programTable[name];
    try {
      if (!isOnDemand) program(name);
      return [];
    } catch (error) {
      return [messageOf(error)];
    }
  });

function main(name: string | undefined): void {
  if (name) {
    console.log(program(name as ProgramName));
    return;
  }
  const problems = installAll();
  for (const [each, file] of found) console.log(`${each.padEnd(20)}${file}`);
  if (problems.length > 0) throw new MachineError(problems.join("\n"));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  try {
    main(process.argv[2]);
  } catch (error) {
    console.error(messageOf(error));
    process.exitCode = 1;
  }
}
