import { expect, it } from "vitest";
import { call } from "../../../../src/features/fuzz/conversation.js";
import { contentProbes } from "../../../../src/features/fuzz/probes.js";

const probesOf = (key: string, type: string) =>
  contentProbes(call("TYPE", key), { type: "simple", value: type }).map(({ command }) => command.join(" "));

it("reads a stream back with its groups, consumers and pending entries", () => {
  expect(probesOf("stream1", "stream")).toEqual(
    expect.arrayContaining([
      "XINFO GROUPS stream1",
      "XINFO CONSUMERS stream1 g",
      "XPENDING stream1 g - + 1000",
    ]),
  );
});

it("reads no byte of a HyperLogLog, nor how many there are", () => {
  expect(probesOf("hll1", "string")).toEqual(["PFCOUNT hll1", "TTL hll1"]);
});
