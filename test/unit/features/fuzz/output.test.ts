import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { call } from "../../../../src/features/fuzz/conversation.js";
import type { Finding } from "../../../../src/features/fuzz/finding.js";
import { FindingFolder, stageText } from "../../../../src/features/fuzz/output.js";
import { fits, inAnyOrder, same, sameShape } from "../../../../src/language/print/expectation.js";
import { resolve } from "../../../../src/language/values/conversions.js";
import type { Reply } from "../../../../src/protocol/resp/reply.js";
import { loadSuite } from "../../../../src/suite/load.js";
import { readSuite } from "../../../../src/suite/read.js";
import { folderWith } from "../../../support/cli.js";

const findingWith = (changes: Partial<Finding>): Finding => ({
  name: "GET answers a bulk string, not an integer",
  slug: "get-000000",
  command: "GET",
  protocol: 2,
  pipelined: false,
  steps: [{ call: call("GET", "string1"), expectation: same({ type: "bulk", value: "1" }) }],
  failing: {
    call: call("GET"),
    expected: { type: "bulk", value: "1" },
    received: { type: "integer", value: 1n },
  },
  ...changes,
});

const traps = [
  ..."$ # : ' \" \\ { [ , * & ! - + 0 1 a A x ( ~ | > % @ `".split(" "),
  " ",
  "\r",
  "\n",
  "\0",
  "\xff",
  "\xc3\xa9",
  "null",
  ": ",
  " #",
  "OK",
];
const bytes = fc.array(fc.constantFrom(...traps), { maxLength: 4 }).map((parts) => parts.join(""));
const line = bytes.map((text) => text.replace(/[\r\n]/g, ""));
const mapKey = fc.oneof(
  bytes.map((value) => ({ type: "bulk", value })),
  fc.constantFrom({ type: "bulk", value: "repeated" }, { type: "integer", value: 1n }),
);
const { reply } = fc.letrec<{ reply: Reply }>((tie) => ({
  reply: fc.oneof(
    { maxDepth: 2 },
    bytes.map((value) => ({ type: "bulk", value })),
    line.map((value) => ({ type: "simple", value })),
    line.map((text) => ({ type: "error", value: `ERR ${text}` })),
    fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map((value) => ({ type: "integer", value })),
    fc.constantFrom("1", "-0", "1.5", "inf", "-inf", "1e+308").map((value) => ({ type: "double", value })),
    fc.constantFrom({ type: "null" }, { type: "boolean", value: true }),
    fc.record({ type: fc.constantFrom("array", "set"), items: fc.array(tie("reply"), { maxLength: 3 }) }),
    fc
      .array(fc.tuple(mapKey, tie("reply")), { maxLength: 3 })
      .map((pairs) => ({ type: "map", items: pairs.flat() })),
  ) as fc.Arbitrary<Reply>,
}));

it("writes any command and reply so that the loader reads back the same", () => {
  const file = path.join(folderWith(), "stage.yml");
  const reading = fc.constantFrom(same, inAnyOrder, sameShape);
  const property = fc.property(
    fc.constantFrom("GET", "get"),
    fc.array(bytes, { maxLength: 3 }),
    reply,
    reading,
    (name, words, answer, read) => {
      const step = { call: { name: "GET", command: [name, ...words] }, expectation: read(answer) };
      fs.writeFileSync(file, stageText(findingWith({ protocol: 3, steps: [step] }), 1));
      const [loaded] = readSuite(file, ".", () => []).stages[0]!.cases[0]!.steps;
      const { argument, options }: any = resolve(loaded, () => "no variable is meant");
      expect(argument).toEqual(step.call.command);
      expect(JSON.parse(JSON.stringify(options.expect).replaceAll('"hex"', '"bulk"'))).toEqual(
        step.expectation,
      );
      expect(fits(options.expect, answer, 3)).toBe(true);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it("writes a stage that reads like a redis-cli session", () => {
  const steps = [
    { call: call("SET", "string1", "two words"), expectation: same({ type: "simple", value: "OK" }) },
    { call: { ...call("GET", "string1"), second: true }, expectation: same({ type: "bulk", value: "1" }) },
  ];
  expect(stageText(findingWith({ steps }), 42)).toBe(`# Written by respcheck fuzz with seed 42.
# The server answered :1
cases:
  - name: GET answers a bulk string, not an integer
    steps:
      - SET string1 "two words": +OK
      - GET string1: "1"
        on: second
`);
});

it("adds to the findings of earlier runs, and leaves other files alone", async () => {
  const folder = folderWith({ "notes.yml": "mine: true\n" });
  new FindingFolder(folder, 1).add(findingWith({ slug: "get-000001" }));
  const later = new FindingFolder(folder, 2);
  later.add(findingWith({ slug: "get-000002" }));
  expect((await loadSuite(later.suiteFile)).stages.map(({ slug }) => slug)).toEqual([
    "get-000001",
    "get-000002",
  ]);
  expect(fs.readFileSync(path.join(folder, "notes.yml"), "utf8")).toBe("mine: true\n");
});

it("refuses a folder that holds someone's own suite, and a file for a folder", () => {
  const folder = folderWith({ "suite.yml": "slug: mine\n" });
  expect(() => new FindingFolder(folder, 1)).toThrow("was not written by respcheck fuzz");
  expect(() => new FindingFolder(path.join(folder, "suite.yml"), 1)).toThrow("is not a directory");
});
