import fs from "node:fs";
import path from "node:path";
import { Fault } from "../results/fault.js";
import type { Confinement } from "../sandbox/server-sandbox.js";
import { UsageError } from "../util/errors.js";

interface Script {
  interpreter: string[];
  /** Relative to the root. */
  file: string;
  /** Set if the file cannot run as it is: what runs in its place, and what `$0` then says. */
  standIn?: { text: string; name: string };
  /** Set if it breaks at a space in its own path, as some of the course's do, and would work with a relative one. */
  splitsItsPath?: boolean;
}

/** What each start of a program is given in place of its directory. */
export interface ProjectFiles {
  /** The directory that is copied or overlaid: the project, or a private copy of it. */
  source: string;
  /** Where an overlay keeps what the script builds at its first launch. */
  buildLayer?: string;
  /** What the private copy lacks, and is mounted or linked from the project. */
  uncopied: { name: string; isWritable: boolean }[];
}

/** How to build and start a server. Plain data, since workers are other processes. */
export interface Program {
  /** The directory that it runs in. */
  root: string;
  build?: Script;
  run: Script | { command: string };
  /** Whether starting it may also compile it. */
  mayBuildAtLaunch: boolean;
  /** Whether it names paths above its root, which a copy must then offer too. */
  looksUpward: boolean;
  buildLimitMs?: number;
  /** Set if its directory and all its data are thrown away after the run, so that nothing needs protecting. */
  isDisposable?: boolean;
  files?: ProjectFiles;
  /** Set if it is not trusted. */
  confinement?: Confinement;
}

export const buildLimitOf = ({ buildLimitMs = 600_000 }: Pick<Program, "buildLimitMs">): number =>
  buildLimitMs;

const shells = /(^|\/)(ba|da|z|k|a)?sh$/;
const largestScript = 100_000;

/** Scripts go through their interpreter, so that a lost run bit or a CRLF line end does not matter. */
function readScript(root: string, name: string, standsAs = name): Script | undefined {
  const file = path.join(root, name);
  const stats = fs.existsSync(file) ? fs.statSync(file) : undefined;
  if (!stats?.isFile()) return undefined;
  const source = stats.size > largestScript ? "\0" : fs.readFileSync(file, "utf8");
  if (source.includes("\0")) return { interpreter: [], file: name };
  const text = source.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
  const interpreter = /^#!\s*(\S.*)/.exec(text)?.[1]?.trim().split(/\s+/) ?? ["/bin/sh"];
  const runsAsItIs = (text === source && standsAs === name) || !interpreter.some((word) => shells.test(word));
  const splitsItsPath = /[\s=]\$\(dirname |dirname \$0/.test(text) && !/\bcd\s/.test(text);
  return {
    interpreter,
    file: name,
    splitsItsPath,
    standIn: runsAsItIs ? undefined : { text, name: standsAs },
  };
}

const namesParent = (root: string, { file, interpreter }: Script): boolean =>
  interpreter.length > 0 && fs.readFileSync(path.join(root, file), "utf8").includes("..");

function realDirectory(directory: string): string {
  if (!fs.existsSync(directory)) throw new UsageError(`There is no directory ${directory}.`);
  if (!fs.statSync(directory).isDirectory()) {
    throw new UsageError(`${directory} is not a directory. To run it as the server, use --command.`);
  }
  return fs.realpathSync(directory);
}

/** Finds a repository's scripts in the order that the course's platform would. */
export function programIn(directory: string): Program {
  const root = realDirectory(directory);
  // The platform installs run.sh in the root, and many starters find their files through `$0`.
  const hosted = readScript(root, ".codecrafters/run.sh", "your_program.sh");
  const run = hosted ?? readScript(root, "your_program.sh") ?? readScript(root, "spawn_redis_server.sh");
  if (!run) {
    throw new Fault({
      kind: "no-script",
      message: "There is no script that starts your server.",
      hints: [
        "respcheck looks for .codecrafters/run.sh, your_program.sh or spawn_redis_server.sh in the directory.",
        "Name your project's directory, give --command, or begin a project with `respcheck init`.",
      ],
    });
  }
  const build = hosted && readScript(root, ".codecrafters/compile.sh");
  return { root, build, run, mayBuildAtLaunch: !build, looksUpward: namesParent(root, run) };
}

export function programOfCommand(command: string, directory: string): Program {
  if (command.trim() === "")
    throw new UsageError("--command is empty. Give the line that starts your server.");
  return {
    root: realDirectory(directory),
    run: { command: command.trim() },
    mayBuildAtLaunch: /\.sh\b|&&|;|\b(run|make|build|mvnw?|gradlew?)\b/.test(command),
    looksUpward: command.includes(".."),
  };
}

/** The command line of a script or command, with the program standing at `root`. The server's arguments follow it. */
export function argvOf(script: Program["run"], root: string): string[] {
  if ("command" in script) {
    // With no shell left in between, signals and exit codes are the server's own.
    const isSimple = !/[;&|(\n]|^(\w+=|exec\s)/.test(script.command);
    return ["/bin/sh", "-c", `${isSimple ? "exec " : ""}${script.command} "$@"`, "sh"];
  }
  const { interpreter, file, standIn } = script;
  const name = standIn?.name ?? file;
  const isRelative = script.splitsItsPath && /[\s*?[]/.test(root);
  return [
    ...interpreter,
    ...(standIn ? ["-c", standIn.text] : []),
    isRelative ? `./${name}` : path.join(root, name),
  ];
}

/** The user's environment, with prints unbuffered so that a failure can show them. */
export function candidateEnvironment(confinement?: Confinement): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("CODECRAFTERS_SECRET"));
  const { RESPCHECK_CA_CERTS: certificates, ...environment } = Object.fromEntries(inherited);
  return {
    ...environment,
    ...(certificates && { NODE_EXTRA_CA_CERTS: certificates }),
    // Our own temporary directory is hidden from a confined program.
    ...(confinement && { TMPDIR: "/tmp" }),
    PYTHONUNBUFFERED: "1",
  };
}
