import { execFileSync } from "node:child_process";
import { expect, it, vi } from "vitest";
import { BatchClient } from "../../../src/features/fuzz/batch-client.js";
import { storedCatalogue } from "../../../src/features/fuzz/catalogue.js";
import { call } from "../../../src/features/fuzz/conversation.js";
import { DifferentialRun } from "../../../src/features/fuzz/differential-run.js";
import { costlyConversation } from "../../../src/features/fuzz/generate.js";
import { failureOf, Minimiser } from "../../../src/features/fuzz/minimiser.js";
import { program } from "../../support/programs.js";
import { fixture, real, statusesOf, withPair } from "./support.js";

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

it("shrinks a fault that only a large list shows to the least size, as a stage", () => {
  execFileSync("sh", [fixture("faulty-redis/build.sh")]);
  const server = {
    directory: fixture("faulty-redis"),
    command: `REDIS_SERVER=${program("redis-7.0")} ./run.sh rpop-many-in-list-order`,
  };
  return withPair(server, real("redis-7.0"), async (hosts) => {
    const available = new Set(["FLUSHALL", "RPUSH", "RPOP"]);
    const differential = new DifferentialRun(
      new BatchClient(hosts.reference),
      new BatchClient(hosts.candidate),
      {
        available,
        canRead: () => false,
        hastyMs: 2000,
      },
    );
    const specs = storedCatalogue().filter(({ name }) => name === "RPOP");
    let round;
    for (let number = 0; number < 100 && !round?.differences[0]; number++)
      round = await differential.play(costlyConversation({ specs, available, protocols: [2] }, 1, number));
    const minimiser = new Minimiser(differential, () => false, "flushed");
    const finding = (await minimiser.preview(
      await minimiser.narrow(failureOf(round, round.differences[0])),
    ))!;
    expect(finding.steps.map(({ call }) => call.command.length)).toEqual([2 + 129, 3]);
    expect(await statusesOf([finding], server)).toEqual([["passed"], ["failed"]]);
  });
});
