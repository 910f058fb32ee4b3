import type { Judge } from "../match/matcher.js";
import type { Command } from "../resp/reply.js";
import type { Heard } from "../results/results.js";
import type { Random } from "../values/random.js";
import type { Variables } from "../values/variables.js";
import type { Clock } from "./clock.js";
import type { Intake } from "./intake.js";
import type { Nodes } from "./nodes.js";
import type { Peer } from "./peer.js";
import type { Peers } from "./peers.js";
import type { Transcript } from "./transcript.js";

/** All that a running case has. */
export interface Session {
  nodes: Nodes;
  peers: Peers;
  clock: Clock;
  intake: Intake;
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
  hear?(reply: Pick<Heard, "command" | "raw" | "protocol" | "matches">): void;
}
