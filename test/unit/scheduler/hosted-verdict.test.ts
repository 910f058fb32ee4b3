import { expect, it, vi } from "vitest";
import { judgeByBothChecks } from "../../../src/scheduler/hosted-verdict.js";
import { loadCase } from "../../support/suites.js";

const hostedFirst = loadCase("- A: 1\n- { B: 1, beyondHosted: true }");
const hostedLast = loadCase("- { B: 1, beyondHosted: true }\n- A: 1");

const passed = { result: { level: "course", status: "passed" } };
const failed = (kind: string, wentBeyondHosted?: boolean) => ({
  result: { level: "course", status: "failed", failure: { kind } },
  wentBeyondHosted,
});

it.each([
  ["a pass settles both verdicts", hostedLast, [passed], undefined],
  [
    "a failure among the hosted steps is never tried again",
    hostedFirst,
    [failed("closed")],
    { kind: "closed" },
  ],
  [
    "a failure after the last hosted step needs no second run",
    hostedFirst,
    [failed("crashed", true)],
    { kind: "crashed", beyondHosted: true },
  ],
  [
    "hosted steps that were not reached run alone",
    hostedLast,
    [failed("crashed", true), passed],
    { kind: "crashed", beyondHosted: true },
  ],
  [
    "their failure is the one to show",
    hostedLast,
    [failed("crashed", true), failed("timeout")],
    { kind: "timeout" },
  ],
  [
    "stray bytes may be a hosted step's",
    hostedFirst,
    [failed("stray-bytes", true), failed("stray-bytes")],
    { kind: "stray-bytes" },
  ],
])("%s", async (_, testCase, attempts, expected) => {
  const judge = vi.fn();
  for (const attempt of attempts) judge.mockResolvedValueOnce(attempt);
  const settings = { seed: 1, timeScale: 1, dialect: "current" } as const;
  const context = { pool: { run: judge }, signal: new AbortController().signal };
  const failure = (await judgeByBothChecks({ testCase, settings }, context, judge))?.failure;

  expect(judge).toHaveBeenCalledTimes(attempts.length);
  expect(failure && { kind: failure.kind, beyondHosted: failure.beyondHosted }).toEqual(expected);
});
