import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { makesRunRed } from "../../../../src/report/outcome.js";
import { Baseline } from "../../../../src/suite/baseline.js";
import { commandStage, crashOf, failureOf } from "../../../support/failures.js";
import { scratchFolder } from "../../../support/sample-reports.js";

const folder = scratchFolder();
let files = 0;

const wrong = failureOf("GET a", "$1|a", "$1|b");
const otherValue = failureOf("GET c", "$1|c", "$2|dd");
const integer = failureOf("GET a", "$1|a", ":1");
const crash = crashOf("GET a");
const pass = undefined;

const get = (cases) => commandStage("GET", cases);
const suiteOf = (stage, slug = "compat") => ({
  slug,
  stages: [
    {
      slug: stage.slug,
      cases: stage.cases.map(({ name }) => ({ name, internals: name.startsWith("encoding") })),
    },
  ],
});

function baselineWith(text = "") {
  const file = `${folder}/${files++}.yml`;
  fs.writeFileSync(file, text);
  const mark = (stage) => new Baseline(file).judgeOf(suiteOf(stage)).mark(stage, false).cases;
  return {
    file,
    mark,
    text: () => fs.readFileSync(file, "utf8"),
    edit: (from, to) => fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace(from, to)),
    update: (...runs) =>
      new Baseline(file, true).update(
        suiteOf(runs[0]),
        runs.map((stage) => [stage]),
      ),
    /** For each case `green`, or what is red about it. */
    verdicts: (stage) =>
      mark(stage).map((result) => (makesRunRed(result) ? (result.change ?? result.status) : "green")),
  };
}

describe.each([
  ["names", {}],
  ["codes", { w: wrong, x: wrong, y: wrong, z: wrong }],
])("a cause that lists its cases' %s", (_, more) => {
  it.each([
    ["the same failure with other values", { a: otherValue }, "green"],
    ["another way of failing", { a: integer }, "changed"],
    ["a crash", { a: crash }, "changed"],
    ["a known case that passes", { a: pass }, "passed"],
    ["one more case with the known cause", { b: wrong }, "regression"],
    ["a case that no update has seen", { c: wrong }, "new-case"],
  ])("judges %s", async (_, cases, verdict) => {
    const baseline = baselineWith();
    await baseline.update(get({ a: wrong, b: pass, ...more }));
    expect(baseline.verdicts(get(cases))).toEqual([verdict]);
  });

  it("is not changed by a second update", async () => {
    const baseline = baselineWith();
    await baseline.update(get({ "007": wrong, "a: #1, b": integer, ...more }));
    const first = baseline.text();
    await baseline.update(get({ "007": wrong, "a: #1, b": integer, ...more }));
    expect(baseline.text()).toBe(first);
  });
});

it("accepts a whole cause with one reason, and no other cause", async () => {
  const baseline = baselineWith();
  await baseline.update(get({ a: wrong }));
  baseline.edit(/reason: "".*/, "reason: On purpose., cases: all }");
  await baseline.update(get({ a: wrong }));
  expect(baseline.verdicts(get({ a: pass, b: wrong, c: integer }))).toEqual(["green", "green", "new-case"]);
  expect(baseline.mark(get({ b: wrong }))[0]?.known).toEqual({ reason: "On purpose." });
});

it("finds a flaky case, which may then pass or fail but not crash", async () => {
  const baseline = baselineWith();
  await baseline.update(get({ a: pass }), get({ a: wrong }));
  expect([pass, wrong, integer, crash].flatMap((a) => baseline.verdicts(get({ a })))).toEqual([
    "green",
    "green",
    "green",
    "changed",
  ]);
});

it.each([
  ["commands: [get]", "a", "GET a"],
  ["commands: { CLIENT: why }", "a", "CLIENT TRACKING on; GET a"],
  ["commands: [CONFIG SET maxmemory]", "a", "CONFIG SET maxmemory 1"],
  ["groups: [Lists]", "a", "GET a"],
  ["features: [RESP3]", "a", "HELLO 3; GET a"],
  ["features: [databases]", "a", "SELECT 1; GET a"],
  ["features: [internals]", "encoding", "GET a"],
])("lets %s excuse a failure, but no crash", (declined, name, lines) => {
  const baseline = baselineWith(`version: 2\ndeclined:\n  ${declined}\n`);
  const failures = [failureOf(lines, ":1", ":2"), crashOf(lines)];
  expect(failures.flatMap((failure) => baseline.verdicts(get({ [name]: failure })))).toEqual([
    "green",
    "failed",
  ]);
});

it("does not rely on a pass about internals that differ", async () => {
  const baseline = baselineWith();
  await baseline.update(get({ "encoding 1": wrong, "encoding 2": pass, a: pass }));
  expect(baseline.verdicts(get({ "encoding 2": wrong, a: wrong }))).toEqual(["green", "regression"]);
});

