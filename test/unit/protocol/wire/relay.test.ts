import { randomBytes } from "node:crypto";
import { once } from "node:events";
import net from "node:net";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { dial } from "../../../../src/protocol/wire/connection.js";
import { Relay } from "../../../../src/protocol/wire/relay.js";
import { freePort } from "../../../support/ports.js";

/** A relay in front of a server that sends back what it gets. */
async function relayed() {
  const server = net.createServer((socket) => socket.on("error", () => {}).pipe(socket));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const port = await freePort();
  const relay = await Relay.open(port, (server.address() as net.AddressInfo).port);
  onTestFinished(() => {
    relay.close();
    server.close();
  });
  async function connect() {
    const connection = (await dial("127.0.0.1", port))!;
    onTestFinished(() => connection.close());
    const { decoder } = connection;
    const gets = async (text: string) => {
      await connection.until(() => decoder.unreadLength >= text.length, 20_000);
      expect(decoder.unread).toBe(text);
    };
    const ends = async () => {
      await connection.until(() => false, 20_000);
      expect(connection.ended).toBeDefined();
    };
    return { connection, gets, ends };
  }
  return { relay, server, port, connect };
}

test("bytes pass unchanged, and so does the end of a connection", async () => {
  const { port } = await relayed();
  const bytes = randomBytes(3_000_000);
  const echo = await buffer(net.connect(port, "127.0.0.1").end(bytes));
  expect(echo.equals(bytes)).toBe(true);
});

test("a delay counts each way", async () => {
  const { relay, connect } = await relayed();
  relay.delayMs = 40;
  const { connection, gets } = await connect();
  const began = performance.now();
  connection.write("a");
  await gets("a");
  expect(performance.now() - began).toBeGreaterThan(75);
});

test("a hold begins at the very byte, and loses nothing", async () => {
  const { relay, connect } = await relayed();
  const { connection, gets } = await connect();
  relay.hold(3);
  connection.write("abcdef");
  await gets("abc");
  connection.write("g");
  await sleep(30);
  await gets("abc");
  relay.mend();
  await gets("abcdefg");
});

test("a cut drops what was held, and new connections until it is mended", async () => {
  const { relay, connect } = await relayed();
  const first = await connect();
  relay.hold(1);
  first.connection.write("ab");
  await first.gets("a");
  relay.cut();
  await first.ends();
  await first.gets("a");
  await (await connect()).ends();
  relay.mend();
  const later = await connect();
  later.connection.write("c");
  await later.gets("c");
});

test("with no server behind it, a connection is closed", async () => {
  const { server, connect } = await relayed();
  server.close();
  await (await connect()).ends();
});
