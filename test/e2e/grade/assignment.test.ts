/** docs/grading.md, step by step, on a Canvas download with every accident that a class has. */
import fs from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { type Student, studentFiles } from "../../../fixtures/student/files.js";
import { filesInZip, itemsOf, zipOf } from "../../support/archives.js";
import { canvasImport, canvasRecipient } from "../../support/lms-models.js";
import { classOf } from "./class.js";

const secret = "sesame";
const suite = `
slug: project
name: Redis project
settings: { port: default }
groups:
  probe: [{ ECHO ${secret}: ${secret} }]   # ${secret}
  greet: [{ ECHO hello: hello }]
stages:
  - slug: ping-pong
  - slug: echoes
    description_md: Answer \`ECHO\` with <text>.
    cases:
      - { name: echoes a word, steps: [use: greet] }
      - { name: echoes another, hidden: true, steps: [use: probe] }
  - slug: stores
    cases: [{ name: stores a value, steps: [{ SET k v: +OKAY }] }]
`;
const scoring =
  "title: Redis project\ntotal: 100\nstages: { ping-pong: 2, rpush: 9 }\npartial: [echoes]\nrequired: [ping-pong, rpush]\n";

const people = [
  "Lee, Ann",
  "Wu, Bo",
  "Day, Cy",
  "Roy, Di",
  "Eco, Ed",
  "Fox, Flo",
  "Gil, Gus",
  "Ho, Hal",
  "Ito, Ida",
  "Šimić, Jo",
];
const users = people.map((name, index) => ({ name, id: `${101 + index}`, files: [`${9101 + index}`] }));
const roster = [
  "Student,ID,SIS Login ID,Group,Redis project (4711)",
  "Points Possible,,,,50.00",
  ...users.map(
    ({ name, id }, index) => `"${name}",${id},u${id},${index === 1 || index === 2 ? "Team Red" : ""},`,
  ),
].join("\r\n");

/** `by` makes each student's files their own. The server prints all that it receives. */
const project = (by: string, student: Student = {}) => {
  const files = studentFiles("redis", { ...student, before: `# ${by}\n${student.before ?? ""}` });
  files["redis/server.cjs"] = files["redis/server.cjs"].replace(
    "function answer(request) {",
    "$&console.log(request);",
  );
  return zipOf(itemsOf(files));
};
const download = {
  "leeann_LATE_101_9101_redis.zip": zipOf(itemsOf({ "redis.zip": project("ann") })),
  "teamred_102_9102_redis.zip": project("red", { knows: "PING,ECHO" }),
  "roydi_104_9104_redis.zip": project("di", { build: "echo 'main.c:1: error' && false" }),
  "ecoed_105_9105_redis.zip": project("ed", { knows: "" }),
  "ecoed_105_9205_redis-1.zip": project("ann"),
  "foxflo_106_9106_your_program-1.sh": "#!/bin/sh\nKNOWS=PING exec node server.cjs\n",
  "foxflo_106_9206_server.cjs": fs
    .readFileSync(new URL("../../../fixtures/student/server.cjs", import.meta.url), "utf8")
    .replace("function answer(request) {", "$&console.log(request);"),
  "gilgus_107_9107_redis.zip": project("gus").subarray(0, 300),
  "hohal_108_9108_essay.txt": "No code.",
};

const { root, run, read, write, rows, report } = classOf(
  {},
  {
    "suite.yml": suite,
    "scoring.yml": scoring,
    "roster.csv": roster,
    "submissions.zip": zipOf(itemsOf(download)),
    "adjustments.csv":
      "Student;Add;Penalty;Score;Comment\nu101;;10%;;One day late\nTeam Red;2,5;;;\nDay, Cy;;;60;Agreed in person\n109;;;EX;\n",
    ...studentFiles("student", { knows: "PING" }),
  },
);
const assignment = ["--suite", "suite.yml", "--scoring", "scoring.yml"];
const grade = (...args: string[]) =>
  run(["grade", "submissions.zip", "--out", "out", ...assignment, "--handout", "suite.yml", ...args]);
const column = (heading: string) => rows().map((row) => row[heading]);
const pageOf = (folder: string) => read(`out/${folder}/feedback.html`);

describe("the handout", () => {
  beforeAll(() => run(["handout", ...assignment, "--out", "handout"]));

  it("has the lessons and their points", () => {
    expect(read("handout/index.html")).toMatch(
      /50 points · required.*Answer <code>ECHO<\/code> with &lt;text&gt;/s,
    );
  });

  it("has nothing of the hidden case but its name", () => {
    expect(read("handout/index.html")).toContain("echoes another");
    expect(read("handout/index.html") + read("handout/suite.yml")).not.toContain(secret);
  });
});

