import type { Judge } from "../language/matchers/matcher.js";
import type { Random } from "../language/values/random.js";
import type { Variables } from "../language/values/variables.js";
import type { Command } from "../protocol/resp/reply.js";
import type { CapturedReply } from "../results/results.js";
import type { Clock } from "./clock.js";
import type { Nodes } from "./nodes.js";
import type { Peer } from "./peer.js";
import type { Peers } from "./peers.js";
import type { ReceiveLimit } from "./receive-limit.js";
import type { Transcript } from "./transcript.js";

/** All that a running case has. */
export interface Session {
  nodes: Nodes;
  peers: Peers;
  clock: Clock;
  receiveLimit: ReceiveLimit;
  transcript: Transcript;
  random: Random;
  variables: Variables;
  /** Judges by the protocol that the connection speaks. */
  judge(peer?: Pick<Peer, "protocol">): Judge;
  /** Every command to a server passes here first. The result is what is sent. */
  outgoing(command: Command, peer: Peer): Promise<Command>;
  /** The same for the arguments of a start. */
  arguments(args: string[]): string[];
  /** Set while a case is recorded. It is told of each reply, which then does not fail the step. */
  hear?(reply: Pick<CapturedReply, "command" | "raw" | "protocol" | "matches">): void;
}
