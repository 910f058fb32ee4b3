import { describe, expect, it } from "vitest";
import { createJudge } from "../../../src/language/matchers/judge.js";
import type { Suite } from "../../../src/language/model.js";
import { playedFormOf } from "../../../src/language/variant-steps.js";
import { parseProfile } from "../../../src/scheduler/profile.js";
import { caseUnder, reasonToSkip, rewordingsAfter } from "../../../src/scheduler/under-profile.js";
import { withVariants } from "../../../src/suite/variants/derive.js";
import { loadCase, loadFiles } from "../../support/suites.js";

const profiles = ["6.2", "7.0", "7.4", "valkey-8.0", "valkey-9.0"];

const history = `
7.0:
  added: [LMPOP|ZMPOP, SET .* .* NX GET, "XADD .+-\\\\*"]
  changed: { A|B: [odd] }
  reworded: [{ now: "ERR bad time in '(.*)' command", before: ERR bad time in $1 }]
7.4 or valkey-9.0:
  added: [HTTL]`;

const suiteWith = (steps: string, { name = "a case", stage = "A", rest = "", given = history } = {}): Suite =>
  loadFiles({
    "history.yml": given,
    "suite.yml": `history: history.yml\nstages: [{ name: ${stage}, slug: a, cases: [{ name: ${name}, steps: [${steps}] }] }]\n${rest}`,
  });

const runsUnder = ({ stages }: Suite): string =>
  profiles.filter((name) => !reasonToSkip(stages[0]!.cases.at(-1)!, parseProfile(name))).join(" ");

const everywhere = profiles.join(" ");
const from7 = profiles.slice(1).join(" ");

it.each([
  ["since: 7.2", "7.4 valkey-8.0 valkey-9.0"],
  ["since: valkey-8.1", "valkey-9.0"],
  ["since: 7.4 or valkey-9.0", "7.4 valkey-9.0"],
  ["until: 7.0", "6.2"],
  ["until: 7.4 or valkey-9.0", "6.2 7.0 valkey-8.0"],
  ["only: valkey", "valkey-8.0 valkey-9.0"],
])("a case with %s runs under %s", (mark, expected) => {
  const testCase = loadCase("- PING: +PONG", mark);
  expect(profiles.filter((name) => !reasonToSkip(testCase, parseProfile(name))).join(" ")).toBe(expected);
});

describe("a history", () => {
  it.each([
    ["ZMPOP 1 k MIN: null", from7],
    ["{ send: [lmpop, 1, k, LEFT], expect: null }", from7],
    ["pipeline: [PING: +PONG, LMPOP 1 k LEFT: null]", from7],
    ["{ repeat: 2, steps: [XADD k $i-* f v: 1-0] }", from7],
    ["SET k v nx EX 1 GET: null", from7],
    ["SET NX GET: +OK", everywhere],
    [`'SET k "v NX GET"': +OK`, everywhere],
    ["HTTL k FIELDS 1 f: [-2]", "7.4 valkey-9.0"],
    ["PING: +PONG, { HTTL k FIELDS 1 f: [-2], since: 7.4 }", everywhere],
    ["{ PING: +PONG, since: 7.0 }", from7],
  ])("runs %s under %s", (steps, expected) => {
    expect(runsUnder(suiteWith(steps))).toBe(expected);
  });

  it.each([
    ["B", "an odd case", from7],
    ["B", "a case", everywhere],
    ["C", "an odd case", everywhere],
  ])("runs the stage %s's case %j under %s", (stage, name, expected) => {
    expect(runsUnder(suiteWith("PING: +PONG", { stage, name }))).toBe(expected);
  });

  it("names the releases in its reason", () => {
    const [testCase] = suiteWith("HTTL k: []").stages[0]!.cases;
    expect(reasonToSkip(testCase!, parseProfile("7.2"))).toBe(
      "new in Redis 7.4 and Valkey 9.0, and the profile is redis-7.2",
    );
  });

  it.each([
    ["6.2", "ERR bad time in set", true],
    ["6.2", "ERR bad time in 'set' command", true],
    ["6.2", "ERR bad time in getex", false],
    ["7.0", "ERR bad time in set", false],
  ])("under %s takes the wording %j: %s", (name, value, isTaken) => {
    const rewordings = rewordingsAfter(parseProfile(name), suiteWith("PING: +PONG"));
    const judge = createJudge({ protocol: 2, errors: "exact", legacy: false, rewordings });
    const expectation = { matcher: "error", argument: "ERR bad time in 'set' command" };
    expect(judge.match(expectation, { type: "error", value }) === undefined).toBe(isTaken);
  });

  it.each([
    ["seven: { added: [GET] }", /takes a version/],
    ["7.0: { added: [GET (] }", /Invalid regular expression/],
    ["7.0: { reworded: [{ now: (, before: x }] }", /Invalid regular expression/],
    ["7.0: { aded: [GET] }", /aded/],
  ])("refuses %s", (given, message) => {
    expect(() => suiteWith("PING: +PONG", { given })).toThrow(message);
  });
});

it("keeps a variant on its step when an earlier step is left out", () => {
  const rest = "variants: [{ form: transaction }]";
  const suite = withVariants(suiteWith("{ PING: +PONG, since: 7.0 }, GET k: null", { rest }));
  const { steps } = playedFormOf(caseUnder(suite.stages[0]!.cases.at(-1)!, parseProfile("6.2")));
  expect(JSON.stringify(steps)).not.toContain('["PING"]');
  expect(JSON.stringify(steps.at(-1))).toMatch(/MULTI.*GET.*EXEC/);
});

it("skips the cases of a variant rule before its version", () => {
  const rest = "variants: [{ form: script, since: 7.0 }]";
  expect(runsUnder(withVariants(suiteWith("GET k: null", { rest })))).toBe(from7);
});
