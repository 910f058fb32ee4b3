import * as shape from "../../language/values/shape.js";
import { replyOfValue } from "../../language/values/value.js";
import { MalformedSnapshot, readSnapshot } from "../../protocol/rdb/read.js";
import type { Bytes } from "../../protocol/resp/bytes.js";
import { defaultLimits } from "../../protocol/resp/decoder.js";
import { encodeReply } from "../../protocol/resp/encode.js";
import { Fault } from "../../results/fault.js";
import { plural } from "../../util/format.js";
import { showAround } from "../difference.js";
import type { ExchangedFile, ExchangedFiles } from "../exchanged-files.js";
import type { Peer } from "../peer.js";
import { requireMatch } from "../verdict.js";
import { handshakeLimitMs } from "./play-master.js";
import { defineStep, saved } from "./step.js";

const headers = { length: /^\$(\d{1,10})\r\n/, eof: /^\$EOF:(.{40})\r\n/s };
const headerLimit = 64;

function malformed(message: string, bytes: Bytes, offset: number, hints: string[] = []): Fault {
  const { text, column } = showAround(bytes, offset);
  const received = { bytes: text, description: "" };
  return new Fault({ kind: "malformed", message, received, difference: { offset, column }, hints });
}

/** The word after the `$`: the file's length, or the mark that will end it. */
async function readHeader(peer: Peer, framing: keyof typeof headers, limitMs: number): Promise<Bytes> {
  const { decoder } = peer.connection;
  await peer.waitFor("the RDB file", limitMs, () => {
    peer.skipKeepAlives();
    return decoder.unreadLength > headerLimit || decoder.unread.includes("\n");
  });
  const [header, word] = headers[framing].exec(decoder.unread) ?? [];
  if (!header || !word) {
    const form = framing === "eof" ? "$EOF:, a mark of 40 bytes" : "$, its length";
    throw malformed(`The RDB file must come after ${form} and \\r\\n.`, decoder.unread, 0);
  }
  decoder.skip(header.length);
  return word;
}

const fileFrom = ({ name }: Peer, bytes: Bytes): ExchangedFile => ({
  name: `${name}.rdb`,
  direction: "received",
  via: "link",
  bytes,
});

async function readFile(
  peer: Peer,
  framing: keyof typeof headers,
  limitMs: number,
  files: ExchangedFiles,
): Promise<Bytes> {
  const { decoder } = peer.connection;
  const word = await readHeader(peer, framing, limitMs);
  const mark = framing === "eof" ? word : "";
  const size = (): number =>
    mark ? decoder.unread.indexOf(mark) : decoder.unreadLength < +word ? -1 : +word;
  const isWhole = (): boolean => {
    if (decoder.unreadLength <= defaultLimits.replyBytes) return size() >= 0;
    throw new Fault({
      kind: "limit",
      message: `The RDB file is over the limit of ${defaultLimits.replyBytes} bytes.`,
    });
  };
  const lacking = (): string =>
    mark
      ? "the mark that ends it"
      : `${plural(+word - decoder.unreadLength, "byte")} of the ${word} declared`;
  try {
    await peer.waitFor("the RDB file", limitMs, isWhole, lacking);
  } catch (error) {
    files.add(fileFrom(peer, decoder.unread));
    throw error;
  }
  const file = decoder.unread.slice(0, size());
  decoder.skip(file.length + mark.length);
  return file;
}

function keysOf(file: Bytes, padded?: boolean): Bytes[] {
  try {
    return readSnapshot(file, undefined, padded).keys;
  } catch (error) {
    if (!(error instanceof MalformedSnapshot)) throw error;
    const isText = /^(5245444953|UkVESVM)/.test(file);
    throw malformed(
      error.message,
      file,
      error.offset,
      isText ? ["Decode the hex or base64 text, and send the bytes."] : [],
    );
  }
}

export const snapshot = defineStep({
  summary:
    "Reads the RDB file that follows FULLRESYNC, checks its form, and matches the list of its keys. " +
    "With `keptAlive`, a newline must come during the wait for it. With `padded`, bytes may follow its checksum. " +
    "`save` keeps the file. From then on the connection is a replica's.",
  example: "snapshot: []\non: replica1",
  shape: shape.expectation,
  reads: "nothing",
  connectionFrom: "on",
  options: {
    framing: shape.choice("length", "eof"),
    keptAlive: shape.flag,
    padded: shape.flag,
    save: shape.name,
    within: shape.duration,
  },
  declares: (_, { save }) => ({ expects: true, connection: "continues", ...saved(save) }),
  show(_, __, example) {
    example.line("received", "an RDB file");
    example.beginStream("received");
  },
  async run(keys, { framing = "length", keptAlive, padded, save, within = handshakeLimitMs }, context) {
    const peer = await context.peer();
    const file = await readFile(peer, framing, context.clock.scaled(within), context.files);
    context.transcript.note(peer.name, `received an RDB file of ${plural(file.length, "byte")}`);
    const exchanged = context.files.add(fileFrom(peer, file));
    const reply = replyOfValue(keysOf(file, padded));
    requireMatch(keys, { reply, raw: encodeReply(reply) }, context.judge(), "The RDB file's keys are");
    if (keptAlive && peer.keepAlives === 0) {
      const message = "The master sent no newline while the replica waited for the RDB file.";
      throw new Fault({ kind: "mismatch", message });
    }
    exchanged.isBackground = true;
    if (save) context.variables.set(save, file);
    peer.beginStream("replica");
  },
});
