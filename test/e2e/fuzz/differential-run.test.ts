import { execFileSync } from "node:child_process";
import { beforeAll, expect, it, vi } from "vitest";
import { BatchClient } from "../../../src/features/fuzz/batch-client.js";
import { storedCatalogue } from "../../../src/features/fuzz/catalogue.js";
import { call } from "../../../src/features/fuzz/conversation.js";
import { DifferentialRun } from "../../../src/features/fuzz/differential-run.js";
import { costlyConversation } from "../../../src/features/fuzz/generate.js";
import { failureOf, Minimiser } from "../../../src/features/fuzz/minimiser.js";
import { program } from "../../support/programs.js";
import { faulty, fixture, real, statusesOf, withPair } from "./support.js";

// Kvrocks spins on this in one thread, and goes on answering PING in the others.
const hanging = [
  call("GEOADD", "geo1", "1", "1", "a"),
  call("GEOSEARCH", "geo1", "FROMLONLAT", "1", "1", "BYRADIUS", "-1", "km"),
];

it("replaces a process that has hung, though it still answers PING", () =>
  withPair(real("kvrocks"), real("redis-7.0"), async (hosts) => {
    const restart = vi.spyOn(hosts.candidate, "restart");
    const differential = new DifferentialRun(
      new BatchClient(hosts.reference),
      new BatchClient(hosts.candidate),
      { available: new Set(["FLUSHALL"]), canRead: () => false, hastyMs: 300 },
    );
    const round = await differential.play({ protocol: 2, pipelined: false, calls: hanging }, { hasty: true });
    expect(round?.differences).toMatchObject([{ received: "timeout" }]);
    expect(restart).toHaveBeenCalledOnce();
  }));

it("comes to an end in tracing a hang that any call after a blocking one shows", () =>
  withPair(real("kvrocks"), real("redis-7.0"), async (hosts) => {
    const differential = new DifferentialRun(
      new BatchClient(hosts.reference),
      new BatchClient(hosts.candidate),
      { available: new Set(["FLUSHALL"]), canRead: () => true, hastyMs: 300 },
    );
    const calls = [
      { ...call("BLMOVE", "list1", "list1", "LEFT", "LEFT", "0.01"), bounded: true },
      call("LLEN", "list1"),
    ];
    const round = await differential.play({ protocol: 2, pipelined: true, calls }, { hasty: true });
    let trials = 0;
    const minimiser = new Minimiser(differential, () => ++trials > 30, "flushed");
    const { conversation } = await minimiser.narrow(failureOf(round, round.differences[0]));
    expect(trials).toBeLessThan(30);
    expect(conversation).toMatchObject({ pipelined: true, calls: [{ name: "BLMOVE" }, { name: "PING" }] });
  }));

beforeAll(() => {
  for (const name of ["faulty", "faulty-redis"]) execFileSync("sh", [fixture(`${name}/build.sh`)]);
});

const faultyRedis = (fault: string) => ({
  directory: fixture("faulty-redis"),
  command: `REDIS_SERVER=${program("redis-7.0")} ./run.sh ${fault}`,
});

// A whole run would send twenty plain conversations for each of these. Without FLUSHALL, each play has new keys.
it.each([
  [
    "a large list",
    faultyRedis("rpop-many-in-list-order"),
    ["RPOP", "RPUSH"],
    "RPOP answers the right array",
    [131, 3],
  ],
  [
    "an expired key",
    faulty("expired-as-empty"),
    ["GET", "SET"],
    "GET answers a null bulk string, not a bulk string",
    [5, 2],
  ],
  [
    "a waiting client",
    faulty("no-push-wakes-anybody"),
    ["BLPOP", "RPUSH", "DEL", "FLUSHALL"],
    "a waiting BLPOP does not hang",
    [3, 4],
  ],
])("shrinks a fault that only %s shows to a stage", (_, server, names, name, lengths) =>
  withPair(server, real("redis-7.0"), async (hosts) => {
    const available = new Set(names);
    const differential = new DifferentialRun(
      new BatchClient(hosts.reference),
      new BatchClient(hosts.candidate),
      {
        available,
        canRead: () => false,
        hastyMs: 1000,
      },
    );
    const specs = storedCatalogue().filter((spec) => spec.name === names[0]);
    const minimiser = new Minimiser(differential, () => false, "flushed");
    let round;
    for (let number = 0; number < 100 && !round?.differences[0]; number++)
      round = await differential.play(costlyConversation({ specs, available, protocols: [2] }, 1, number));
    const finding = (await minimiser.preview(
      await minimiser.narrow(failureOf(round, round.differences[0])),
    ))!;
    expect([finding.name, finding.steps.map(({ call }) => call.command.length)]).toEqual([name, lengths]);
    expect(await statusesOf([finding], server)).toEqual([["passed"], ["failed"]]);
  }),
);
