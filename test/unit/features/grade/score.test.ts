import { expect, test } from "vitest";
import { rubricOf, scoreOf } from "../../../../src/features/grade/score.js";
import { readScoringFile } from "../../../../src/features/grade/scoring-file.js";
import { folderWith } from "../../../support/cli.js";

const suite = [
  { slug: "ping", aliases: ["rg2"], name: "Ping", extension: "base" },
  ...["rpush", "lpush", "lpop"].map((slug) => ({ slug, aliases: [], name: slug, extension: "lists" })),
  { slug: "multi", aliases: [], name: "Multi", extension: "transactions" },
];
const graded: any[] = suite.slice(0, 4).map((stage) => ({ ...stage, cases: [{ level: "course" }] }));

function rubric(yaml: string) {
  const file = `${folderWith({ "scoring.yml": yaml })}/scoring.yml`;
  return rubricOf(readScoringFile(file, suite), "course", graded);
}

const statuses = { p: "passed", f: "failed", e: "errored", s: "skipped", b: "failed" };

/** One word a stage: the status of its first case, then of its strict cases, or in capitals of more course cases. */
function score(yaml: string, words: string) {
  const results = words.split(" ").map((word, index) => {
    const cases = [...word].map((letter, at) => ({
      name: `case ${at}`,
      level: at === 0 || letter < "a" ? "course" : "strict",
      status: statuses[letter.toLowerCase()],
      failure: "feEb".includes(letter)
        ? { kind: letter === "b" ? "build-failed" : "mismatch", message: "No." }
        : undefined,
    }));
    return { ...graded[index], status: cases[0].status, cases };
  });
  return scoreOf(results as any, rubric(yaml));
}

test.each([
  ["default: 1", "p p f s", { score: 2, maximum: 4, status: "graded" }],
  ["default: 2.5", "p p f f", { score: 5, maximum: 10 }],
  ["stages: { rg2: 7, multi: 50 }", "p f f f", { score: 7, maximum: 10 }],
  ["extensions: { lists: 10 }", "f p p p", { score: 10, maximum: 11 }],
  ["extensions: { lists: 10 }", "f p f f", { score: 3.33 }],
  ["extensions: { lists: 10 }\nstages: { lpop: 0 }", "f p f p", { score: 5, maximum: 11 }],
  ["strict: 0.25", "ppp ppf fp p", { score: 3.25, maximum: 4, extraCredit: 0.25 }],
  ["required: [rg2]", "p p f f", { score: 2 }],
  [
    "required: ping\nstrict: 1",
    "f pp p p",
    { score: 0, extraCredit: 0, reason: expect.stringContaining("did not pass: ping") },
  ],
  [
    "required: ping",
    "e p p p",
    { status: "errored", score: 3, reason: "The grader could not judge ping. No." },
  ],
  ["strict: 1", "pe p p p", { status: "errored" }],
  ["required: [multi]", "p p f f", { score: 2 }],
  ["total: 100", "p p p f", { score: 75, maximum: 100 }],
  ["total: 100\nstages: { ping: 0 }", "p p p p", { score: 100, maximum: 100 }],
  ["total: 100\nstrict: 0.5", "pp f f f", { score: 37.5, extraCredit: 12.5 }],
  ["default: 3", "fPP p f f", { score: 3 }],
  ["default: 3\npartial: true", "fPP fP p f", { score: 6.5 }],
  ["default: 3\npartial: [rg2]", "fPPp fP f f", { score: 2 }],
  ["default: 3", "fE p p p", { status: "graded" }],
  ["partial: true", "fE p p p", { status: "errored" }],
  ["required: ping", "b s s s", { score: 0, reason: "No stage passed, because the build failed." }],
])("with %j, %s", (yaml, words, expected) => {
  expect(score(yaml, words)).toMatchObject(expected);
});

test("keeps the failure of the course case", () => {
  expect(score("default: 1", "f pf p p").stages.map(({ failure }) => failure?.case)).toEqual([
    "case 0",
    undefined,
    undefined,
    undefined,
  ]);
});

test.each([
  ["stages:\n  pign: 2", /there is no stage pign.*scoring.yml:2:3.*did you mean ping\?/s],
  ["extension: {}", "did you mean extensions?"],
  ["stages: { ping: 1, rg2: 2 }", "ping has points already"],
  ["default: 1,5", /such as 2 or 0.5.*scoring.yml:1:10/s],
  ["\n", "this file is empty"],
  ["title:\u00a0a\ndefault: 2", /this is a no-break space.*scoring.yml:1:7/s],
  ["default: -1", "points are a number from 0"],
  ["strict:", "points are a number from 0"],
  ["stages: [ping]", "stages must be a map, not a list"],
  ["total: 0", "total must be above 0"],
  ["total: 100\ndefault: 0", "cannot be scaled"],
  ["partial: [pign]", "did you mean ping?"],
  ["default: 1\ndefault: 2", /the key default stands twice.*scoring.yml:2:1/s],
  ["default: x\nstrict: y", /:1:10.*:2:9/s],
])("refuses %j", (yaml, message) => {
  expect(() => rubric(yaml)).toThrow(message);
});
