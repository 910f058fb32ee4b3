/** What is kept of a failure for telling its cause. Evidence depends on no seed, key or value. */
import type { ReplyType } from "../protocol/resp/type-names.js";
import type { Copy } from "./copies.js";

/** What is unusual about an argument. Parsers that many commands share go wrong on these. */
export type ArgumentTrait = "empty" | "wide-integer" | "loose-integer";

export interface CommandOutline {
  /** In upper case, with its subcommand: `CLIENT LIST`. */
  name: string;
  /** The keywords among its arguments, such as `NX`. */
  options?: string[];
  /** The setting that CONFIG names. */
  parameter?: string;
  traits?: ArgumentTrait[];
}

export interface ReplyOutline {
  type: ReplyType;
  /** An error's code and first sentence, without what it quotes from the command. */
  error?: string;
}

/** How the received reply differs from the expected one. */
export type Contrast =
  | { in: "length" | "order" | "spelling" | "value" }
  /** Of the whole reply, or of the first item that differs. */
  | { in: "type"; expected: ReplyType; received: ReplyType };

/** What a server does not have. */
export type Lack = "command" | "subcommand" | "option" | "parameter" | "protocol";

export interface Evidence {
  /** The command that was being answered. For a breakdown or a pushed message, the last one that was sent. */
  command?: CommandOutline;
  /** The commands before it, each name once. */
  earlier: CommandOutline[];
  /** Set if what was awaited is no reply, but a message that the server pushes. */
  isPushed?: boolean;
  /** Absent if replies of several types would have passed. */
  expected?: ReplyOutline;
  received?: ReplyOutline;
  contrast?: Contrast;
  lacks?: Lack;
  /** Set if the server had been started on a file that it saved, or that the case gave it. */
  loadedFrom?: "snapshot" | "log";
  /** Set if it went wrong in a race, and so may not do so again: the names of the other clients' commands. */
  rivals?: string[];
  /** Set if the case passes unless this command is sent inside a transaction or a script. */
  onlyInside?: { form: "transaction" | "script"; command: string };
  /** Set by a replay: the copies that went wrong after the command, and in what. Without an `aspect`, they broke down. */
  replay?: { copies: Copy[]; aspect?: string };
}

/** The worst first. */
export const severities = [
  "crash",
  "hang",
  "wrong-data",
  "wrong-reply",
  "error-code",
  "unsupported",
] as const;

export type Severity = (typeof severities)[number];

export interface CaseName {
  stage: string;
  name: string;
}

/** One thing that is wrong with a server, and the cases that it fails. */
export interface Cause {
  /** The same for every seed, selection and run. */
  id: string;
  title: string;
  severity: Severity;
  /** The one with the shortest example first. */
  cases: CaseName[];
}
