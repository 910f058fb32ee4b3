import { expect, it } from "vitest";
import { run } from "../support/cli.js";
import { loadFiles } from "../support/suites.js";
import { casesOf, copyOf, redis, released } from "./support.js";

const { cwd } = copyOf("suite");
const runOnRedis = (...args: string[]) => run(["--command", redis(), "--seed", "1", ...args], { cwd });

it.each([
  ["suite.yml", 18],
  ["reused.yml", 3],
  ["default-port.yml", 1],
])("real Redis passes all of %s", async (file, count) => {
  const { cases, stdout } = await runOnRedis(
    "--suite",
    file,
    "--strict",
    "--keep-going",
    "--reference",
    redis(),
  );
  expect(
    cases.filter(({ status }) => status !== "passed"),
    stdout,
  ).toEqual([]);
  // The course may give ping-pong more cases.
  expect(cases.length).toBeGreaterThanOrEqual(count);
});

it("a seed draws the same values", async () => {
  const drawnIn = (report) =>
    casesOf(report)[0].transcript.flatMap(({ text }) => (text.startsWith("RPUSH drawn") ? text : []));
  const { report } = await runOnRedis("--suite", "suite.yml", "--case", "every generator", "--verbose");

  expect(drawnIn(report)).toHaveLength(2);
  expect(drawnIn(report)).toEqual(drawnIn(JSON.parse(String(released("drawn.json")))));
});

it.each([
  ["slug: course", { course: true, summary: "stages" }],
  ["slug: course\nsettings: { course: false }", { course: false }],
  ["settings: { errors: code }", { course: false, summary: "commands" }],
  ["settings: { errors: code, summary: stages }", { summary: "stages" }],
])("%j means what it meant, unless a setting says otherwise", (head, settings) => {
  const stages = "stages: [{ slug: ping, cases: [{ name: answers, steps: [PING: +PONG] }] }]";
  expect(loadFiles({ "suite.yml": `${head}\n${stages}` }).settings).toMatchObject(settings);
});
