import { describe, expect, it } from "vitest";
import { createJudge } from "../../../src/language/matchers/judge.js";
import { resolve } from "../../../src/language/values/conversions.js";
import { ValueError } from "../../../src/language/values/value.js";
import { Variables } from "../../../src/language/values/variables.js";
import { faultOfValue, requireMatch } from "../../../src/runner/verdict.js";
import { loadCase } from "../../support/suites.js";

function thrownBy(act) {
  try {
    act();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

describe("an unfit value", () => {
  const saves = "- GET k: { any: bulk }\n  save: reply\n";
  const lastOf = (steps) => (steps.at(-1).steps ? lastOf(steps.at(-1).steps) : steps.at(-1));

  it.each([
    ["mismatch", "pear", `${saves}- ECHO $(reply + 1): x`],
    ["mismatch", "0", `${saves}- ECHO $(1 / reply): x`],
    ["mismatch", ["a"], `${saves}- ECHO $reply.3: x`],
    ["mismatch", "pear", `${saves}- let: { copy: $reply }\n- ECHO $(copy + 1): x`],
    ["mismatch", "pear", `${saves}- repeat: $reply\n  as: copy\n  steps: [ECHO $(copy + 1): x]`],
    ["harness", "1", `${saves}- ECHO $(own + 1): x`],
    ["harness", "1", `${saves}- ECHO $(reply + own): x`],
    ["harness", "1", `${saves}- ECHO $(reply / 0): x`],
    ["harness", "1", `${saves}- SET $reply $(own + 1): x`],
    ["harness", undefined, `${saves}- ECHO $reply: x`],
    ["harness", "pear", `${saves}- let: { reply: word }\n- ECHO $(reply + 1): x`],
    ["harness", "pear", "- GET k: pear\n  save: reply\n- ECHO $(reply + 1): x"],
  ])("is a %s failure with the reply %j in %j", (kind, reply, steps) => {
    const step = lastOf(loadCase(steps, "vars: { own: word }").steps);
    const variables = new Variables();
    variables.declare("own", "plum");
    if (reply) for (const name of ["reply", "copy"]) variables.declare(name, reply);
    const error = thrownBy(() => resolve(step.argument, variables.lookUp));
    expect(faultOfValue(error, step).failure.kind).toBe(kind);
  });

  it.each([
    ["mismatch", "$reply"],
    ["harness", "7"],
  ])("that a running step finds is a %s failure with the port %s", (kind, port) => {
    const step = lastOf(loadCase(`${saves}- connect: other\n  port: ${port}`).steps);
    expect(faultOfValue(new ValueError("no such port"), step).failure.kind).toBe(kind);
  });
});

it.each([
  ["OK", "legacy-reply"],
  ["NO", undefined],
])("gives the bulk string %s in place of +OK the cause %s", (value, cause) => {
  const judge = createJudge({ protocol: 2, errors: "prefix", legacy: false });
  const frame = { reply: { type: "bulk", value }, raw: `$2\r\n${value}\r\n` } as const;
  const error = thrownBy(() => requireMatch({ matcher: "simple", argument: "OK" }, frame, judge, "It is"));
  expect(error.failure.cause).toBe(cause);
});
