import type { Bytes } from "../../protocol/resp/bytes.js";
import type { Command, Protocol } from "../../protocol/resp/reply.js";

export interface Call {
  /** In upper case, with its subcommand: `XGROUP CREATE`. */
  name: string;
  command: Command;
  /** Sent on the second connection. */
  second?: boolean;
  /** Its numbers bound a wait, a lifetime or an allocation, so shrinking must not move or change them. */
  bounded?: boolean;
  /** Added to read the keyspace back. */
  probe?: boolean;
  /** Even in a pipeline, the next call waits for its reply. */
  endsBatch?: boolean;
  /** It gives a key so short a lifetime that a pause lets it pass. */
  expires?: boolean;
  /** One of the calls that serve the waiting call after them. */
  wakes?: boolean;
  /** Set on a waiting call, which is sent before the calls that wake it and answered after them. See `sceneAt`. */
  scene?: string;
  /** The name of its client, where there can be more than two. */
  client?: string;
}

/** What both servers are asked, starting from an empty keyspace. */
export interface Conversation {
  protocol: Protocol;
  /** Whether calls are sent without waiting for the replies to earlier ones. */
  pipelined: boolean;
  calls: readonly Call[];
}

export const call = (name: string, ...words: Bytes[]): Call => ({
  name,
  command: [...name.split(" "), ...words],
});

/** Keys are named for what they usually hold, as in `list1`. No other argument looks like that. */
export const isKey = (word: Bytes): boolean => /^[A-Za-z][a-z]{2,}[12]$/.test(word);

/** Whether a pipeline sends the two at once. Two connections keep their order only if one is answered before the other speaks. */
export const goTogether = (one: Call, next: Call): boolean =>
  !one.endsBatch && one.expires === next.expires && one.wakes === next.wakes && !one.second === !next.second;

/** In a template, `@` stands for the key, and a full stop joins a command to its subcommand. */
export function fromTemplate(template: string, key: Bytes): Call {
  const [name = "", ...words] = template.replaceAll("@", key).split(" ");
  return call(name.replace(".", " "), ...words);
}

/** A key's type, or `geo` or `hll`. */
export const kindOfKey = (key: Bytes): string => key.slice(0, -1).toLowerCase();

/** Takes the place of any word to make a call slightly wrong, and so may be used as a key. */
export const wrongWord = "bogus";

export const keysOf = ({ command }: Call): Bytes[] => command.filter(isKey);
