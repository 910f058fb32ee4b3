import { execa } from "execa";
import { expect, onTestFinished, test, vi } from "vitest";
import { argumentsFor } from "../../../fixtures/cold/habits.js";
import { dial } from "../../../src/protocol/wire/connection.js";
import { run } from "../../support/cli.js";
import { freePort } from "../../support/ports.js";
import { oneCase, realRedis, runText } from "../../support/suites.js";
import { fixture } from "./run-course.js";

test.for(["cold", "late-reader", "sleepy"])("a %s server passes the blocking stages", async (habit) => {
  const { report, failures } = await run([...argumentsFor(habit), "--seed", "1"]);
  expect(failures).toEqual([]);
  expect(report.summary.passed).toBe(5);
});

test("a server at a URL gets the whole second, but not past its timeout", async () => {
  const port = await freePort();
  const server = execa("python3", [fixture("cold/server.py"), "sleepy", "--port", `${port}`], {
    reject: false,
  });
  onTestFinished(() => {
    server.kill("SIGKILL");
  });
  const probe = await vi.waitUntil(() => dial("127.0.0.1", port), 20_000);
  probe.close();
  const { report, failures } = await run([
    "--url",
    `redis://127.0.0.1:${port}`,
    "--allow-flush",
    "--stage",
    "xu1,blpop-timeout",
  ]);
  expect(failures).toEqual([]);
  expect(report.summary.passed).toBe(2);
});

test.for([
  [
    "a blocking command's timeout",
    "- { send: BLPOP k 2, on: a }\n- wait: 100ms\n- RPUSH k v: 1\n- { expect: [k, v], on: a }",
  ],
  [
    "a later deadline",
    "- { SET k v PX 2000: +OK, mark: set }\n- { send: BLPOP l 0, on: a }\n- wait: 100ms\n- { GET k: v, before: set + 2s }",
  ],
  ["a lifetime, when nothing is left to catch up with", "- SET k v PX 2000: +OK\n- wait: 100ms\n- GET k: v"],
])("--time-scale does not stretch a pause past %s", async ([, steps]) => {
  const { cases } = await runText(oneCase(steps), [realRedis, "--time-scale", "50"]);
  expect(cases).toMatchObject([{ status: "passed" }]);
});
