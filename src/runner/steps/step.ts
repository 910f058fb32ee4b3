import type { Step } from "../../language/model.js";
import type { Declarations, StepSyntax } from "../../language/step-syntax.js";
import type * as shape from "../../language/values/shape.js";
import type { Variables } from "../../language/values/variables.js";
import type { Peer } from "../peer.js";
import type { Session } from "../session.js";
import type { Example } from "./example.js";

export interface StepContext extends Session {
  step: Step;
  /** The connection that the step is `on`. */
  peer(): Promise<Peer>;
  /** The steps inside this one. */
  inner: Step[];
  run(steps: Step[], variables?: Variables): Promise<void>;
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

/** All that is known of one kind of step. To add one, define it and list it in table.ts. */
export interface StepKind<Argument = unknown, Options = Record<string, unknown>>
  extends StepSyntax<Argument, Options> {
  /** For the reference page and the schema. */
  summary: string;
  /** The whole step, as YAML. */
  example: string;
  reads: Reads;
  /** Adds the step to the example conversation of `respcheck show`. */
  show(argument: Argument, options: Options, example: Example): void;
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
