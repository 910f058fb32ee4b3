import fs from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { matchers } from "../../../../src/language/matchers/table.js";
import { DefinitionError } from "../../../../src/language/reader/diagnostics.js";
import { stepKinds } from "../../../../src/runner/steps/table.js";
import { readSuite } from "../../../../src/suite/read.js";
import { folderWith } from "../../../support/cli.js";
import { loadCase, loadFiles, oneCase } from "../../../support/suites.js";

function messageOf(load) {
  try {
    load();
  } catch (error) {
    expect(error).toBeInstanceOf(DefinitionError);
    return (error as Error).message;
  }
  throw new Error("It loaded.");
}

const sent = (steps) =>
  steps.flatMap((step) => (step.steps ? sent(step.steps) : step.keyword === "send" ? [step.argument] : []));
const casesOf = (text) => loadFiles({ "suite.yml": text }).stages[0]!.cases;

describe("a mistake", () => {
  it("is shown in its place, with the likely fix", () => {
    const message = messageOf(() =>
      loadCase("- SET $key $value: +OK\n- GET $key: $vaule", "vars: { key: word, value: word }"),
    );
    expect(message).toBe(`✗ $vaule is not defined

    suite.yml:6:19
  5 │       - SET $key $value: +OK
  6 │       - GET $key: $vaule
    │                   ^^^^^^ did you mean $value?

  This case defines $key and $value. Add others under vars: or with save:.

1 mistake in 1 file. No server was started.`);
  });

  it.each([
    ["- PING: +PONG\n  hnit: x", /has no key hnit.*did you mean hint/s],
    ["- GET k:", /a value is missing/],
    ["- PING", /bare string/],
    ["- SORT l GET #: [a]", /starts a comment/],
    ["- PING: +PONG\n  ECHO a: a", /one command and one reply/],
    ["- PING: +PONG\n  PING: +PONG", /stands twice/],
    ["- get k: v", /neither a command nor a step.*upper case/s],
    ["- strat: master", /did you mean start/],
    ["- send: PING", /expects nothing/],
    ["- send: PING\n  save: x", /add expect/],
    ["- TTL k: { betwen: [1, 2] }", /no matcher betwen.*did you mean between/s],
    ["- TTL k: { between: [2, 1] }", /smaller bound first/],
    ["- TTL k: { between: [1] }", /must have 2 items/],
    ["- GET k: { matches: '(' }", /Invalid regular expression/],
    ["- KEYS x: [*]", /quotes/],
    ["- PING: +PONG\n  eventually: 2", /not a time such as/],
    ["- GET $late: x\n- GET k: x\n  save: late", /\$late is not defined/],
    ["- repeat: 2\n  steps: [PING: +PONG]\n- GET $i: x", /\$i is not defined/],
    ["- let: { file: word }\n- GET $file.aof: x", /write \$\(file\)\.aof/],
    ["- let: { key: wrod }\n- PING: +PONG", /did you mean word/],
    ["- start: a\n- start: b\n- PING: +PONG\n  on: c", /neither a server nor a connection/],
    ["- start: master\n- kill: mastr", /no server named mastr/],
    ["- start: a\n  port: 99999", /pinned port/],
    ["- use: nothing", /no group nothing/],
    ["- GET $k: v\n  each: [[k], [a, b]]", /2 cells, but the heading has 1/],
    ["- PING: +PONG\n\t- PING: +PONG", /not valid YAML/],
  ])("in %j is named", (steps, message) => expect(messageOf(() => loadCase(steps))).toMatch(message));

  it("is reported with all others, in file order, and once for a table", () => {
    const message = messageOf(() =>
      loadCase("- GET $a: x\n- GET k: { nope: $n }\n  each: { n: [1, 2] }\n- PING"),
    );
    expect(message.match(/suite\.yml:\d+/g)).toEqual(["suite.yml:5", "suite.yml:6", "suite.yml:8"]);
  });

  it.each([
    ["stages: [{ slug: a, case: [] }]", /did you mean cases/],
    ["stage: []", /did you mean stages/],
    ["stages: [include: suite.yml]", /includes itself/],
    ["stages: [include: gone.yml]", /does not exist/],
    ["", /is empty/],
    ["```yaml\nslug: a\nstages: []\n```", /Markdown fence/],
    ["slug:\u00a0a\nstages: []", /no-break space/],
    [`groups: { loop: [use: loop] }\n${oneCase("- use: loop")}`, /uses itself/],
  ])("in the suite %j is named", (text, message) =>
    expect(messageOf(() => loadFiles({ "suite.yml": text }))).toMatch(message),
  );
});

