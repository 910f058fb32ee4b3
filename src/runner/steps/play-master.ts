import { setTimeout as sleep } from "node:timers/promises";
import * as shape from "../../language/values/shape.js";
import { writeSnapshot } from "../../protocol/rdb/write.js";
import type { Bytes } from "../../protocol/resp/bytes.js";
import { asCommand } from "../../protocol/resp/reply.js";
import type { Connection } from "../../protocol/wire/connection.js";
import { ignore } from "./connections.js";
import { split } from "./exchange.js";
import { defineStep } from "./step.js";

/** Some replicas pace their handshake with timers. */
export const handshakeLimitMs = 3000;
const acceptLimitMs = 10_000;
const handshakeCommandLimit = 20;
const pieceGapMs = 20;

/** Those of the hosted tester's empty snapshot. They make it 88 bytes long, and some replicas rely on that. */
const usualAux: [Bytes, Bytes][] = [
  ["redis-ver", "7.2.0"],
  ["redis-bits", "64"],
  ["ctime", "1706745600"],
  ["used-mem", "1100000"],
  ["aof-base", "0"],
];

const emptySnapshot = (): Bytes => writeSnapshot({ aux: usualAux, entries: [] });

const fullResync = (id: Bytes, file: Bytes): Bytes => `+FULLRESYNC ${id} 0\r\n$${file.length}\r\n${file}`;

const describeFullResync = (id: Bytes): string => `+FULLRESYNC ${id} 0, and an RDB file`;

async function writeApart(connection: Connection, pieces: Bytes[]): Promise<void> {
  for (const piece of pieces) {
    connection.write(piece);
    await sleep(pieceGapMs, undefined, { ref: false });
  }
}

/** Answers a replica's handshake without checking it. */
async function serveHandshake(connection: Connection, psync: Bytes[]): Promise<void> {
  for (let count = 0; count < handshakeCommandLimit; count++) {
    const frame = await connection.read(60_000).catch(() => undefined);
    if (!frame) return;
    const name = asCommand(frame.reply)?.[0]?.toUpperCase();
    if (name === "PSYNC") return writeApart(connection, psync);
    connection.write(name === "PING" ? "+PONG\r\n" : "+OK\r\n");
  }
}

export const listen = defineStep({
  summary:
    "Listens on `$name.port`. With `handshake`, it answers any replica's handshake unchecked and sends an empty snapshot. " +
    "`psync` replaces the answer to PSYNC: a list of raw pieces, sent with a pause between them.",
  example: "listen: master\nport: 6379",
  shape: shape.name,
  reads: "nothing",
  connectionFrom: "nowhere",
  options: { port: shape.number, handshake: shape.flag, psync: shape.list(shape.text) },
  declares: (name, { port }) => ({ place: { name, port }, creates: { kind: "listener", name } }),
  show: (name, _, example) =>
    example.note(`respcheck plays the ${name}, on port ${example.variables.lookUp(`${name}.port`)}`),
  run(name, { handshake, psync }, { peers, random, files }) {
    const id = random.string(40, "0123456789abcdef");
    const bytes = emptySnapshot();
    const answer = psync ?? [fullResync(id, bytes)];
    if (handshake && !psync)
      files.add({ name: `${name}.rdb`, direction: "sent", via: "link", bytes, isBackground: true });
    return peers.listen(
      name,
      handshake ? (connection) => void serveHandshake(connection, answer) : undefined,
    );
  },
});

export const accept = defineStep({
  summary:
    "Expects a connection to a listener, and names it. `heartbeat` is a command that may come unasked, about once a " +
    "second. `$name.bytes` is the size of the replication stream, and `$name.offset` its size before the last GETACK.",
  example: "accept: link\nheartbeat: REPLCONF ACK",
  shape: shape.name,
  reads: "nothing",
  connectionFrom: "argument",
  options: { from: shape.name, ignore, heartbeat: shape.command, within: shape.duration },
  declares: (_, { from }) => ({
    expects: true,
    connection: "opens",
    refersTo: { kind: "listener", name: from },
  }),
  show: (_, __, example) => example.note("your server connects to it"),
  async run(name, options, { peers, clock, transcript }) {
    const peer = await peers.accept(name, options.from, clock.scaled(options.within ?? acceptLimitMs));
    peer.beginStream("master");
    peer.ignore = options.ignore ?? [];
    peer.heartbeat = options.heartbeat;
    transcript.note(name, "the server connected to us");
  },
});

export const fullresync = defineStep({
  summary:
    "Answers PSYNC with this id and an RDB file, by default an empty one, in one write with `followedBy`.",
  example: "fullresync: $id\non: link",
  shape: shape.text,
  reads: "nothing",
  connectionFrom: "on",
  options: { snapshot: shape.text, followedBy: shape.list(shape.command), split },
  declares: () => ({ connection: "continues" }),
  show(id, { snapshot = emptySnapshot(), followedBy = [] }, example) {
    example.file("link.rdb", "link", snapshot);
    example.line("sent", describeFullResync(id));
    example.beginStream("sent");
    for (const command of followedBy) example.command("sent", command);
  },
  async run(id, options, context) {
    const peer = await context.peer();
    context.transcript.record(peer.name, "sent", 0, () => describeFullResync(id));
    peer.beginStream("master");
    const commands = (options.followedBy ?? []).map((command) => peer.prepare(command));
    const bytes = options.snapshot ?? emptySnapshot();
    context.files.add({ name: `${peer.name}.rdb`, direction: "sent", via: "link", bytes });
    await peer.write(fullResync(id, bytes) + commands.join(""), options.split);
  },
});
