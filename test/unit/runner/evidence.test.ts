import { expect, it } from "vitest";
import { createJudge } from "../../../src/language/matchers/judge.js";
import { expectedReply } from "../../../src/runner/evidence.js";

const judge = createJudge({ protocol: 2, errors: "code" });
const length = (argument) => ({ matcher: "length", argument: { matcher: "integer", argument } });
const allOf = { matcher: "allOf", argument: [length("3"), { matcher: "every", argument: length("2") }] };

it.each(["7", "10"])(
  "expects the same of a list that is too short, whether or not its item %s fits",
  (value) => {
    const received = { type: "array", items: [{ type: "bulk", value }] };
    expect(expectedReply(allOf, judge, received)).toBeUndefined();
  },
);
