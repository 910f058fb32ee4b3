import type { Judge } from "../language/matchers/matcher.js";
import type { Expectation } from "../language/values/shape.js";
import type { Frame } from "../protocol/resp/decoder.js";
import type { Reply } from "../protocol/resp/reply.js";
import type { Peer } from "./peer.js";

/** What a step asks of the value that it reads. */
export interface Demand {
  isMet(reply: Reply): boolean;
  /** How that is decided, if by a matcher. */
  basis?: { expectation: Expectation; judgeOf(reply: Reply): Judge };
}

/** Stands between a case and its connections, to watch or to tamper. */
export interface Tap {
  /** Gives what is to take the place of a value that has arrived. */
  pass(peer: Peer, frame: Frame, demand: Demand | undefined): Frame | undefined;
  /** The case looks for stray bytes. */
  noteSilence(peer: Peer): void;
}
