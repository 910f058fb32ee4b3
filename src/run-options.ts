/** What a user can ask of a run, and the command line that asks it again. */
import { withoutPassword } from "./protocol/wire/address.js";
import type { Checks } from "./results/results.js";
import { shellWord } from "./util/shell.js";

/** Each has the meaning of the flag of `respcheck run` with the same name. */
export interface RunOptions {
  /** The project, or where `command` runs. By default the current directory. */
  directory?: string;
  command?: string;
  url?: string;
  allowFlush?: boolean;
  cacert?: string;
  cert?: string;
  key?: string;
  /** A built-in suite's name or a file, or several with commas between them. By default `course`. */
  suite?: string;
  stages?: string[];
  extensions?: string[];
  exclude?: string[];
  protocol?: 2 | 3;
  until?: string;
  case?: string;
  strict?: boolean;
  keepGoing?: boolean;
  seed?: number;
  jobs?: number;
  timeScale?: number;
  dialect?: "current" | "legacy";
  /** By default `lesson`. */
  checks?: Checks;
  /** False is `--no-sandbox`. */
  sandbox?: boolean;
  reference?: string;
  profile?: string;
  exactErrors?: boolean;
  baseline?: string;
  updateBaseline?: boolean;
  verbose?: boolean;
  keepFiles?: string;
  /** Stops the run, which then throws the signal's reason once all is cleaned up. */
  signal?: AbortSignal;
}

type Spell = (options: RunOptions) => string[];

const valued = (flag: string, value: string | number | undefined): string[] =>
  value === undefined ? [] : [flag, `${value}`];

const flagIf = (isSet: boolean | undefined, flag: string): string[] => (isSet ? [flag] : []);

/** Every option that can change a case's verdict has its arguments here. The others are `undefined`. */
const argumentsFor: Record<keyof RunOptions, Spell | undefined> = {
  directory: ({ directory }) => (directory === undefined ? [] : [directory.replace(/^-/, "./-")]),
  command: ({ command }) => valued("--command", command),
  url: ({ url }) => valued("--url", url && withoutPassword(url)),
  cacert: ({ cacert }) => valued("--cacert", cacert),
  cert: ({ cert }) => valued("--cert", cert),
  key: ({ key }) => valued("--key", key),
  allowFlush: ({ allowFlush }) => flagIf(allowFlush, "--allow-flush"),
  suite: ({ suite }) => valued("--suite", suite === "course" ? undefined : suite),
  timeScale: ({ timeScale }) => valued("--time-scale", timeScale),
  dialect: ({ dialect }) => valued("--dialect", dialect),
  checks: ({ checks }) => valued("--checks", checks),
  sandbox: ({ sandbox }) => flagIf(sandbox === false, "--no-sandbox"),
  reference: ({ reference }) => valued("--reference", reference),
  profile: ({ profile }) => valued("--profile", profile),
  exactErrors: ({ exactErrors }) => flagIf(exactErrors, "--exact-errors"),
  stages: ({ stages }) => valued("--stage", stages?.join(",")),
  case: (options) => valued("--case", options.case),
  strict: ({ strict }) => flagIf(strict, "--strict"),
  seed: ({ seed }) => valued("--seed", seed),
  extensions: undefined,
  exclude: undefined,
  protocol: undefined,
  until: undefined,
  keepGoing: undefined,
  jobs: undefined,
  baseline: undefined,
  updateBaseline: undefined,
  verbose: undefined,
  keepFiles: undefined,
  signal: undefined,
};

/** A command line that gives the same verdicts, ready to paste into a shell. */
export function repeatLine(options: RunOptions): string {
  const args = Object.values(argumentsFor).flatMap((spell) => spell?.(options) ?? []);
  return ["respcheck run", ...args.map(shellWord)].join(" ");
}

export const newSeed = (): number => Math.floor(Math.random() * 1_000_000);
