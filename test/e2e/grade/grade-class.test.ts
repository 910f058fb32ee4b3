import fs from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { studentFiles } from "../../../fixtures/student/files.js";
import { itemsOf, tarOf, zipOf } from "../../support/archives.js";
import { folderWith } from "../../support/cli.js";
import { classOf, markedSeconds, patiently, processesNaming } from "./class.js";

const zipped = (knows?: string) => zipOf(itemsOf(studentFiles("work/redis", { knows })));

test("grades a class as it is handed in, on the course's stages", async () => {
  const { root, read, run, scores, rows, has, failure } = classOf(
    { "Zoë Roux": {}, "=1+1": { knows: "PING" }, broken: { build: "echo 'main.c:1: error' && false" } },
    {
      "submissions/redis-alee.zip": zipped("PING,ECHO"),
      "submissions/bwu.tar.gz": gzipSync(tarOf(itemsOf(studentFiles("redis")))),
      "submissions/corrupt.zip": zipped().subarray(0, 200),
      "submissions/essay/notes.txt": "",
      "submissions/README.txt": "",
      "roster.csv": "Name;Username\nAnn Lee;alee\nBo Wu;bwu\nCy Day;cday\nRoux, Zoë;zr\n",
      "scoring.yml": "stages: { la7: 10 }\n",
    },
  );
  fs.renameSync(`${root}/submissions/Zoë Roux`, Buffer.from(`${root}/submissions/Zoë Roux`, "latin1"));
  const selection = [
    "--stage",
    "ping-pong,echo,set_get",
    "--roster",
    "roster.csv",
    "--scoring",
    "scoring.yml",
  ];
  const { exitCode, stdout, stderr } = await run([
    "grade",
    "submissions",
    "--out",
    "out",
    ...selection,
    "--gradebook",
    "canvas",
  ]);
  expect(scores()).toEqual({
    "Ann Lee": 2,
    "Bo Wu": 12,
    "Cy Day": "missing",
    "Roux, Zoë": 12,
    "'=1+1": 1,
    broken: 0,
    corrupt: "refused",
    essay: 0,
  });
  expect(exitCode).toBe(0);
  expect(rows().filter(({ Flags }) => Flags.includes("not on the roster"))).toHaveLength(4);
  expect(
    ["index.html", "grades-canvas.csv", "Zoë Roux/feedback.html"].filter((file) => !has(`out/${file}`)),
  ).toEqual([]);
  expect([failure("broken").output, failure("essay").kind]).toEqual([["main.c:1: error"], "no-script"]);
  expect(failure("corrupt").message).toContain("The archive is damaged");
  expect(read("out/corrupt/feedback.html")).toContain("The archive is damaged");
  expect(stdout).toMatch(/Handed in nothing:\n {2}· Cy Day/);
  expect(stderr).toContain("README.txt");
});

test("grades an LMS's download as one archive", async () => {
  const download = zipOf([
    ...itemsOf({ "leeann_1234_98765_redis.zip": zipped() }),
    { name: "link", symlink: "/etc" },
  ]);
  const { run, read } = classOf(
    {},
    { "canvas.zip": download, "roster.csv": 'Student,ID\n"Lee, Ann",1234\n' },
  );
  await run([
    "grade",
    "canvas.zip",
    "--out",
    "out",
    "--suite",
    "suite.yml",
    "--roster",
    "roster.csv",
    "--gradebook",
    "canvas",
  ]);
  expect(read("out/grades-canvas.csv").split("\n").slice(2)).toEqual(['"Lee, Ann",1234,,,,2', ""]);
});

test("a missing toolchain is no zero, and the same command grades it once it is there", async () => {
  const { grade, rows, scores } = classOf({
    ann: { build: "odin build ." },
    bo: { build: "./mistyped" },
  });
  const { exitCode, stdout } = await grade();
  expect(exitCode).toBe(3);
  expect(stdout).toMatch(/ann: .*odin is needed/);
  expect(rows()).toMatchObject([
    { Status: "errored", Score: "" },
    { Status: "graded", Score: "0" },
  ]);

  const tools = folderWith();
  fs.chmodSync(tools, 0o755);
  fs.writeFileSync(`${tools}/odin`, "#!/bin/sh\n", { mode: 0o755 });
  expect((await grade([], { env: { PATH: `${tools}:${process.env.PATH}` } })).exitCode).toBe(0);
  expect(scores()).toEqual({ ann: 2, bo: 0 });
});

test("what errored is tried again in the same run, and what failed is not", async () => {
  const marks = folderWith();
  const firstTime = (name: string, line: string) => ({
    build: `mkdir ${marks}/${name} && ${line}; exit $(($? == 1 ? 0 : $?))`,
  });
  const { grade, scores } = classOf({
    ann: firstTime("ann", "odin"),
    bo: firstTime("bo", "exit 2"),
  });
  await grade(["--no-sandbox"]);
  expect(scores()).toEqual({ ann: 2, bo: 0 });
});

