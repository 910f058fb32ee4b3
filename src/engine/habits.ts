/** The course has not always spelt things as it does now, and a solution may know only the spelling of its day. */
import type { Command } from "../resp/reply.js";
import type { Case } from "../suite/model.js";

const lowerCased = {
  base: ["PING", "ECHO", "SET", "GET", "INFO"],
  snapshots: ["CONFIG", "KEYS"],
  streams: ["TYPE", "XADD", "XRANGE", "XREAD"],
  px: ["PX"],
};

export type Habit = keyof typeof lowerCased | "replicaof";

const signs: Record<Habit, string[]> = { ...lowerCased, replicaof: ["--replicaof"] };

/** Every mix of the old habits that would change this case, the smallest first. */
export function habitMixes({ steps }: Case): Habit[][] {
  const written = JSON.stringify(steps);
  const habits = (Object.keys(signs) as Habit[]).filter((habit) =>
    signs[habit].some((word) => written.includes(`"${word}"`)),
  );
  const mixes = habits.reduce<Habit[][]>((all, habit) => all.concat(all.map((mix) => [...mix, habit])), [[]]);
  return mixes.slice(1).sort((a, b) => a.length - b.length);
}

export function describeHabits(habits: Habit[]): string {
  const own: Partial<Record<Habit, string>> = {
    px: "px in lower case",
    replicaof: "--replicaof HOST PORT as two arguments",
  };
  return [...new Set(habits.map((habit) => own[habit] ?? "command names in lower case"))].join(" and ");
}

export function respelt(command: Command, habits: Habit[] = []): Command {
  if (habits.length === 0) return command;
  const words = habits.flatMap((habit) => signs[habit]);
  const isLowered = (word: string, index: number): boolean =>
    index === 1 && command[0] === "CONFIG"
      ? words.includes("CONFIG")
      : words.includes(word) && (index === 0 || word === "PX");
  return command.map((word, index) => (isLowered(word, index) ? word.toLowerCase() : word));
}

/** The master's host and port were once two arguments. */
export const respeltArguments = (args: string[], habits: Habit[] = []): string[] =>
  habits.includes("replicaof")
    ? args.flatMap((arg, at) => (args[at - 1] === "--replicaof" ? arg.split(" ") : arg))
    : args;