describe("tables and groups", () => {
  it("put a cell in as if it had been typed", () => {
    const { steps } = loadCase(`- $command k $args: $reply
  each:
    - [command, args, reply]
    - [RPUSH, a b, 2]
    - [SET, '""', +OK]
    - [LRANGE, [0, -1], ["2"]]`);
    expect(sent(steps)).toEqual([
      ["RPUSH", "k", "a", "b"],
      ["SET", "k", ""],
      ["LRANGE", "k", "0", "-1"],
    ]);
    expect(steps.map(({ options }) => options!.expect)).toEqual([
      { matcher: "integer", argument: "2" },
      { matcher: "simple", argument: "OK" },
      { matcher: "array", argument: [{ matcher: "bulk", argument: "2" }] },
    ]);
  });

  it("fill expressions, and leave $$ alone", () => {
    const { steps } = loadCase("- SET $$n $(n * 2): +OK\n  each: { n: [-3, 4] }");
    expect(sent(steps)).toEqual([
      ["SET", "$n", "-6"],
      ["SET", "$n", "8"],
    ]);
  });

  it("give each row a name of its own, in each protocol", () => {
    const cases = casesOf(oneCase("- GET $key: null", "each: { key: [a, b] }\nprotocols: [2, 3]"));
    expect(cases.map(({ name }) => name)).toEqual([
      "a case: a",
      "a case: a (RESP3)",
      "a case: b",
      "a case: b (RESP3)",
    ]);
  });

  it("take a group from another file, with its defaults", () => {
    const { stages } = loadFiles({
      "groups.yml": "groups: { put: { with: { value: 1 }, steps: [SET $key $value: +OK] } }",
      "suite.yml": `import: groups.yml\n${oneCase("- use: put\n  with: { key: a }\n- use: put\n  with: { key: b, value: 2 }")}`,
    });
    expect(sent(stages[0]!.cases[0]!.steps)).toEqual([
      ["SET", "a", "1"],
      ["SET", "b", "2"],
    ]);
  });
});

describe("a suite", () => {
  it("takes cases from a file, an included folder or the course", () => {
    const builtIn = {
      ...loadFiles({ "suite.yml": oneCase("- PING: +PONG") }).stages[0]!,
      slug: "ping-pong",
      aliases: ["rg2"],
    };
    const listed = (name) =>
      `stages: [{ name: CLIENT ID, cases: [{ name: ${name}, steps: [PING: +PONG] }] }]`;
    const folder = folderWith({
      "suite.yml":
        "marketing: kept\nstages: [{ slug: own, primary_extension_slug: x }, slug: rg2, include: group]",
      "x/own.yml": oneCase("- PING: +PONG"),
      "group/a.yml": listed("first"),
      "group/b.yml": listed("second"),
    });
    const { stages } = readSuite("suite.yml", folder, () => [builtIn]);
    expect(
      stages.map(({ slug, aliases, extension, cases }) => [slug, aliases, extension, cases.length]),
    ).toEqual([
      ["own", [], "x", 1],
      ["rg2", ["ping-pong"], "base", 1],
      ["client-id", [], "group", 2],
    ]);
  });

  it.each([
    ["a BOM and CRLF", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ])("reads the same with %s", (_, save) => {
    const text = oneCase("- ECHO é: é");
    expect(loadFiles({ "suite.yml": save(text) })).toEqual(loadFiles({ "suite.yml": text }));
  });

  const levels = Array.from({ length: 30 }, (_, at) => at + 1);
  it.each([
    ["aliases", `a0: &a0 [x]\n${levels.map((n) => `a${n}: &a${n} [*a${n - 1}, *a${n - 1}]`).join("\n")}`],
    [
      "groups",
      `groups:\n  g0: [PING: +PONG]\n${levels.map((n) => `  g${n}: [use: g${n - 1}, use: g${n - 1}]`).join("\n")}\n${oneCase("- use: g30")}`,
    ],
    ["columns", oneCase("- PING: +PONG", `each: { ${levels.map((n) => `c${n}: [a, b]`)} }`)],
    ["nesting", `cases: ${"[".repeat(5000)}${"]".repeat(5000)}`],
  ])("that explodes through %s is refused", (_, text) => {
    expect(messageOf(() => loadFiles({ "suite.yml": text }))).toMatch(/too large|not valid YAML/);
  });

  it("fails on any edit of a real file only with a DefinitionError", () => {
    const original = ["repl-wait", "groups"].map((name) =>
      fs.readFileSync(`stages/replication/${name}.yml`, "utf8"),
    );
    const folder = folderWith({ "groups.yml": original[1]! });
    const text = original[0]!.slice(original[0]!.indexOf("import:"));
    const edit = fc.tuple(
      fc.nat(text.length),
      fc.nat(12),
      fc.constantFrom("", ..."[]{}:,$\"'-*&\n".split(""), "[]", "{}", "$(", "each: "),
    );
    const survives = ([at, cut, put]) => {
      fs.writeFileSync(`${folder}/suite.yml`, text.slice(0, at) + put + text.slice(at + cut));
      try {
        readSuite("suite.yml", folder, () => []);
      } catch (error) {
        if (!(error instanceof DefinitionError)) throw error;
      }
    };
    expect(text).toContain("cases:");
    fc.assert(fc.property(edit, survives), { seed: 1, numRuns: 200 });
  });

  it("fails on a value of any kind under any key only with a DefinitionError", () => {
    const folder = folderWith();
    const steps = Object.entries(stepKinds).flatMap(([keyword, { options = {} }]) => [
      `${keyword}: VALUE`,
      ...Object.keys(options).map((option) => `${keyword}: a, ${option}: VALUE`),
    ]);
    const texts = [...steps, ...Object.keys(matchers).map((name) => `GET k: { ${name}: VALUE }`)].flatMap(
      (step) =>
        ["", "a", "[]", "[[], '', {}]", "{}", "{ a: }"].map((value) =>
          oneCase(`- { ${step.replace("VALUE", value)} }`),
        ),
    );
    const crashes = texts.filter((text) => {
      fs.writeFileSync(`${folder}/suite.yml`, text);
      try {
        return !readSuite("suite.yml", folder, () => []);
      } catch (error) {
        return !(error instanceof DefinitionError);
      }
    });
    expect(crashes).toEqual([]);
  });
});
