import type { Protocol, Reply } from "../../protocol/resp/reply.js";
import type { Rewording } from "../releases.js";
import type { Expectation, Shape } from "../values/shape.js";

export interface Rules {
  protocol: Protocol;
  /** How much of an expected error must agree: all that was written, its first word, or the whole text. */
  errors: "prefix" | "code" | "exact";
  /** The earlier wordings that an exact error may have. */
  rewordings?: Rewording[];
  /** The course before late 2025 took either string type, and either null, for the other. */
  legacy: boolean;
  /** Descriptions leave regular expressions out, as a beginner's lesson must. */
  hidesPatterns?: boolean;
}

/** Where and how a reply differs. */
export interface Mismatch {
  /** The way down to the wrong part, such as ["item 2", "item 1"]. */
  path: string[];
  /** Completes "GET returned …". */
  received: string;
  /** Completes "but … was expected". */
  expected: string;
}

/** What a matcher uses for the expectations inside its own. */
export interface Judge extends Rules {
  match(expectation: Expectation, reply: Reply): Mismatch | undefined;
  describe(expectation: Expectation): string;
  sample(expectation: Expectation, received?: Reply): Reply | undefined;
}

export interface Matcher<Argument = unknown> {
  summary: string;
  /** Its argument, as YAML. */
  example: string;
  shape: Shape<Argument>;
  /** What is wrong with an argument, beyond its shape. */
  problem?(argument: Argument): string | undefined;
  /** Not needed if the sample is the only reply that matches. */
  expected?(argument: Argument, judge: Judge): string;
  /** `false` blames the reply as a whole. */
  match(argument: Argument, reply: Reply, judge: Judge): boolean | Mismatch;
  /** A reply that would match, as like the received one as can be, so that the first wrong byte can be shown. */
  sample?(argument: Argument, judge: Judge, received?: Reply): Reply | undefined;
}

export const defineMatcher = <Argument>(matcher: Matcher<Argument>): Matcher => matcher;

export const inside = (place: string, { path, received, expected }: Mismatch): Mismatch => ({
  path: [place, ...path],
  received,
  expected,
});

export const allDefined = <Item>(items: (Item | undefined)[]): Item[] | undefined =>
  items.every((item) => item !== undefined) ? items : undefined;
