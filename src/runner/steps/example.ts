import type { Random } from "../../language/values/random.js";
import type { Expectation } from "../../language/values/shape.js";
import type { Variables } from "../../language/values/variables.js";
import type { Bytes } from "../../protocol/resp/bytes.js";
import type { Command } from "../../protocol/resp/reply.js";

export type Direction = "sent" | "received";

/** The conversation that `respcheck show` prints, as one step adds to it. No server runs. */
export interface Example {
  variables: Variables;
  random: Random;
  note(text: string): void;
  line(direction: Direction, text: string): void;
  command(direction: Direction, command: Command): void;
  /** Adds the reply that a right server sends, if one is expected, and keeps it in the variable `save`. */
  reply(expectation: Expectation | undefined, save?: string): void;
  /** A reply that meets the expectation, or else a description of one. */
  describe(expectation: Expectation): string;
  /** Adds a file that the server is given, to be shown as a hex dump. */
  file(name: string, via: "disk" | "link", bytes: Bytes): void;
  /** Ends the replication handshake. Commands in this direction then count towards the offset. */
  beginStream(direction: Direction): void;
  /** Adds the steps inside this one. */
  showInner(): void;
}
