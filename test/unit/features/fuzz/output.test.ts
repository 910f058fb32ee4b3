import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { call } from "../../../../src/features/fuzz/conversation.js";
import { stageText } from "../../../../src/features/fuzz/output.js";
import { longValue } from "../../../../src/features/fuzz/sizes.js";
import { fits, inAnyOrder, same, sameShape } from "../../../../src/language/print/expectation.js";
import { resolve } from "../../../../src/language/values/conversions.js";
import type { Reply } from "../../../../src/protocol/resp/reply.js";
import { readSuite } from "../../../../src/suite/read.js";
import { folderWith } from "../../../support/cli.js";
import { findingWith } from "./support.js";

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
name: GET
cases:
  - name: GET answers a bulk string, not an integer
    steps:
      - SET string1 "two words": +OK
      - GET string1: "1"
        on: second
`);
});

it("writes a long value briefly, so that the loader reads back the same", () => {
  const value = longValue(131_073);
  const file = path.join(folderWith(), "stage.yml");
  const steps = [{ call: call("ECHO", value), expectation: same({ type: "bulk", value }) }];
  fs.writeFileSync(file, stageText(findingWith({ steps }), 1));
  const [loaded] = readSuite(file, ".", () => []).stages[0]!.cases[0]!.steps;
  const { argument, options }: any = resolve(loaded, () => "no variable is meant");
  expect([argument[1] === value, fits(options.expect, { type: "bulk", value }, 2)]).toEqual([true, true]);
  expect(fs.statSync(file).size).toBeLessThan(400);
});
