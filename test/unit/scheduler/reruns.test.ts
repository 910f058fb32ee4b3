import { expect, it } from "vitest";
import { judgeCase } from "../../../src/scheduler/reruns.js";

const passed = { result: { status: "passed" } };
const failed = { result: { status: "failed", failure: { kind: "mismatch", message: "Wrong." } } };
const late = (machineWasBusy) => ({ ...failed, late: { byMs: 40, machineWasBusy } });
const latePass = { ...late(true), ...passed };

/** Judges a case whose attempts end like these, the last one over and over. */
async function judge(...attempts) {
  const placements: any[] = [];
  const run = async (_job, _signal, placement) => attempts[placements.push(placement) - 1] ?? attempts.at(-1);
  const attempt = await judgeCase({ testCase: {}, settings: {} } as any, {
    pool: { run },
    signal: new AbortController().signal,
  });
  return { result: attempt!.result, placements };
}

it("never retries a plain failure into a pass", async () => {
  expect((await judge(failed, passed)).result.status).toBe("failed");
});

it.each([
  ["ran late", late(false)],
  ["outgrew its memory quota", { ...failed, outgrewQuota: true }],
  ["waited for the flush guard", { result: { status: "skipped" }, needsGuard: true }],
])("repeats an attempt that %s", async (_, first) => {
  expect((await judge(first, passed)).result.status).toBe("passed");
});

it.each([
  ["fails in time", failed, "failed", 2],
  ["fails late", late(true), "passed", 2],
  ["is late each time", latePass, "passed", 3],
])("looks again at a pass that a busy machine made late: if it then %s", async (_, next, status, count) => {
  const { result, placements } = await judge(latePass, next);
  expect([result.status, placements.length]).toEqual([status, count]);
});

it("runs a case that keeps being late with nothing beside it", async () => {
  const { placements } = await judge(late(true));
  expect(placements.map((placement) => placement?.alone ?? false)).toEqual([
    false,
    false,
    true,
    true,
    true,
    true,
  ]);
});

it("errors a case that a busy machine made late every time", async () => {
  expect((await judge(late(true))).result).toMatchObject({
    status: "errored",
    failure: { cause: "busy-machine" },
  });
});

it("fails a case that was late every time on an idle machine", async () => {
  expect((await judge(late(false))).result).toMatchObject({
    status: "failed",
    failure: { hints: [expect.stringContaining("too slow")] },
  });
});
