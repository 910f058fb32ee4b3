import { expect, test } from "vitest";
import { run } from "../../support/cli.js";
import { program } from "../../support/programs.js";

const verdicts = async (args: string[]) => {
  const { cases, stdout } = await run(args);
  const others = cases.filter(({ status }) => status !== "passed");
  return { stdout, passed: cases.length - others.length, others };
};

test("Redis 7.0, Redis 8 and Valkey pass every suite but the one for proxies", async () => {
  const selection = [
    "--suite",
    "topologies",
    "--extension",
    "replication,persistence,sentinel,cluster,clients",
  ];
  const [oldest, mixed, valkey] = await Promise.all([
    verdicts(["fixtures/real/redis-7.0", ...selection]),
    verdicts(["fixtures/real/redis-8", ...selection, "--reference", program("redis-7.0")]),
    verdicts(["fixtures/real/valkey", ...selection]),
  ]);
  expect(mixed.others, mixed.stdout).toMatchObject([
    {
      name: "the candidate is the master of real Redis",
      reason: expect.stringContaining("newer RDB version"),
    },
  ]);
  for (const { others, stdout, passed } of [oldest, valkey]) {
    const unexplained = others.filter(({ reason = "" }) => !/needs --reference|new in Redis/.test(reason));
    expect(unexplained, stdout).toEqual([]);
    expect(passed).toBeGreaterThan(120);
  }
}, 400_000);

test("nutcracker passes the proxy suite", async () => {
  const reference = ["--reference", program("redis-8")];
  const { others, stdout } = await verdicts(["fixtures/real/nutcracker", "--suite", "proxy", ...reference]);
  expect(others, stdout).toEqual([]);
});
