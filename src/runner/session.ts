import type { Judge } from "../language/matchers/matcher.js";
import type { Case } from "../language/model.js";
import type { Random } from "../language/values/random.js";
import type { Variables } from "../language/values/variables.js";
import type { Frame } from "../protocol/resp/decoder.js";
import type { Command, Protocol, Reply } from "../protocol/resp/reply.js";
import type { RaceTally } from "../results/results.js";
import type { Clock } from "./clock.js";
import type { ExchangedFiles } from "./exchanged-files.js";
import type { LegacySpelling } from "./legacy-quirks.js";
import type { Nodes } from "./nodes.js";
import type { Peer } from "./peer.js";
import type { Peers } from "./peers.js";
import type { ReceiveLimit } from "./receive-limit.js";
import type { Transcript } from "./transcript.js";

export interface ReadReply {
  command?: Command;
  frame: Frame;
  protocol: Protocol;
  /** Whether a reply is what the step expects. */
  isMet(reply: Reply): boolean;
}

/** All that a running case has. */
export interface Session {
  testCase: Case;
  files: ExchangedFiles;
  nodes: Nodes;
  peers: Peers;
  clock: Clock;
  receiveLimit: ReceiveLimit;
  transcript: Transcript;
  /** What its races have added up to. */
  raced: RaceTally;
  random: Random;
  variables: Variables;
  /** Judges by the protocol that the connection speaks. */
  judge(peer?: Pick<Peer, "protocol">): Judge;
  spelling: LegacySpelling;
  /** A client's command as it is to be sent: respelt, for a server with legacy quirks. */
  outgoing(command: Command, peer: Peer): Promise<Command>;
  /** The same for the arguments of a start. */
  arguments(args: string[]): string[];
  /** If it returns true, the reply passes unjudged. */
  acceptsReply?(reply: ReadReply): boolean;
}
