import { expect, it } from "vitest";
import { emptyTally, verdictOf } from "../../../../src/features/fuzz/tally.js";
import { findingWith } from "./support.js";

const enough = { ...emptyTally(["GET", "SET"]), compared: 1000, covered: new Set(["GET"]) };

it.each([
  ["compared enough", {}, "passed"],
  ["met only known causes", { known: new Set(["a"]) }, "passed"],
  ["compared too few commands", { compared: 999 }, "undecided"],
  ["covered under half of the commands", { wanted: new Set(["GET", "SET", "DEL"]) }, "undecided"],
  ["had no time for a difference", { unexamined: 1 }, "undecided"],
  ["has a finding in two commands", { compared: 2, findings: new Map([["a", findingWith()]]) }, "failed"],
  ["lost its server to a known crash", { known: new Set(["a"]), cutShort: "server-stopped" }, "failed"],
])("a run that %s", (_, changes: any, verdict) => {
  expect(verdictOf({ ...enough, ...changes })).toBe(verdict);
});
