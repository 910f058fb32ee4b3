/** A loaded suite: checked, with its tables and groups written out. It is plain data, and travels as JSON. */

import type { Protocol } from "../protocol/resp/reply.js";
import type { Level } from "../results/results.js";
import type { Place } from "../runner/nodes.js";
import type { Position, Step } from "../runner/steps/step.js";
import type { Role } from "../server/launcher.js";

export interface SuiteSettings {
  server: "fresh" | "reused";
  port: "free" | "default";
  errors: "prefix" | "code";
}

export interface Case extends Position {
  name: string;
  level: Level;
  /** Begins with a `let` for each of its `vars`. */
  steps: Step[];
  /** Everything that needs a port, the implicit server included. */
  places: Place[];
  /** How it gets its server, if it has no `start`: one that is `reused` may have served other cases. */
  implicit?: "fresh" | "reused";
  /** Whether only a process of its own will do. */
  ownsServer?: boolean;
  errors: SuiteSettings["errors"];
  protocol: Protocol;
  since?: string;
  until?: string;
  only?: "redis" | "valkey";
  /** The programs that it needs besides the candidate. */
  roles?: Role[];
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
  cases: Case[];
}

export interface Extension {
  slug: string;
  name: string;
}

export interface Suite {
  slug: string;
  name: string;
  /** Those that have stages, in the order of their first. */
  extensions: Extension[];
  stages: Stage[];
}

export const baseExtension = "base";
export const defaultPort = 6379;
export const implicitServer = "server";
