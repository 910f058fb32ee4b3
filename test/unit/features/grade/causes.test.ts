import { expect, test } from "vitest";
import { skipFlag, zeroFlag } from "../../../../src/features/grade/causes.js";

/** A stage for each word: passed, skipped, or the kind of its failure. */
const stagesOf = (words: string): any[] =>
  words.split(" ").map((word) => {
    const status = word === "passed" || word === "skipped" ? word : "failed";
    return {
      slug: word,
      status,
      cases: [{ status, failure: status === "failed" ? { kind: word, message: "" } : undefined }],
    };
  });

test.each([
  ["no-script skipped", "no spawn script was found"],
  ["not-listening not-listening", "the server never listened"],
  ["limit skipped", "a limit was reached"],
  ["passed skipped", "skipped stages earned nothing"],
  ["passed exited-early", undefined],
  ["mismatch timeout", undefined],
])("%s is flagged: %s", (words, label) => {
  const stages = stagesOf(words);
  expect((zeroFlag(stages) ?? skipFlag(stages, stages.map(() => ({ points: 1 })) as any))?.label).toBe(label);
});
