import type { Place, Role, Step } from "../../language/model.js";
import * as shape from "../../language/values/shape.js";
import type { Variables } from "../../language/values/variables.js";
import type { Peer } from "../peer.js";
import type { Session } from "../session.js";

/** What any step can have beside its own keys. */
export const modifiers = {
  on: shape.text,
  hint: shape.prose,
  eventually: shape.duration,
  mark: shape.name,
  before: shape.moment,
  orSkip: shape.prose,
  beyondHosted: shape.flag,
  lenient: shape.prose,
  ignoreRest: shape.flag,
};

export type Modifiers = shape.MeaningsOf<typeof modifiers>;

export const modifierSummaries: Record<keyof Modifiers, string> = {
  on: "The connection. It opens at first use: to the server of that name, or else to the first that was started.",
  hint: "The likely cause, shown if the step fails.",
  eventually:
    "Tries the step again until it passes or this time is over. A closed connection is opened again.",
  mark: "Names the step's time, for `wait` and `before`.",
  before: "If the step ends later than this, a failure from then on is void and the case runs again.",
  orSkip: "If the step fails, the case is skipped with this reason.",
  beyondHosted: "A failure says that the course's hosted tester does not check this.",
  lenient: "Why the step lets more than one reply pass. `respcheck audit` then does not count it as a hole.",
  ignoreRest: "Later bytes on this connection are not stray.",
};

export interface StepContext extends Session {
  /** The connection that the step is `on`. */
  peer(): Promise<Peer>;
  /** The steps inside this one. */
  inner: Step[];
  run(steps: Step[], variables?: Variables): Promise<void>;
}

/** What the loader must know of a step. It sees only names, flags and other values without variables. */
export interface Declarations {
  variables?: string[];
  /** Whether the server chooses their values. */
  fromReply?: boolean;
  /** Variables for the steps inside this one. */
  innerVariables?: string[];
  /** Something that needs a port. */
  place?: Place;
  /** A server that it starts. */
  starts?: string;
  /** A server that must have been started. */
  needs?: string;
  connection?: string;
  /** A program that it needs besides the candidate. */
  role?: Role;
  /** Whether it can fail a candidate. */
  expects?: boolean;
  /** The time that it is known to wait, so that slow cases can start first. */
  waitsMs?: number;
  problem?: string;
}

/** Which RESP values a step takes from its connection. */
export type Reads =
  | "nothing"
  /** At most one: the reply to what the step itself has sent. */
  | "reply"
  /** One that the step has not asked for: an earlier command's reply, or a pushed message. */
  | "next-value"
  /** One command that the server sends, as a master or a replica does. */
  | "command"
  /** The replies to several commands of its own. */
  | "replies"
  /** Replies that it follows by their cursor, and judges as one. */
  | "pages";

export interface StepKind<Argument = unknown, Options = Record<string, unknown>> {
  summary: string;
  /** The whole step, as YAML. */
  example: string;
  /** For the keyword's value. With `steps`, that is a list of steps. */
  shape: shape.Shape<Argument> | "steps";
  options?: shape.Fields;
  reads: Reads;
  /** Whether it takes a `steps` key. */
  hasBody?: boolean;
  declares?(argument: Argument, options: Options): Declarations;
  run(argument: Argument, options: Options, context: StepContext): Promise<void> | void;
}

export const defineStep = <Argument, Options extends shape.Fields = Record<never, never>>(
  kind: StepKind<Argument, shape.MeaningsOf<Options>> & { options?: Options },
): StepKind => kind;

const isExact = ({ matcher, argument }: shape.Expectation): boolean =>
  matcher === "array"
    ? Array.isArray(argument) && argument.every(isExact)
    : ["integer", "bulk", "simple"].includes(matcher);

/** Declares the variable of a `save`. A reply that has met an exact expectation holds what the stage file chose. */
export const saved = (save: string | undefined, expectation?: shape.Expectation): Declarations =>
  save ? { variables: [save], fromReply: !(expectation && isExact(expectation)) } : {};
