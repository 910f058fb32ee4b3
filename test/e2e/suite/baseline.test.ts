import fs from "node:fs";
import { expect, it } from "vitest";
import { folderWith } from "../../support/cli.js";
import { realRedis, runText } from "../../support/suites.js";

/** A suite in which the named cases fail. */
const suite = (...failing) =>
  `stages:\n${["two", "one"].map((slug) => `  - slug: ${slug}\n    cases:\n${["b: #1", "a", "007"].map((name) => `      - { name: "${name}", steps: [PING: ${failing.includes(`${slug} ${name}`) ? "+NO" : "+PONG"}] }\n`).join("")}`).join("")}settings: { server: reused }`;

it("fails a run only for a new difference or one that has gone, and keeps reasons", async () => {
  const file = `${folderWith()}/known.yml`;
  const run = (text, ...args) => runText(text, [realRedis, "--baseline", file, ...args]);
  const known = ["two b: #1", "two 007", "one a"];

  expect((await run(suite(...known), "--update-baseline")).exitCode).toBe(0);
  fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace('reason: ""', 'reason: "on purpose"'));

  const quiet = await run(suite(...known));
  expect([quiet.exitCode, quiet.stdout.includes("✗")]).toEqual([0, false]);
  expect(quiet.cases).toContainEqual(
    expect.objectContaining({ status: "failed", known: { reason: "on purpose" } }),
  );
  expect((await run(suite(...known, "one 007"))).exitCode).toBe(1);
  expect(await run(suite("one a", "two 007"))).toMatchObject({
    exitCode: 1,
    stdout: expect.stringContaining("now passes"),
  });

  // The stage that is not run keeps its entries.
  await run(suite("two a"), "--update-baseline", "--stage", "two");
  expect(fs.readFileSync(file, "utf8")).toMatch(
    /reason: "on purpose", cases: { one: { a: \w+ }, two: { a: \w+ } } }/,
  );
});

it("is not overwritten from a server that does not start", async () => {
  const text = "version: 1\ndifferences: { one: { a: why } }\n";
  const file = `${folderWith({ "known.yml": text })}/known.yml`;
  const { exitCode } = await runText(suite(), [
    "--command",
    "false",
    "--baseline",
    file,
    "--update-baseline",
  ]);
  expect([exitCode, fs.readFileSync(file, "utf8")]).toEqual([1, text]);
});
