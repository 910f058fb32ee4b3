import { setImmediate } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { Pool } from "../../../src/scheduler/pool.js";

test("a case that runs again goes before those that have not run yet", async () => {
  const order: string[] = [];
  const run = async ({ testCase }) => {
    order.push(testCase.name);
    await setImmediate();
  };
  const pool = new Pool(() => ({ run }) as any, { jobs: 1, starts: 1, hasPrivatePorts: true });
  const { signal } = new AbortController();
  const [a, b, c] = ["a", "b", "c"].map((name): any => ({ testCase: { name, places: [] } }));

  await Promise.all([
    pool.run(a, signal).then(() => pool.run(a, signal, { isUrgent: true })),
    pool.run(b, signal),
    pool.run(c, signal),
  ]);

  expect(order).toEqual(["a", "a", "b", "c"]);
});

test.each([
  [300, 3, 2],
  [500, 3, 4],
  [5000, 3, 5],
  [5000, 0, 2],
])(
  "after %i ms of waiting, two jobs and %i spare ones have started %i cases",
  async (ms, spareJobs, count) => {
    vi.useFakeTimers();
    onTestFinished(() => {
      vi.useRealTimers();
    });
    const run = vi.fn(() => new Promise(() => {}));
    const pool = new Pool(() => ({ run }) as any, { jobs: 2, spareJobs, starts: 9, hasPrivatePorts: true });
    for (let job = 0; job < 9; job++)
      pool.run({ testCase: { places: [] } } as any, new AbortController().signal);

    await vi.advanceTimersByTimeAsync(ms);

    expect(run).toHaveBeenCalledTimes(count);
  },
);
