import fc from "fast-check";
import { expect, it } from "vitest";
import { fits, inAnyOrder, same, sameShape } from "../../../../src/language/print/expectation.js";
import { commandArguments, commandKey, expectationText } from "../../../../src/language/print/notation.js";
import { resolve } from "../../../../src/language/values/conversions.js";
import { toBytes } from "../../../../src/protocol/resp/bytes.js";
import { loadFiles } from "../../../support/suites.js";

const tricky = [
  ..." #:,$(){}[]'\"\\*&!-+?|>%@`~\t\r\naZ07.\0\xff",
  "null",
  "OK",
  "ERR ",
  ...["é", "\u00a0", "\u2028", "😀"].map(toBytes),
];
const bytes = fc.array(fc.constantFrom(...tricky), { maxLength: 5 }).map((parts) => parts.join(""));
const line = bytes.map((text) => text.replace(/[\r\n]/g, ""));
const typed = (type, value) => value.map((each) => ({ type, value: each }));

function repliesIn(protocol) {
  const scalars = [
    typed("bulk", bytes),
    typed("simple", line),
    typed(
      "error",
      line.map((text) => `ERR ${text}`),
    ),
    typed("integer", fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })),
    ...(protocol === 2
      ? [fc.constantFrom({ type: "nullBulk" }, { type: "nullArray" })]
      : [
          fc.constant({ type: "null" }),
          typed("double", fc.constantFrom("1.5", "-3", "inf", "-inf", "1e+30")),
        ]),
  ];
  const types = protocol === 2 ? ["array"] : ["array", "set", "push", "map"];
  const nest = (item) =>
    fc
      .tuple(fc.constantFrom(...types), fc.array(item, { maxLength: 4 }))
      .map(([type, items]) => ({ type, items: type === "map" ? items.slice(items.length % 2) : items }));
  const scalar = fc.oneof(...scalars);
  return fc.oneof(scalar, nest(fc.oneof(scalar, nest(scalar))));
}

function parsed(step) {
  const { stages } = loadFiles({ "suite.yml": `cases:\n- name: a\n  steps:\n  ${step}\n` });
  return resolve(stages[0]!.cases[0]!.steps[0], () => "");
}

const runs = { seed: 1, numRuns: 200 };

it.each([2, 3] as const)(
  "prints an expectation that its RESP%i reply meets when it is read back",
  (protocol) => {
    const readings = fc.constantFrom(same, inAnyOrder, sameShape);
    fc.assert(
      fc.property(repliesIn(protocol), readings, (reply, reading) => {
        const { options } = parsed(`- PING: ${expectationText(reading(reply))}`);
        expect(fits(options.expect, reply, protocol)).toBe(true);
        expect(fits(options.expect, { type: "bulkError", value: "other" }, protocol)).toBe(false);
      }),
      runs,
    );
  },
);

it("prints a command that reads back as the same bytes, in both forms", () => {
  fc.assert(
    fc.property(fc.array(bytes, { maxLength: 3 }), (words) => {
      const command = ["SET", ...words];
      expect(parsed(`- send: ${commandArguments(command)}\n    expect: +OK`).argument).toEqual(command);
      expect(parsed(`- ${commandKey(command)}: +OK`).argument).toEqual(command);
    }),
    runs,
  );
});
