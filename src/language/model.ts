/** A loaded suite: checked, with its tables and groups expanded. It is plain data, so it can be stored and sent as JSON. */

import type { Protocol } from "../protocol/resp/reply.js";
import type { Copy } from "../results/copies.js";
import type { Level } from "../results/results.js";
import type { Rewording, VersionMarks } from "./releases.js";

export interface SuiteSettings {
  server: "fresh" | "reused";
  port: "free" | "default";
  errors: "prefix" | "code";
  /** Whether each stage builds on the ones before it, and the server may be half written. */
  course: boolean;
  /** What a row of the terminal's summary stands for. */
  summary: "stages" | "commands";
  /** Whether its cases are judged by the copies of a master, and not by their replies. */
  replay?: boolean;
}

/** A `backend` is any real server, for a candidate that stands in front of one. */
export type Role = "candidate" | "reference" | "backend";

/** Anything in a case that has a port: a server, a relay or a listener. */
export interface Place {
  name: string;
  /** Set if the case pins it. */
  port?: number;
  /** Set if a server starts there more than once. */
  restarts?: boolean;
}

export interface Position {
  file: string;
  line: number;
}

/** One step of a loaded case. Its argument, options and modifiers may hold deferred values. */
export interface Step extends Position {
  column: number;
  keyword: string;
  argument: unknown;
  options?: Record<string, unknown>;
  modifiers?: Record<string, unknown>;
  steps?: Step[];
  /** The variables that it uses whose values the server has chosen. */
  fromReplies?: string[];
  /** Its suite's hint for its command, for when no other is at hand. */
  commandHint?: string;
  /** The releases that added its commands and options, by its suite's `history`. Each is written like `since`. */
  needs?: string[];
  /** Its first line, as its file has it. */
  source: string;
}

export const variantForms = ["transaction", "script", "resp3", "configured"] as const;

/** How a derived case differs from the written one: in how one of its steps is sent, or in the server's settings. */
export type Variant =
  | { form: "transaction" | "script" | "resp3"; step: number; command: string }
  | { form: "configured"; config: [name: string, value: string][] };

/** One entry of a suite's `variants`. */
export interface VariantRule {
  form: (typeof variantForms)[number];
  /** The files and folders whose cases it draws on. By default all. */
  places?: string[];
  /** The commands and the names of cases that it leaves out, in upper case. */
  except: string[];
  /** For the form `configured`: what its cases' names end in, and the settings. */
  name?: string;
  /** The first version that passes its cases. */
  since?: string;
  config: [name: string, value: string][];
}

export interface Case extends Position, VersionMarks {
  name: string;
  level: Level;
  /** Whether students learn only its name and its verdict. */
  hidden?: boolean;
  /** Begins with a `let` for each of its `vars`. */
  steps: Step[];
  /** The hosted tester's steps, unless they are just those before the first with `beyondHosted`. */
  hostedSteps?: Step[];
  /** Everything that needs a port, the implicit server included. */
  places: Place[];
  /** How it gets its server, if it has no `start`: one that is `reused` may have served other cases. */
  implicit?: "fresh" | "reused";
  /** Whether it needs a server process that no other case uses. */
  ownsServer?: boolean;
  errors: SuiteSettings["errors"];
  /** Its suite's `course` setting, which it keeps when another suite borrows it. */
  inCourse?: boolean;
  protocol: Protocol;
  /** The releases that changed what it checks, by its suite's `history`. */
  needs?: string[];
  /** Whether it asks for Redis's own encodings or figures, which a baseline can decline. */
  internals?: boolean;
  /** Whether it races clients, which overlap best while no other race wants the cores. */
  races?: boolean;
  /** The programs that it needs besides the candidate. */
  roles?: Role[];
  /** Set if it is derived from a written case. It has that one's steps: see variant-steps.ts. */
  variant?: Variant;
  /** Set if it is replayed: the copies that must then hold what their master holds. */
  replay?: Copy[];
  /** The time that its steps are known to spend waiting. */
  waitsMs: number;
}

export interface Stage {
  slug: string;
  aliases: string[];
  name: string;
  extension: string;
  difficulty?: string;
  /** Markdown. */
  lesson: string;
  /** Advice for beginners, such as which library call to use, by the name of a programming language. */
  pointers?: Record<string, string>;
  cases: Case[];
}

export interface Extension {
  slug: string;
  name: string;
}

export interface Suite {
  slug: string;
  name: string;
  settings: SuiteSettings;
  /** Every file that it was read from. */
  files?: string[];
  /** The extensions that have stages, in the order in which they first appear. */
  extensions: Extension[];
  stages: Stage[];
  /** Set until its variants have been derived. */
  variantRules?: VariantRule[];
  rewordings?: Rewording[];
  /** Lines to print about keys that were ignored, such as misspelt ones. */
  warnings?: string[];
}

/** These steps, each followed by those inside it. */
export const allSteps = (steps: Step[]): Step[] =>
  steps.flatMap((step) => [step, ...allSteps(step.steps ?? [])]);

export const baseExtension = "base";
export const defaultPort = 6379;
export const implicitServer = "server";
