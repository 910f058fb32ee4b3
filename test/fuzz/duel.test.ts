import { expect, it, vi } from "vitest";
import { call } from "../../src/fuzz/conversation.js";
import { Duel } from "../../src/fuzz/duel.js";
import { Peer } from "../../src/fuzz/peer.js";
import { real, withPair } from "./support.js";

// Kvrocks spins on this in one thread, and goes on answering PING in the others.
const hanging = call("ZDIFF", "0", "zset1");

it("replaces a process that has hung, though it still answers PING", () =>
  withPair(real("kvrocks"), real("redis-7.0"), async (hosts) => {
    const restart = vi.spyOn(hosts.candidate, "restart");
    const duel = new Duel(new Peer(hosts.reference), new Peer(hosts.candidate), new Set(["FLUSHALL"]));
    const round = await duel.play({ protocol: 2, pipelined: false, calls: [hanging] }, { hasty: true });
    expect(round?.differences).toMatchObject([{ received: "timeout" }]);
    expect(restart).toHaveBeenCalledOnce();
  }));
