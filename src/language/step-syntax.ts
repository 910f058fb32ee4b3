/** What the reader knows of steps. The runner defines them, and adds what they do. */
import type { Place, Role } from "./model.js";
import * as shape from "./values/shape.js";

const hintedFailure = shape.choice(
  "mismatch",
  "unsupported",
  "malformed",
  "timeout",
  "too-early",
  "stray-bytes",
  "closed",
);

const tiedHint = shape.fields(
  {
    received: shape.expectation,
    failure: shape.either(hintedFailure, shape.list(hintedFailure)),
    say: shape.prose,
  },
  "say",
);

export type HintEntry = shape.MeaningOf<typeof tiedHint>;

export const versionFields = {
  since: shape.prose,
  until: shape.prose,
  only: shape.choice("redis", "valkey"),
};

/** What any step can have beside its own keys. */
export const modifiers = {
  on: shape.text,
  hint: shape.either(shape.prose, shape.list(shape.either(shape.prose, tiedHint))),
  eventually: shape.duration,
  mark: shape.name,
  before: shape.moment,
  orSkip: shape.prose,
  beyondHosted: shape.flag,
  hostedOnly: shape.flag,
  lenient: shape.prose,
  ignoreRest: shape.flag,
  example: shape.expectation,
  ...versionFields,
};

export type Modifiers = shape.MeaningsOf<typeof modifiers>;

export const modifierSummaries: Record<keyof Modifiers, string> = {
  on: "The connection to use. A new name connects to the server of that name, or else to the first one started.",
  hint:
    "The likely cause, shown if the step fails. In a list, `{ received, say }` or `{ failure, say }` ties a hint to " +
    "the reply or to the kind of failure.",
  eventually:
    "Tries the step again until it passes or this time is over. A closed connection is opened again.",
  mark: "Names the time of this step, so that a later `wait` or `before` can count from it.",
  before: "A deadline for the step. If the step ends later, the case is tried again.",
  orSkip: "If the step fails, the case is skipped with this reason.",
  beyondHosted:
    "The course's hosted tester does not check this, so a failure here does not count for `--checks hosted`.",
  hostedOnly:
    "Stands in for a `beyondHosted` step that asks more. It runs only after such a step has failed.",
  lenient: "Why the step accepts more than one reply. `respcheck audit` then does not report it as a hole.",
  ignoreRest: "Ignores anything else that arrives on this connection.",
  example:
    "The reply or content that `respcheck show` prints, where the step accepts many. It must be one of them.",
  since: "Leaves the step out under a profile before this version.",
  until: "Leaves the step out under a profile of this version or a later one.",
  only: "Leaves the step out unless the profile is one of `redis`, or of `valkey`.",
};

/** Something that one step creates and later steps name. Without a name, any of its kind will do. */
export interface Named {
  kind: "mark" | "relay" | "listener";
  name: string | undefined;
}

/** What the reader must know of one step. It is worked out at load, when variables have no values yet. */
export interface Declarations {
  variables?: string[];
  /** Whether the server chooses their values. */
  fromReply?: boolean;
  /** Variables for the steps inside this one. */
  innerVariables?: string[];
  /** Whether the steps inside this one run at the same time as each other, or its rounds do. */
  concurrent?: "steps" | "rounds";
  /** Something that needs a port. */
  place?: Place;
  /** A server that it starts. */
  starts?: string;
  /** A server that the case must have. */
  needs?: string;
  creates?: Named;
  /** What an earlier step must have created. */
  refersTo?: Named;
  /** Whether it opens its connection itself, or needs one that an earlier step has used. By default either will do. */
  connection?: "opens" | "continues";
  /** A program that it needs besides the candidate. */
  role?: Role;
  /** Whether it can fail a candidate. */
  expects?: boolean;
  /** Whether it races clients. */
  races?: boolean;
  /** The time that it is known to wait, so that slow cases can start first. */
  waitsMs?: number;
  /** What is wrong with it, beyond its shape. */
  problem?: string;
}

export interface StepSyntax<Argument = unknown, Options = Record<string, unknown>> {
  /** For the keyword's value. With `steps`, that is a list of steps. */
  shape: shape.Shape<Argument> | "steps";
  options?: shape.Fields;
  /** Whether it takes a `steps` key. */
  hasBody?: boolean;
  /** What names the connection that it uses: the `on` key, or the keyword's value. */
  connectionFrom: "on" | "argument" | "nowhere";
  declares(argument: Argument, options: Options): Declarations;
}

/** Every step by its keyword. */
export type StepTable = Record<string, StepSyntax>;
