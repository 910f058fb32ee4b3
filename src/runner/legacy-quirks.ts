/** The course has not always spelt things as it does now, and a solution may know only the spelling of its day. */

import type { Case } from "../language/model.js";
import type { Command } from "../protocol/resp/reply.js";

const lowerCased = {
  base: ["PING", "ECHO", "SET", "GET", "INFO"],
  snapshots: ["CONFIG", "KEYS"],
  streams: ["TYPE", "XADD", "XRANGE", "XREAD"],
  px: ["PX"],
};

export type Quirk = keyof typeof lowerCased | "replicaof";

const signs: Record<Quirk, string[]> = { ...lowerCased, replicaof: ["--replicaof"] };

/** Every mix of the old habits that would change this case, the smallest first. */
export function quirkMixes({ steps }: Case): Quirk[][] {
  const written = JSON.stringify(steps);
  const quirks = (Object.keys(signs) as Quirk[]).filter((quirk) =>
    signs[quirk].some((word) => written.includes(`"${word}"`)),
  );
  const mixes = quirks.reduce<Quirk[][]>((all, quirk) => all.concat(all.map((mix) => [...mix, quirk])), [[]]);
  return mixes.slice(1).sort((a, b) => a.length - b.length);
}

export function describeQuirks(quirks: Quirk[]): string {
  const own: Partial<Record<Quirk, string>> = {
    px: "px in lower case",
    replicaof: "--replicaof HOST PORT as two arguments",
  };
  return [...new Set(quirks.map((quirk) => own[quirk] ?? "command names in lower case"))].join(" and ");
}

export function withQuirks(command: Command, quirks: Quirk[] = []): Command {
  if (quirks.length === 0) return command;
  const words = quirks.flatMap((quirk) => signs[quirk]);
  const isLowered = (word: string, index: number): boolean =>
    index === 1 && command[0] === "CONFIG"
      ? words.includes("CONFIG")
      : words.includes(word) && (index === 0 || word === "PX");
  return command.map((word, index) => (isLowered(word, index) ? word.toLowerCase() : word));
}

/** The master's host and port were once two arguments. */
export const argumentsWithQuirks = (args: string[], quirks: Quirk[] = []): string[] =>
  quirks.includes("replicaof")
    ? args.flatMap((arg, at) => (args[at - 1] === "--replicaof" ? arg.split(" ") : arg))
    : args;