it("excuses nothing that is not declined", () => {
  const baseline = baselineWith(
    "declined: { commands: [GETEX, GET NX], groups: [sets], features: [resp3, databases, internals] }",
  );
  expect(baseline.verdicts(get({ a: wrong }))).toEqual(["failed"]);
});

describe("version 1", () => {
  const text = `# top
version: 1
differences:
  # above a stage
  get:
    # above a case
    a: own reason # beside it
    b: shared
    c: shared
    d:
  other:
    e: not run
`;
  const stage = get({ a: wrong, b: integer, c: integer, d: wrong });

  it("accepts any failure of a listed case", () => {
    expect(baselineWith(text).verdicts(get({ a: crash, z: wrong }))).toEqual(["green", "failed"]);
  });

  it("still lists a stage after the migration", async () => {
    const baseline = baselineWith("differences: { get: { a: } }");
    await baseline.update(get({ a: wrong }));
    expect(["get", "set"].map((slug) => new Baseline(baseline.file).listsStage(slug))).toEqual([true, false]);
  });

  it("is migrated with every reason and comment", async () => {
    const baseline = baselineWith(text);
    await baseline.update(stage);
    expect(baseline.mark(stage).map(({ known }) => known?.reason)).toEqual([
      "own reason",
      "shared",
      "shared",
      undefined,
    ]);
    expect(baseline.text()).toContain(text.replace("version: 1", "version: 2").replace(/ +[bcd]:.*\n/g, ""));
    expect(baseline.verdicts(get({ a: integer }))).toEqual(["changed"]);
  });
});

it("loses neither a reason typed during a run nor another update", async () => {
  const baseline = baselineWith();
  await baseline.update(get({ a: wrong }));
  const opened = [1, 2].map(() => new Baseline(baseline.file, true));
  baseline.edit('reason: ""', 'reason: "typed, just now"');
  const stages = [get({ b: integer }), commandStage("SET", { c: crashOf("SET a") })];
  await Promise.all(stages.map((stage, at) => opened[at]?.update(suiteOf(stage), [[stage]])));
  expect(stages.flatMap(baseline.verdicts)).toEqual(["green", "green"]);
  expect(baseline.mark(get({ a: wrong }))[0]?.known).toEqual({ reason: "typed, just now" });
});

it("points out only its own suite's entries that name no case", async () => {
  const baseline = baselineWith();
  await baseline.update(get({ a: wrong }));
  const strangers = (slug) => new Baseline(baseline.file).strangers(suiteOf(get({ b: pass }), slug));
  expect([strangers("compat"), strangers("fuzz")]).toEqual([["get: a"], []]);
});

it.each([
  ["version: 3\nother: 1", /reads baselines of versions 1 and 2/],
  ["diferences: {}", /did you mean differences/],
  ["differences: { get: [a] }", /must be a map, not a list/],
  ["differences:\n\tget:", /not valid YAML/],
  ["version: 2\ndeclined: { features: [database] }", /did you mean databases/],
  ["version: 2\nsuites: { compat: { causes: { a: { reason: b } } } }", /needs its cases/],
])("refuses %j", (text, message) => {
  expect(() => new Baseline(baselineWith(text).file)).toThrow(message);
});

it("must exist unless it is to be written", () => {
  expect(() => new Baseline(`${folder}/none.yml`)).toThrow(/Write it with --update-baseline/);
});

describe("a known race", () => {
  const raced = (failure, rival: string) => ({
    ...failure,
    evidence: { ...failure.evidence, rivals: [rival] },
  });
  const race = raced(wrong, "DEL");

  it.each([
    ["shows", { a: race }, "green"],
    ["does not show", { a: pass }, "green"],
    ["shows in another case of its cause", { b: raced(integer, "SET") }, "green"],
    ["gives way to a plain failure", { a: wrong }, "changed"],
    ["becomes a crash", { a: raced(crash, "DEL") }, "changed"],
  ])("that %s", async (_, cases, verdict) => {
    const baseline = baselineWith();
    await baseline.update(get({ a: pass, b: pass }), get({ a: race, b: pass }));
    expect(baseline.verdicts(get(cases))).toEqual([verdict]);
  });

  it("outlasts an update in which it does not show", async () => {
    const baseline = baselineWith();
    await baseline.update(get({ a: race }));
    await baseline.update(get({ a: pass }));
    expect(baseline.verdicts(get({ a: race }))).toEqual(["green"]);
  });

  it("does not cover another command's", async () => {
    const baseline = baselineWith();
    await baseline.update(get({ a: race, b: pass }));
    expect(baseline.verdicts(get({ b: raced(failureOf("LLEN a"), "DEL") }))).toEqual(["regression"]);
  });
});
