import { beforeAll, describe, expect, it } from "vitest";
import { BatchClient } from "../../../src/features/fuzz/batch-client.js";
import { fetchCatalogue } from "../../../src/features/fuzz/capabilities.js";
import { type CommandSpec, storedCatalogue } from "../../../src/features/fuzz/catalogue.js";
import { costlyConversation, createGenerator } from "../../../src/features/fuzz/generate.js";
import { unsettles } from "../../../src/features/fuzz/rules.js";
import { select } from "../../../src/features/fuzz/selection.js";
import { withCandidate } from "../../../src/features/fuzz/servers.js";
import { quickStart, real, withPair } from "./support.js";

let catalogue: CommandSpec[];
let fromAnotherProcess: CommandSpec[];

beforeAll(() =>
  withPair(real("redis-8"), real("redis-8"), async (hosts) => {
    const peers = [new BatchClient(hosts.reference), new BatchClient(hosts.candidate)];
    [catalogue, fromAnotherProcess] = await Promise.all(peers.map(fetchCatalogue));
    for (const peer of peers) peer.hangUp();
  }),
);

function conversations(specs: CommandSpec[], seed: number, count: number) {
  const available = new Set(select(catalogue, {}).map(({ name }) => name));
  const generate = createGenerator({ specs, available, protocols: [2, 3] }, seed);
  return Array.from({ length: count }, (_, number) => generate(number));
}

describe("conversations", () => {
  let all: ReturnType<typeof conversations>;
  const commandsNamed = (pattern: RegExp) =>
    all.flatMap(({ calls }) => calls.filter(({ name }) => pattern.test(name)).map(({ command }) => command));
  beforeAll(() => {
    all = conversations(select(catalogue, {}), 7, 500);
  });

  it("follow from the seed, whichever process described the commands", () => {
    expect(conversations(select(fromAnotherProcess, {}), 7, 20)).toEqual(all.slice(0, 20));
    expect(conversations(select(catalogue, {}), 8, 20)).not.toEqual(all.slice(0, 20));
  });

  it("use every command that may be sent, and no other", () => {
    const used = new Set(all.flatMap(({ calls }) => calls.map(({ name }) => name)));
    expect([...used].sort()).toEqual(select(catalogue, {}).map(({ name }) => name));
    expect([...used]).toEqual(expect.arrayContaining(["HEXPIRE", "XGROUP CREATE", "EVAL"]));
    const harmful =
      /^(SHUTDOWN|DEBUG|CONFIG|MIGRATE|REPLICAOF|MONITOR|QUIT|HELLO|RESET|AUTH|.?SUBSCRIBE|WAIT|ACL|CLIENT (REPLY|KILL|PAUSE))/;
    expect([...used].filter((name) => harmful.test(name))).toEqual([]);
  });

  it("have edge values, both protocols and a second connection", () => {
    const words = new Set(commandsNamed(/./).flat());
    const edges = [
      "9223372036854775807",
      "-9223372036854775808",
      "inf",
      "nan",
      "",
      "\xff\x00\r\n",
      "1-*",
      "(1",
      "[a",
    ];
    expect(edges.filter((edge) => !words.has(edge))).toEqual([]);
    expect(new Set(all.map(({ protocol }) => protocol))).toEqual(new Set([2, 3]));
    expect(all.some(({ calls }) => calls.some(({ second }) => second))).toBe(true);
  });

  it.each([
    ["a pop's timeout", /^B(L|R|Z)POP|^BLMOVE/, (words) => words.at(-1), 0.001, 0.01],
    [
      "XREAD's timeout",
      /^XREAD/,
      (words) => words.includes("BLOCK") && words[words.indexOf("BLOCK") + 1],
      1,
      2,
    ],
    ["an offset", /^SET(RANGE|BIT)$/, (words) => words[2], 0, 1000],
    ["a count of random picks", /RAND(MEMBER|FIELD)$/, (words) => words[2]?.replace("-", ""), 0, 20],
    [
      "a lifetime",
      /^P?(EXPIRE|SETEX)$/,
      (words) => words[2] !== "0" && words[2] !== "1.5" && words[2],
      500,
      2 ** 40,
    ],
  ])("keep %s within bounds, unless it is invalid", (_, names, wordOf, min, max) => {
    const numbers = commandsNamed(names)
      .map(wordOf)
      .filter((word) => /^[\d.]{1,18}$/.test(word))
      .map(Number);
    expect(numbers.length).toBeGreaterThan(20);
    expect(numbers.filter((number) => number < min || number > max)).toEqual([]);
  });

  it("let servers drift apart only with their last call", () => {
    expect(all.flatMap(({ calls }) => calls.slice(0, -1).filter(unsettles))).toEqual([]);
    expect(all.some(({ calls }) => unsettles(calls.at(-1)!))).toBe(true);
  });

  it("can be made of any one command", () => {
    for (const spec of select(catalogue, {})) {
      const names = conversations(select(catalogue, { commands: [spec.name] }), 1, 3).flatMap(({ calls }) =>
        calls.map(({ name }) => name),
      );
      expect(names).toContain(spec.name);
    }
  });
});

it("stores the commands of Redis 7.2, for a run without a reference", () =>
  withCandidate({ candidate: real("redis-7.2"), ...quickStart }, async (host) => {
    const described = await fetchCatalogue(new BatchClient(host));
    expect(select(storedCatalogue(), {})).toEqual(select(described, {}));
  }));

it("makes large calls and values on both sides of the sizes where servers change", () => {
  const specs = select(catalogue, { commands: ["sadd", "mset", "xack"] });
  const vocabulary = { specs, available: new Set(["SET", "SADD", "MSET", "XACK"]), protocols: [2] } as const;
  const calls = Array.from(
    { length: 200 },
    (_, number) => costlyConversation(vocabulary, 1, number).calls,
  ).flat();
  const lengthsOf = (name: string) =>
    calls.flatMap((call) => (call.name === name ? call.command.length : []));
  const bytes = new Set(calls.flatMap(({ command }) => command.map(({ length }) => length)));
  expect([127, 128, 129, 513].filter((members) => !lengthsOf("SADD").includes(2 + members))).toEqual([]);
  expect([63, 64, 65, 1025, 4097].filter((length) => !bytes.has(length))).toEqual([]);
  expect([lengthsOf("MSET").includes(1 + 2 * 129), lengthsOf("XACK").includes(3 + 129)]).toEqual([
    true,
    true,
  ]);
});

describe("a selection", () => {
  const names = (selection) => select(catalogue, selection).map(({ name }) => name);

  it("takes commands, their subcommands and groups", () => {
    expect(names({ commands: ["zadd", "xinfo"], extensions: ["hyperloglog"] })).toEqual([
      ...["PFADD", "PFCOUNT", "PFMERGE", "XINFO CONSUMERS", "XINFO GROUPS", "XINFO STREAM", "ZADD"],
    ]);
    expect(names({ extensions: ["sorted-sets"] })).toEqual(names({ extensions: ["sorted-set"] }));
  });

  it.each([
    [{ commands: ["zaddd"] }, "The reference has no command ZADDD. Did you mean ZADD?"],
    [{ commands: ["shutdown"] }, "SHUTDOWN cannot be fuzzed: it administers the server."],
    [{ extensions: ["lsts"] }, "Did you mean lists?"],
  ])("refuses %j", (selection, message) => {
    expect(() => names(selection)).toThrow(message);
  });
});