describe("grading", () => {
  let result;
  beforeAll(async () => {
    result = await grade("--roster", "roster.csv");
  });

  it("gives each student their score", () => {
    expect(result.exitCode, result.stderr).toBe(0);
    expect(rows().map(({ Name, Status, Score, Flags }) => [Name, Status, Score, Flags].join(" | "))).toEqual([
      "Lee, Ann | graded | 75 | identical to another submission",
      "Wu, Bo | graded | 75 | ",
      "Day, Cy | graded | 75 | ",
      "Roy, Di | graded | 0 | the build failed",
      "Eco, Ed | graded | 75 | holds several versions; identical to another submission",
      "Fox, Flo | graded | 50 | has files that Canvas renamed",
      "Gil, Gus | refused | 0 | nothing could be unpacked",
      "Ho, Hal | graded | 0 | no spawn script was found",
      "Ito, Ida | missing | 0 | ",
      "Šimić, Jo | missing | 0 | ",
    ]);
  });

  it("marks late work", () => {
    expect(column("Late").slice(0, 2)).toEqual(["yes", ""]);
  });

  it("puts a failed build and a case that nobody passes before the instructor", () => {
    for (const text of [result.stdout, read("out/index.html")])
      expect(text).toMatch(/Needs your attention.*Roy, Di.*main.c:1: error.*Nobody passes.*stores a value/s);
  });

  it("keeps a hidden case's commands and the server's output from the student", () => {
    expect(JSON.stringify(report("foxflo_106"))).toContain(secret);
    expect(pageOf("foxflo_106")).toContain("echoes another");
    expect(pageOf("foxflo_106")).not.toContain(secret);
  });

  it("records what an appeal needs", () => {
    expect(pageOf("foxflo_106")).toMatch(
      /Graded on \d{4}-.* with respcheck \d.* node: v\d+.*fingerprint is <code>[0-9a-f]{64}/s,
    );
  });

  it("gives repeat lines that work in the student's folder", async () => {
    fs.copyFileSync(`${root}/handout/suite.yml`, `${root}/student/suite.yml`);
    const [, line] = /respcheck (run --suite suite.yml --stage echoes[^<\n]*)/.exec(pageOf("foxflo_106"))!;
    const { stdout, exitCode } = await run(line.split(" "), { cwd: `${root}/student` });
    expect([exitCode, stdout]).toEqual([1, expect.stringContaining("ECHO hello")]);
  });
});

describe("adjusting", () => {
  let result;
  beforeAll(async () => {
    write("suite.yml", `# A comment.\n${suite}`);
    result = await grade("--adjustments", "adjustments.csv", "--suite", `${root}/suite.yml`);
  });

  it("grades nothing again for a comment or another path", () => {
    expect(result.stderr).toContain("Keeping 7 of 7 results");
  });

  it("changes the scores", () => {
    expect(column("Score")).toEqual(["67.5", "77.5", "60", "0", "75", "50", "0", "0", "EX", "0"]);
  });

  it("tells each student of their own adjustment alone", () => {
    expect(pageOf("leeann_101")).toMatch(/67.5 of 100 points.*10% off.*One day late/s);
    expect(pageOf("teamred_102")).toContain("77.5 of 100 points");
    expect(pageOf("teamred_102")).not.toContain("Agreed in person");
  });
});

describe("correcting a case, and going back to Canvas", () => {
  let result;
  let before;
  beforeAll(async () => {
    before = report("leeann_101");
    write("suite.yml", suite.replace("+OKAY", "+OK"));
    result = await grade("--gradebook", "canvas", "--feedback-zip", "canvas");
  });

  it("runs only that stage again", () => {
    expect(result.stderr).toContain("Running stores again");
    expect(report("leeann_101").stages.slice(0, 2)).toEqual(before.stages.slice(0, 2));
  });

  it("lists whose score moved, and why", () => {
    expect(result.stdout.match(/^.*→.*$/gm)).toEqual([
      "  · Lee, Ann (leeann_101): 67.5 → 90: now passes stores (its cases changed).",
      "  · Eco, Ed (ecoed_105): 75 → 100: now passes stores (its cases changed).",
    ]);
  });

  it("posts scaled grades, and leaves alone those without a verdict", () => {
    const grades = canvasImport(read("out/grades-canvas.csv"), {
      users,
      id: "4711",
      grades: { "Gil, Gus": 30, "Šimić, Jo": "EX" },
    });
    expect(people.map((name) => grades[name])).toEqual([45, 38.75, 30, 0, 50, 25, 30, 0, "EX", "EX"]);
  });

  it("returns each page to its submission", async () => {
    const files = await filesInZip(fs.readFileSync(`${root}/out/feedback-canvas.zip`));
    const received = Object.entries(files).map(([name, page]) => [
      canvasRecipient(name, users),
      /class="subject">([^<]*)/.exec(page)![1],
    ]);
    expect(received).toEqual([
      ["Lee, Ann", "Lee, Ann"],
      ["Wu, Bo", "Wu, Bo · Day, Cy"],
      ...people.slice(3, 8).map((name) => [name, name]),
    ]);
  });
});

describe("one student's late work, after the deadline", () => {
  const late = () => ["grade", "late", "--out", "out", ...assignment];
  beforeAll(() => {
    fs.mkdirSync(`${root}/late`);
    fs.writeFileSync(`${root}/late/simicjo_LATE_110_9110_redis.zip`, project("jo"));
  });

  it("does not take the place of the class", async () => {
    expect(await run(late())).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining("holds another class"),
    });
  });

  it("is added with --only, and --reveal shows the hidden case", async () => {
    await run([...late(), "--only", "Jo Simic", "--reveal"]);
    expect(column("Score")).toEqual(["90", "77.5", "60", "0", "100", "50", "0", "0", "EX", "100"]);
    expect(read("out/grades-canvas.csv")).toContain('"Šimić, Jo",110,,u110,,50');
    expect(pageOf("foxflo_106")).toContain(secret);
  });
});
