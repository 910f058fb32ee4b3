import { expect, test } from "vitest";
import { run } from "../../support/cli.js";

test.each([
  ["redis-7.0", /^redis-7\.0$/],
  ["redis-8", /^redis-8\./],
  ["valkey", /^valkey-9\./],
])("%s passes the whole suite with exact errors, under the profile detected", async (server, profile) => {
  const { exitCode, report, cases } = await run([
    `fixtures/real/${server}`,
    ...["--suite", "compat", "--exact-errors"],
  ]);
  const problems = report.stages.flatMap((stage) =>
    stage.cases.flatMap(({ name, failure }) => (failure ? `${stage.name}: ${name}: ${failure.message}` : [])),
  );
  expect(problems).toEqual([]);
  expect(exitCode).toBe(0);
  expect(report.profile).toMatch(profile);

  const skipped = cases.filter(({ status }) => status === "skipped");
  expect(skipped.filter(({ reason }) => !reason?.includes("the profile is"))).toEqual([]);
  expect(cases.length - skipped.length).toBeGreaterThan(2500);
});
