import { expect, test } from "vitest";
import { writeSnapshot } from "../../../src/protocol/rdb/write.js";
import { oneCase, runText, scripted } from "../../support/suites.js";

const file = writeSnapshot({ entries: [] });

test.each([
  ["before FULLRESYNC", "\n", "", undefined],
  ["after FULLRESYNC", "", "\n", undefined],
  ["nowhere", "", "", "The master sent no newline while the replica waited for the RDB file."],
])("keptAlive, with a newline %s", async (_, before, after, message) => {
  const answer = JSON.stringify(`${before}+FULLRESYNC\r\n${after}$${file.length}\r\n${file}`);
  const steps = "- PSYNC ? -1: +FULLRESYNC\n- snapshot: []\n  keptAlive: true";
  const { cases } = await runText(
    oneCase(steps),
    scripted(`serve((socket) => socket.write(${answer}, "latin1"));`),
  );
  expect(cases.map(({ status, failure }) => [status, failure?.message])).toEqual([
    [message ? "failed" : "passed", message],
  ]);
});
