import { describe, expect, it } from "vitest";
import { loadFiles, oneCase } from "../../../support/suites.js";

const variantsOf = (files: Record<string, string>) =>
  loadFiles(files).stages.flatMap(({ slug, cases }) =>
    cases.filter(({ variant }) => variant).map((each) => ({ ...each, slug })),
  );

const namesOf = (rule: string, steps: string, caseKeys = "") =>
  variantsOf({ "suite.yml": `variants: [${rule}]\n${oneCase(steps, caseKeys)}` }).map(({ name }) => name);

describe("a form that wraps one step", () => {
  it("makes one case for each command and shape of reply", () => {
    expect(namesOf("form: transaction", "- GET a: null\n- GET b: null\n- GET c: x\n- KEYS *: []")).toEqual([
      "GET answers null inside EXEC",
      "GET answers a string inside EXEC",
      "KEYS answers an empty array inside EXEC",
    ]);
  });

  it.each([
    ["an error that may be about arity", "transaction", "- GET: -ERR wrong number"],
    ["a reply that may vary", "transaction", "- GET a: { any: reply }"],
    ["a step that must take time", "transaction", "- { BLPOP a 1: null, notBefore: 1s }"],
    ["a case with a second client", "transaction", "- GET a: null\n- { GET a: null, on: bob }"],
    ["a case with a transaction of its own", "transaction", "- MULTI: +OK\n- GET a: +QUEUED"],
    ["an integer that Lua would round", "script", "- INCRBY a 9007199254740993: 9007199254740993"],
    ["an error, which RESP3 does not change", "resp3", "- GET a: -WRONGTYPE"],
    ["a command that is left out", "script, except: [get]", "- GET a: null"],
    ["a case that is left out", "script, except: [a case]", "- GET a: null"],
  ])("passes over %s", (_, rule, steps) => {
    expect(namesOf(`{ form: ${rule} }`, steps)).toEqual([]);
  });

  it("gives away nothing of a hidden case", () => {
    expect(namesOf("form: script", "- GET a: null", "hidden: true")).toEqual([]);
  });

  it("prefers the command's own stage, and there a case that holds for every version", () => {
    const suite = `
      variants: [form: script]
      stages:
        - { slug: del, name: DEL, cases: [{ name: other, steps: [GET other: null] }] }
        - slug: get
          name: GET
          cases:
            - { name: new, since: 8, steps: [GET new: null] }
            - { name: old, steps: [GET old: null] }`;
    expect(variantsOf({ "suite.yml": suite })).toMatchObject([
      { slug: "get", steps: [{ argument: ["GET", "old"] }] },
    ]);
  });

  it("tries in RESP3 only what no case does, and what has the same type there", () => {
    const suite = `
      variants: [form: resp3]
      cases:
        - { name: both, protocols: [2, 3], steps: [ZSCORE z a: { double: 1 }] }
        - { name: one, steps: [ZSCORE z a: "1", ZSCORE z b: null] }`;
    expect(variantsOf({ "suite.yml": suite })).toMatchObject([
      { name: "ZSCORE answers null (RESP3)", protocol: 3 },
    ]);
  });
});

describe("the form configured", () => {
  const rule = "{ form: configured, name: tuned, config: { hz: 5 } }";

  it("keeps the case's name", () => {
    expect(namesOf(rule, "- SET a 1: +OK\n- DEL a: 1")).toEqual(["a case (tuned)"]);
  });

  it("leaves alone a case about the server's own encodings", () => {
    expect(namesOf(rule, "- SET a 1: +OK\n- DEL a: 1", "internals: true")).toEqual([]);
  });
});

it("draws only on the files that are named", () => {
  const files = {
    "suite.yml": "variants: [{ form: script, files: [a/] }]\nstages: [include: a, include: ab]",
    "a/one.yml": oneCase("- GET a: null"),
    "ab/two.yml": oneCase("- DEL a: 0"),
  };
  expect(variantsOf(files).map(({ name }) => name)).toEqual(["GET answers null inside a script"]);
});

it.each([
  ["{ form: scripts }", /script/],
  ["{ form: script, files: [lists] }", /no case is in lists/],
  ["{ form: configured, name: tuned }", /needs a name and a config/],
  ["{ form: script, config: { hz: 5 } }", /no other takes them/],
])("refuses the rule %s", (rule, message) => {
  expect(() => namesOf(rule, "- GET a: null")).toThrow(message);
});
