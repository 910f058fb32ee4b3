import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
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
