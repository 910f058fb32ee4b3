import { expect, it, vi } from "vitest";
import { BatchClient } from "../../../src/features/fuzz/batch-client.js";
import { call } from "../../../src/features/fuzz/conversation.js";
import { DifferentialRun } from "../../../src/features/fuzz/differential-run.js";
import { real, withPair } from "./support.js";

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
