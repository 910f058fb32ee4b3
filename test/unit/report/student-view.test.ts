import { expect, test } from "vitest";
import { renderRun as gradescope } from "../../../src/report/gradescope.js";
import { renderRun as page } from "../../../src/report/html.js";
import { renderClass as junit } from "../../../src/report/junit.js";
import { renderClass as markdown } from "../../../src/report/markdown.js";
import { concealClass, studentView } from "../../../src/report/student-view.js";
import { summariesOf } from "../../../src/results/tally.js";

const secret = "sesame";

function graded(stageSettings: object, status = "failed", kind = "crashed") {
  const shown = { bytes: secret, description: secret };
  const repeat = "respcheck run --stage own --seed 1";
  const failure = {
    kind,
    message: secret,
    step: secret,
    expected: shown,
    received: shown,
    hints: [secret],
    output: [secret],
    reproduce: [secret],
    file: "/home/prof/suite.yml",
    repeat,
  };
  const result = {
    name: "opens",
    level: "course",
    status,
    durationMs: 1,
    failure,
    transcript: [{ atMs: 0, source: "client", kind: "sent", text: secret }],
  };
  const stage = { slug: "own", name: "Own", extension: "base" };
  const report: any = {
    schema: 1,
    suite: "s",
    seed: 1,
    candidate: "ann",
    durationMs: 1,
    ...summariesOf([{ ...stage, aliases: [], status, durationMs: 1, cases: [result] } as any]),
  };
  const score = { status, points: 0, failure: { kind, message: secret, case: "opens" } };
  const isErrored = status === "errored";
  const student = {
    name: "Ann",
    ids: {},
    status: isErrored ? status : "graded",
    reason: isErrored ? secret : undefined,
    score: 0,
    maximum: 1,
    flags: [],
    stages: [score],
  };
  const grade: any = { stages: [{ ...stage, points: 1, ...stageSettings }], student };
  return { report, grade };
}

const asClass = ({ stages, student }) =>
  concealClass({
    schema: 1,
    suite: "s",
    seed: 1,
    directory: "",
    stages,
    students: [student],
    unpassed: [{ stage: "own", cases: ["opens"], message: secret }],
  });
const files = {
  page: ({ report, grade }) => page(report, grade),
  gradescope: ({ report, grade }) => gradescope(report, grade),
  junit: ({ grade }) => junit(asClass(grade)),
  markdown: ({ grade }) => markdown(asClass(grade)),
};

test.each(
  Object.keys(files).flatMap((name) => [
    [name, "failed"],
    [name, "errored"],
  ]),
)("%s tells nothing of a hidden case that %s, until it is revealed", (name, status) => {
  expect(files[name](graded({ hidden: ["opens"] }, status))).not.toContain(secret);
  expect(files[name](graded({ hidden: ["opens"], revealed: true }, status))).toContain(secret);
});

test("a build that failed is shown, though a hidden case carries it", () => {
  expect(files.page(graded({ hidden: ["opens"] }, "failed", "build-failed"))).toContain(secret);
});

test.each([
  [{}, "respcheck run --stage own --seed 1"],
  [{ suite: "course" }, "respcheck run --stage own --seed 1"],
  [{ suite: "my tests.yml" }, "respcheck run --suite 'my tests.yml' --stage own --seed 1"],
  [{ suite: null }, undefined],
  [{ suite: "suite.yml", hidden: ["opens"], revealed: true }, undefined],
])("for a stage with %j the repeat line is %j", (settings, repeat) => {
  const { report, grade } = graded(settings);
  expect(studentView(report, grade).report.stages[0].cases[0].failure!.repeat).toBe(repeat);
});

test("a visible case does not quote its line of a file that has hidden cases", () => {
  const { report, grade } = graded({ hidden: ["another"] });
  expect(studentView(report, grade).report.stages[0].cases[0].failure).toMatchObject({
    message: secret,
    step: undefined,
  });
});
