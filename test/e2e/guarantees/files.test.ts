/** The user's files stay as they were. */
import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { folderWith, respcheck } from "../../support/cli.js";
import { filesIn } from "../../support/precious.js";
import { isolationModes } from "../../support/processes.js";
import { program } from "../../support/programs.js";
import { oneCase } from "../../support/suites.js";

const startRedis = () => `exec ${program("redis-7.2")} --save '' "$@"`;
const fileWith = (text) => `${folderWith({ "suite.yml": text })}/suite.yml`;
const twoCases = () => fileWith(oneCase("- ECHO $n: $n", "each: { n: [a, b] }"));
const data = {
  "dump.rdb": "mine",
  "store.db": "mine",
  "data/store.db": "mine",
  "data/large": "x".repeat(9e6),
};
const clobber =
  "for file in dump.rdb store.db data/store.db linked; do : > $file; done; rm data/large; chmod 600 store.db";

describe.each(Object.entries(isolationModes))("in mode %s", (mode, environment) => {
  it.each([
    ["run", "", () => ["run", "--suite", twoCases()]],
    ["run, after a slow start", "sleep 0.5;", () => ["run", "--suite", twoCases()]],
    ["record", "sleep 0.5;", () => ["record", twoCases(), "--reference", "sh your_program.sh"]],
    ["audit", "sleep 0.5;", () => ["audit", "--suite", fileWith(oneCase("- PING: +PONG"))]],
  ])("what a server writes as it starts does not reach the project under %s", async (_, delay, argsOf) => {
    const cwd = folderWith({
      ...data,
      "your_program.sh": `${delay} ${clobber}; rm dump.rdb; ${startRedis()}`,
    });
    fs.symlinkSync(`${cwd}/data/store.db`, `${cwd}/linked`);
    const before = filesIn(cwd);
    const { exitCode, stdout, stderr } = await respcheck(argsOf(), { cwd, env: environment() });
    expect(exitCode, `${stdout}${stderr}`).toBe(0);
    expect(filesIn(cwd)).toEqual(before);
  });

  /** The script notes each build outside the project and /tmp. */
  async function buildsInTwoRuns(files, onTestFinished) {
    const outside = fs.mkdtempSync("/var/tmp/test-");
    onTestFinished(() => fs.rmSync(outside, { recursive: true }));
    const log = `${outside}/builds`;
    const build = `sleep 1.7; mkdir -p out; echo new > out/server; echo built >> ${log}`;
    const project = folderWith({
      ...files,
      "your_program.sh": `grep -qs new out/server || { ${build}; }\n${startRedis()}`,
    });
    for (const _ of [1, 2])
      expect(
        (await respcheck(["run", project, "--suite", twoCases()], { env: environment() })).exitCode,
      ).toBe(0);
    return [fs.readFileSync(log, "utf8"), fs.readFileSync(`${project}/out/server`, "utf8")];
  }

  it("a script that builds at each launch keeps its new files for the next run", async ({
    onTestFinished,
  }) => {
    expect(await buildsInTwoRuns({}, onTestFinished)).toEqual(["built\n", "new\n"]);
  });

  it("a script that rebuilds an old file does so once a run, and the old file stays", async ({
    onTestFinished,
  }) => {
    expect(await buildsInTwoRuns({ "out/server": "old\n" }, onTestFinished)).toEqual([
      "built\nbuilt\n",
      "old\n",
    ]);
  });

  it("a folder that is too large to copy is not written to", async () => {
    const project = folderWith({ "data/huge": "", "your_program.sh": `true > data/huge; ${startRedis()}` });
    fs.truncateSync(`${project}/data/huge`, 2 ** 30);
    const { exitCode, stderr } = await respcheck(["run", project, "--suite", twoCases()], {
      env: environment(),
    });
    expect([exitCode, stderr]).toEqual(
      mode === "none" ? [2, expect.stringContaining("data is too large to copy")] : [0, ""],
    );
    expect(fs.statSync(`${project}/data/huge`).size).toBe(2 ** 30);
  });
});

it("doctor leaves the project as it was", async () => {
  const cwd = folderWith({
    ...data,
    "your_program.sh": `sleep 0.5; ${clobber}; rm dump.rdb linked; ${startRedis()}`,
  });
  const before = filesIn(cwd);
  expect((await respcheck(["doctor"], { cwd })).exitCode).toBe(0);
  expect(filesIn(cwd)).toEqual(before);
});

it("says before it starts that a script which names the project's full path can write to it without bubblewrap", async () => {
  const project = folderWith();
  fs.writeFileSync(`${project}/your_program.sh`, `ls ${project}; ${startRedis()}`);
  const { stdout } = await respcheck(["run", project, "--suite", twoCases(), "--no-sandbox"]);
  expect(String(stdout).split("\n")[0]).toContain("is written for real");
});

it.each([
  ["the baseline", "run --baseline known.yml --report json=known.yml"],
  ["a file of the suite", "run --suite suite.yml --report junit=./groups.yml"],
  ["needed to start the server", "run --report html=your_program.sh"],
  ["--report json", "run --report json=out --report tap=sub/../out"],
  ["a report to compare", "compare a.json --report html=a.json"],
])("refuses an output that is also %s", async (role, line) => {
  const cwd = folderWith({
    "known.yml": "version: 1\n",
    "suite.yml": `import: groups.yml\n${oneCase("- use: ping")}`,
    "groups.yml": "groups: { ping: [PING: +PONG] }\n",
    "your_program.sh": startRedis(),
    "a.json": "{}",
  });
  const before = filesIn(cwd);
  const { exitCode, stderr } = await respcheck(line.split(" "), { cwd });
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining(`which is also ${role}`)]);
  expect(filesIn(cwd)).toEqual(before);
});
