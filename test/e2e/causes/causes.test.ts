import fs from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { buildTenFaults, unrelatedFaults } from "../../../bench/ten-faults.js";
import { faults } from "../../../fixtures/faulty/faults/index.js";
import { folderWith, respcheck, run } from "../../support/cli.js";
import { runText, scripted } from "../../support/suites.js";
import { runCourse } from "../course/run-course.js";

it("gives ten unrelated faults in one server ten causes", async () => {
  const folder = folderWith();
  const command = await buildTenFaults(folder);
  const stages = faults.filter(({ name }) => unrelatedFaults.includes(name)).map(({ stage }) => stage);
  const script = command.replace("server.cjs", `${folder}/server.cjs`);
  const { report } = await runCourse(["--stage", stages.join(), "--keep-going"], script);
  expect(report.causes).toHaveLength(10);
});

describe("Kvrocks", () => {
  const kvrocks = [
    "fixtures/real/kvrocks",
    "--suite",
    "compat",
    "--stage",
    "zdiff,touch,expire,llen",
    "--jobs",
    "1",
  ];
  let result;
  beforeAll(async () => {
    result = await run(kvrocks);
  });

  it("has its crash first, with the line of its log that tells", () => {
    const [opening, , crash, ...rest] = result.stdout
      .split("\n")
      .filter((line) => !line.startsWith("No sandbox"));
    expect(opening).toMatch(
      /^kvrocks [\d.]+ against redis-7.0: \d+ of \d+ cases pass. \d+ failures have \d+ causes/,
    );
    expect(crash).toMatch(/^crash +ZDIFF can crash the server/);
    expect(rest.slice(0, 3).join("\n")).toMatch(/ZDIFF 0 x\n.*\n.*Segmentation fault/);
  });

  it("has every failed case in exactly one cause", () => {
    const failed = result.report.stages.flatMap(({ slug, cases }) =>
      cases.filter(({ status }) => status === "failed").map(({ name }) => `${slug} ${name}`),
    );
    const grouped = result.report.causes.flatMap(({ cases }) =>
      cases.map(({ stage, name }) => `${stage} ${name}`),
    );
    expect(grouped.sort()).toEqual(failed.sort());
  });

  it("has a missing option called unsupported, with a link to the command", () => {
    expect(result.failures.find(({ evidence }) => evidence.lacks === "option")).toMatchObject({
      kind: "unsupported",
      documentation: "https://redis.io/docs/latest/commands/expire/",
    });
  });

  it("shows one cause in full, under the id that another selection gave it", async () => {
    const { id } = result.report.causes.find(({ title }) => title.endsWith("TOUCH"));
    const { stdout } = await respcheck(["run", ...kvrocks.slice(0, 4), "touch", "--cause", id]);
    expect(stdout).toMatch(
      /^unsupported +The server does not support TOUCH.*redis-cli .*Its cases:\n +touch · /ms,
    );
  });
});

const pinging = "settings: { server: reused }\ncases:\n  - { name: ping, steps: [ECHO a: a] }";

it("calls a silent death that takes seconds a crash", async () => {
  const dying = `serve((socket, data) => {
    if (!data.includes("ECHO")) return socket.write("+OK\\r\\n");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3500);
    process.exit(1);
  })`;
  const { failures } = await runText(pinging, scripted(dying));
  expect(failures).toMatchObject([{ kind: "crashed" }]);
});

it.each([
  ["yes", "log"],
  ["no", "snapshot"],
])("takes a restart with --appendonly %s to load a %s", async (setting, loadedFrom) => {
  const steps = `[{ start: server, args: [--appendonly, "${setting}"] }, restart: server, GET key: gone]`;
  const { failures } = await runText(`cases: [{ name: reads, steps: ${steps} }]`);
  expect(failures).toMatchObject([{ evidence: { loadedFrom } }]);
});

it("finds a flaky case in an update, and is then green whichever way it goes", async () => {
  const file = `${folderWith()}/known.yml`;
  const text = "cases:\n  - { name: coin, vars: { n: { integer: [0, 1] } }, steps: [PING: { integer: $n }] }";
  const server = [...scripted('serve((socket) => socket.write(":1\\r\\n"))'), "--baseline", file];
  await runText(text, [...server, "--seed", "1", "--update-baseline"]);
  expect(fs.readFileSync(file, "utf8")).toMatch(/flaky:\n.*\n +coin:/);
  expect((await runText(text, [...server, "--seed", "2"])).exitCode).toBe(0);
});
