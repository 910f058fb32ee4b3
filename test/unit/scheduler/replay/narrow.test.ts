import fc from "fast-check";
import { expect, test } from "vitest";
import type { ReplayConversation } from "../../../../src/runner/replay/conversation.js";
import { findFault } from "../../../../src/scheduler/replay/narrow.js";

test("the first wrong write is found in a conversation of any length, in few checks", async () => {
  const lengthAndFault = fc
    .integer({ min: 1, max: 500 })
    .chain((length) => fc.tuple(fc.constant(length), fc.nat(length)));
  await fc.assert(
    fc.asyncProperty(lengthAndFault, async ([length, faultAt]) => {
      const conversation = Array.from({ length }, (_, at) => ({
        on: "client",
        command: ["INCRBY", "n", `${at}`],
      }));
      let checks = 0;
      async function check(beginning: ReplayConversation) {
        checks++;
        const difference = { copy: "log", aspect: "a string", text: "" } as const;
        return { differences: beginning.length > faultAt ? [difference] : [], blocked: [] };
      }
      const finding = await findFault(conversation, { check, trace: async () => [] });
      expect(finding?.culprit).toEqual(conversation[faultAt]?.command);
      expect(checks).toBeLessThanOrEqual(30);
    }),
    { seed: 1, numRuns: 60 },
  );
});
