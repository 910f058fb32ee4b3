import { expect, it } from "vitest";
import { strays } from "../../../../src/runner/race/churn.js";

const answers = (letters: string) => [...letters].map((signature) => ({ signature }));

it.each([
  ["a reader may see a state often, and skip others", "aaddd", "abcd", 0, []],
  ["a state that never was is wrong", "axb", "abcd", 0, [1]],
  ["a reader may not go back", "acb", "abcd", 0, [2]],
  ["a state may come round again, as often as the line has it", "babab", "abab", 0, [3]],
  ["a writer cannot get one place twice", "abb", "abcd", 1, [2]],
] as const)("%s", (_, got, line, step, wrong) => {
  expect(strays(answers(got), answers(line), step)).toEqual(wrong);
});
