import { expect, it } from "vitest";
import { call } from "../../../../src/features/fuzz/conversation.js";
import { Triage } from "../../../../src/features/fuzz/triage.js";

const hangAt = (name: string, pipelined: boolean) =>
  ({
    conversation: { protocol: 2, pipelined, calls: [call(name)] },
    difference: { index: 0, call: call(name), expected: { type: "nullBulk" }, received: "timeout" },
  }) as const;

it.each([
  ["GET", false, false],
  ["SORT", false, true],
  ["SORT", true, false],
])("after a familiar hang at GET, one at %s with pipelined %s is due: %s", (name, pipelined, isDue) => {
  const triage = new Triage();
  triage.record(hangAt("GET", pipelined), false);
  expect(triage.isDue(hangAt(name, pipelined))).toBe(isDue);
});
