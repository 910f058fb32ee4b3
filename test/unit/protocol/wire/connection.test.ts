import { once } from "node:events";
import net from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { dial } from "../../../../src/protocol/wire/connection.js";

test("a connection that was made while the harness was held up is not taken for refused", async () => {
  const server = net.createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");

  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const dialled = dial("127.0.0.1", (server.address() as net.AddressInfo).port);
  await new Promise((resolve) => process.nextTick(resolve));
  // After a stall, timers fire before input is read.
  vi.runAllTimers();
  vi.useRealTimers();

  const connection = await dialled;
  expect(connection).toBeDefined();
  connection?.close();
});
