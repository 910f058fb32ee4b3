/** The course has not always spelt things as it does now, and a solution may know only the spelling of its day. */
import type { Command, Reply } from "../protocol/resp/reply.js";

/** Each is a word that was once in lower case, but for `replicaof`, whose host and port were once two arguments. */
const lowerCased = [
  "ping",
  "echo",
  "set",
  "get",
  "px",
  "info",
  "config",
  "type",
  "xadd",
  "xrange",
  "xread",
] as const;

export type Quirk = (typeof lowerCased)[number] | "replicaof";

export function describeQuirks(quirks: Quirk[]): string {
  const own: Partial<Record<Quirk, string>> = {
    px: "px in lower case",
    replicaof: "--replicaof HOST PORT as two arguments",
  };
  return [...new Set(quirks.map((quirk) => own[quirk] ?? "command names in lower case"))].join(" and ");
}

const byWord = new Map<string, Quirk>(lowerCased.map((quirk) => [quirk.toUpperCase(), quirk]));

function quirkAt(command: Command, index: number): Quirk | undefined {
  const [name = ""] = command;
  // CONFIG GET and KEYS belong to one extension, which changed as a whole.
  if (name === "CONFIG" ? index <= 1 : name === "KEYS" && index === 0) return "config";
  if (index === 0) return byWord.get(name);
  return name === "SET" && command[index] === "PX" ? "px" : undefined;
}

/** Spells one attempt's commands and arguments for a server with these quirks. */
export class LegacySpelling {
  /** The quirks that the server is not known to have, and that would have changed what was sent. */
  private readonly unused = new Set<Quirk>();
  private readonly disproved = new Set<Quirk | undefined>();

  constructor(private readonly quirks: Quirk[] = []) {}

  /** The quirks that could explain a failure of this attempt. */
  get suspects(): Quirk[] {
    return [...this.unused].filter((quirk) => !this.disproved.has(quirk));
  }

  /** A right answer shows that the server knows the name in today's spelling. It might give a null or an error anyway. */
  noteRightReply(command: Command, { type }: Reply): void {
    if (type !== "error" && !type.startsWith("null")) this.disproved.add(quirkAt(command, 0));
  }

  command(command: Command): Command {
    return command.map((word, index) => (this.applies(quirkAt(command, index)) ? word.toLowerCase() : word));
  }

  arguments(args: string[]): string[] {
    return args.flatMap((arg, at) =>
      args[at - 1] === "--replicaof" && this.applies("replicaof") ? arg.split(" ") : arg,
    );
  }

  private applies(quirk: Quirk | undefined): boolean {
    if (quirk === undefined) return false;
    if (!this.quirks.includes(quirk)) this.unused.add(quirk);
    return this.quirks.includes(quirk);
  }
}
