import { describe, test } from "vitest";
import { run } from "../../support/cli.js";
import { program } from "../../support/programs.js";

const verdicts = async (args: string[]) => {
  const { cases, stdout } = await run(args);
  const others = cases.filter(({ status }) => status !== "passed");
  return { stdout, passed: cases.length - others.length, others };
};

const suites = (names: string) => ["--suite", "topologies", "--extension", names];
const allButProxy = suites("replication,persistence,sentinel,cluster,clients");

describe.concurrent("real servers", { timeout: 400_000 }, () => {
  // The benchmark `topologies` runs all on each.
  test.for([
    ["redis-7.0", "persistence,sentinel,clients"],
    ["valkey", "replication,cluster,clients"],
  ])("%s passes %s", async ([server, names], { expect }) => {
    const { others, stdout, passed } = await verdicts([`fixtures/real/${server}`, ...suites(names)]);
    const unexplained = others.filter(({ reason = "" }) => !/needs --reference|new in Redis/.test(reason));
    expect(unexplained, stdout).toEqual([]);
    expect(passed).toBeGreaterThan(50);
  });

  test("redis-8 passes them beside a Redis 7.0, which cannot be its replica", async ({ expect }) => {
    const reference = ["--reference", program("redis-7.0")];
    const { others, stdout } = await verdicts(["fixtures/real/redis-8", ...allButProxy, ...reference]);
    expect(others, stdout).toMatchObject([
      {
        name: "the candidate is the master of real Redis",
        reason: expect.stringContaining("newer RDB version"),
      },
    ]);
  });

  test("nutcracker passes the proxy suite", async ({ expect }) => {
    const reference = ["--reference", program("redis-8")];
    const { others, stdout } = await verdicts(["fixtures/real/nutcracker", "--suite", "proxy", ...reference]);
    expect(others, stdout).toEqual([]);
  });
});