test("a zero without a judged case is flagged by what happened, whatever the output says", async () => {
  const words = "echo 'error: failed to download tokio' && exit 1";
  const { grade, rows } = classOf({ ann: { build: words }, bo: { before: words } });
  await grade();
  expect(rows()).toMatchObject([
    { Score: "0", Flags: "the build failed" },
    { Score: "0", Flags: "the server exited as it started" },
  ]);
});

test("grades again only what has changed, with the same seed", async () => {
  const { root, grade, scores, write, read } = classOf(
    { ann: {}, bo: { knows: "PING" } },
    { "scoring.yml": "default: 5" },
  );
  const stamps = () =>
    ["ann", "bo"].map((name) => fs.statSync(`${root}/out/${name}/report.json`, { bigint: true }).mtimeNs);
  await grade(["--seed", "7"]);
  async function regraded(args: string[]) {
    const before = stamps();
    await grade(args);
    return stamps().map((stamp, index) => stamp !== before[index]);
  }

  const feedback = read("out/ann/feedback.html");
  expect(await regraded(["--scoring", "scoring.yml", "--jobs", "1"])).toEqual([false, false]);
  expect(scores()).toEqual({ ann: 10, bo: 5 });
  expect(read("out/ann/feedback.html")).not.toBe(feedback);

  write("submissions/bo/.codecrafters/run.sh", read("submissions/ann/.codecrafters/run.sh"));
  expect(await regraded([])).toEqual([false, true]);
  expect(scores()).toEqual({ ann: 2, bo: 2 });

  write("out/ann/report.json", "{");
  expect(await regraded([])).toEqual([true, false]);
  expect(await regraded(["--seed", "8"])).toEqual([true, true]);
  write("suite.yml", read("suite.yml").replace("+PONG", "+PANG"));
  expect(await regraded([])).toEqual([true, true]);
  expect(await regraded(["--limit", "memory=1GB"])).toEqual([true, true]);
});

test.each([
  ["SIGINT", { exitCode: 130 }],
  ["SIGKILL", { signal: "SIGKILL" }],
])("after %s nothing is left running, and the run resumes", async (signal: any, ending) => {
  const seconds = markedSeconds();
  const { grade, has, scores, write } = classOf({
    ann: { build: `sleep ${seconds}` },
    bo: {},
    cy: { knows: "PING" },
  });
  const env = { TMPDIR: folderWith() };
  const running = grade(["--jobs", "2"], { env });
  await expect
    .poll(
      () => has("out/bo/receipt.json") && has("out/cy/receipt.json") && processesNaming(seconds).length > 0,
      patiently,
    )
    .toBe(true);
  running.kill(signal);
  expect(await running).toMatchObject(ending);
  await expect
    .poll(() => [...processesNaming(seconds), ...fs.readdirSync(env.TMPDIR)], patiently)
    .toEqual([]);
  expect([has("out/ann"), has("out/grades.csv")]).toEqual([false, false]);

  write("submissions/ann/.codecrafters/compile.sh", "true");
  expect((await grade()).stderr).toContain("Keeping 2 of 3 results");
  expect(scores()).toEqual({ ann: 2, bo: 2, cy: 1 });
});

test.each([
  [["nowhere", "--out", "out"], "There is no directory or archive nowhere"],
  [["suite.yml", "--out", "out"], "not a zip, tar or tar.gz"],
  [["submissions/ann", "--out", "out"], "is one project, not a class"],
  [["submissions/ann/.codecrafters", "--out", "out"], "holds no folder, zip file or tarball"],
  [["submissions", "--out", "submissions/out"], "never written to"],
  [["submissions", "--out", "mine"], "mine/grades.csv would be overwritten"],
  [["submissions", "--out", "suite.yml"], "Cannot write"],
  [["submissions", "--out", "out", "--expose", "nowhere"], "--expose nowhere"],
  [["submissions", "--out", "out", "--env", "NOT_SET_ANYWHERE"], "no such variable"],
  [["submissions", "--out", "out", "--gradebook", "excel"], "canvas, moodle"],
])("refuses %j", async (args, message) => {
  const { run, has, read } = classOf({ ann: {} }, { "mine/grades.csv": "mine" });
  const { exitCode, stderr } = await run(["grade", ...args]);
  expect(stderr).toContain(message);
  expect([exitCode, has("out"), has("submissions/out"), read("mine/grades.csv")]).toEqual([
    2,
    false,
    false,
    "mine",
  ]);
});
