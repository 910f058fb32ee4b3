/** The scripts of the clients suite, against what the real libraries send to a real server. */
import { once } from "node:events";
import net from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { Redis } from "ioredis";
import { createClient } from "redis";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { fromBuffer } from "../../../src/protocol/resp/bytes.js";
import { Decoder } from "../../../src/protocol/resp/decoder.js";
import { formatCommand } from "../../../src/protocol/resp/format.js";
import { asCommand } from "../../../src/protocol/resp/reply.js";
import type { CaseResult } from "../../../src/results/results.js";
import { run } from "../../support/cli.js";
import { program } from "../../support/programs.js";
import { withRealServer } from "../../support/real-server.js";
import { mixingUp, patched, withFlags } from "./wrong-servers.js";

/** The commands of one connection. Those of an inner list were sent with no reply in between. */
type Flights = string[][];

/** Passes connections on to a server, and holds each flight back until the client has said all it can. */
async function openTap(port: number) {
  const connections: { socket: net.Socket; flights: Flights }[] = [];
  const server = net.createServer((socket) => {
    const [upstream, decoder, flights] = [net.connect(port, "127.0.0.1"), new Decoder(), [] as Flights];
    connections.push({ socket, flights });
    let held: Buffer[] = [];
    socket.on("data", async (data) => {
      if (held.push(data) > 1) return;
      // Turns of the event loop, which the client shares, so that a busy machine cannot cut a flight in two.
      for (let turn = 0; turn < 10; turn++) await sleep(1);
      const bytes = Buffer.concat(held);
      held = [];
      decoder.push(fromBuffer(bytes));
      const flight = [];
      for (let frame = decoder.next(); frame; frame = decoder.next())
        flight.push(formatCommand(asCommand(frame.reply)!));
      flights.push(flight);
      upstream.write(bytes);
    });
    upstream.on("error", () => {}).pipe(socket);
    socket.on("error", () => {}).on("close", () => upstream.destroy());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { server, connections, port: (server.address() as net.AddressInfo).port };
}

interface Settings {
  port: number;
  username: string;
  password: string;
  db: number;
  name: string;
  protocol: 2 | 3;
}

const libraries = {
  async ioredis({ name, ...settings }: Settings) {
    const client = new Redis({ ...settings, host: "127.0.0.1", connectionName: name, lazyConnect: true });
    await client.connect();
    return {
      pipeline: () => client.pipeline().set("pear", "ripe").lpop("pear").get("pear").exec(),
      transaction: () => client.multi().set("count", 1).incr("count").exec(),
      subscribe: () => Promise.all([client.subscribe("news", "sport"), client.psubscribe("alert*")]),
      close: () => client.disconnect(),
    };
  },
  async "node-redis"({ port, db, protocol, ...settings }: Settings) {
    const socket = { host: "127.0.0.1", port };
    const client = createClient({ ...settings, socket, database: db, RESP: protocol }).on("error", () => {});
    await client.connect();
    return {
      pipeline: () =>
        Promise.allSettled([client.set("pear", "ripe"), client.lPop("pear"), client.get("pear")]),
      transaction: () => client.multi().set("count", 1).incr("count").exec(),
      subscribe: () =>
        Promise.all([client.subscribe(["news", "sport"], () => {}), client.pSubscribe("alert*", () => {})]),
      close: () => client.destroy(),
    };
  },
};

/** What a case sent as the library, less the questions with which it then checks the outcome. */
function scripted({ transcript }: CaseResult): Flights {
  const flights: Flights = [[]];
  for (const { kind, text } of transcript.filter(({ source }) => source === "app")) {
    if (text.startsWith("SET mark")) break;
    if (kind === "sent") flights.at(-1)!.push(text);
    else flights.push([]);
  }
  return flights.filter((flight) => flight.length > 0);
}

function settingsOf(flights: Flights) {
  const [, username, password] = /auth (?:default |(\w+) )?(\w+)/i.exec(flights.join())!;
  const [db, name] = [/select (\d+)/i, /setname (\w+)/i].map((pattern) => pattern.exec(flights.join())![1]!);
  return { username, password: password!, db: Number(db), name: name! };
}

interface Habit {
  protocol?: 2 | 3;
  action?: "pipeline" | "transaction" | "subscribe";
  serverArgs?: string[];
}

async function observed(library: keyof typeof libraries, script: Flights, habit: Habit): Promise<Flights> {
  const { protocol = 3, action, serverArgs = [] } = habit;
  const settings = settingsOf(script);
  return withRealServer("redis-8", { args: serverArgs }, async (admin) => {
    const { username = "default", password } = settings;
    await admin.acl("SETUSER", username, "on", `>${password}`, "~*", "&*", "+@all");
    const tap = await openTap(admin.options.port!);
    const client = await libraries[library]({ ...settings, protocol, port: tap.port });
    try {
      if (action) await client[action]();
      if (action === "subscribe") {
        tap.connections[0]!.socket.destroy();
        await vi.waitFor(() => expect(tap.connections[1]?.flights.join()).toMatch("subscribe"), 30_000);
      }
      return tap.connections.at(-1)!.flights;
    } finally {
      client.close();
      tap.server.close();
    }
  });
}

const habits: Record<string, Habit> = {
  "LIBRARY connects": {},
  "LIBRARY connects in RESP2": { protocol: 2 },
  "LIBRARY connects as a user": {},
  "LIBRARY connects as a user in RESP2": { protocol: 2 },
  "an error in a pipeline of LIBRARY takes one reply": { action: "pipeline" },
  "LIBRARY sends a transaction in one write": { action: "transaction" },
  "LIBRARY subscribes again after a cut": { action: "subscribe" },
};
const fallback = { "LIBRARY falls back from HELLO 3": { serverArgs: ["--rename-command", "HELLO", ""] } };

describe.each([
  ["ioredis", { ...habits, ...fallback }],
  ["node-redis", habits],
] as const)("the scripts of %s", (library, itsHabits) => {
  let cases: CaseResult[];
  beforeAll(async () => {
    const selection = ["--suite", "clients", "--case", library];
    cases = (await run(["fixtures/real/redis-8", ...selection, "--verbose"])).cases;
  });

  test("pass on real Redis", () => {
    expect(cases.filter(({ status }) => status !== "passed")).toEqual([]);
  });

  test.each(Object.entries(itsHabits))("are what it sends when %s", async (title, habit) => {
    const script = scripted(cases.find(({ name }) => name === title.replace("LIBRARY", library))!);
    expect(await observed(library, script, habit)).toEqual(script);
  });
});

test("a server without HELLO passes the stages of the libraries that can do without it", async () => {
  const { exitCode, stdout } = await run([
    ...["--command", `${program("redis-8")} --rename-command HELLO ''`],
    ...["--suite", "clients", "--stage", "clients-fallback,clients-resp2"],
  ]);
  expect(exitCode, stdout).toBe(0);
});

test("a server without ACL passes all but the cases that connect as a user, which are skipped", async () => {
  const command = `${program("redis-8")} --rename-command ACL ''`;
  const { cases } = await run(["--command", command, "--suite", "clients"]);
  const others = cases.filter(({ status }) => status !== "passed");
  expect(others.map(({ name, status }) => [name.includes("as a user"), status])).toEqual(
    Array(20).fill([true, "skipped"]),
  );
});

const without = (command: string) => () => withFlags(`--rename-command ${command} ""`);

test.concurrent.for([
  ["redis-py connects as a user", without("HELLO"), /unknown command 'HELLO'/],
  ["Jedis 8 connects as a user", () => patched("-NOAUTH HELLO", "-ERR NO HELLO"), /NOAUTH/],
  ["Jedis 8 falls back", () => patched("\0proto\0", "\0plato\0"), /HELLO returned .*plato/],
  ["StackExchange.Redis connects in RESP2", () => mixingUp("SUBSCRIBE", "PSUBSCRIBE"), /psubscribe/],
  ["redis-rs connects in RESP2", () => withFlags("--databases 1"), /SELECT returned/],
  ["redis-rb connects in RESP2", without("CLIENT"), /unknown command 'CLIENT'/],
  ["phpredis logs in again", () => mixingUp("ECHO", "TYPE"), /ECHO returned/],
  ["valkey-glide connects in RESP2", () => patched("role:%s", "role=%s"), /"role:"/],
] as const)("%s only on a right server", async ([name, wrongServer, says], { expect }) => {
  const { cases } = await run([wrongServer(), "--suite", "clients", "--case", name]);
  expect(cases[0]?.failure?.message).toMatch(says);
});
