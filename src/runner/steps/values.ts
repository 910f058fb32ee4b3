import { textMatches } from "../../language/matchers/info.js";
import { generators } from "../../language/values/generators.js";
import * as shape from "../../language/values/shape.js";
import { replyOfValue } from "../../language/values/value.js";
import { formatReply } from "../../protocol/resp/format.js";
import { Fault } from "../../results/fault.js";
import type { Session } from "../session.js";
import { defineStep } from "./step.js";

function define(
  draws: [string, shape.Draw][],
  { variables, random }: Pick<Session, "variables" | "random">,
): void {
  for (const [name, { generator, argument }] of draws) {
    variables.set(name, generators[generator]?.draw(argument, random) ?? "");
  }
}

// The reader gives each variable a step of its own, so that one can use those before it.
export const letStep = defineStep({
  summary: "Defines variables in the middle of a case, as `vars` does at its start.",
  example: "let: { next: $(id + 1) }",
  shape: shape.record(shape.generator),
  reads: "nothing",
  connectionFrom: "nowhere",
  declares: (draws) => ({ variables: draws.map(([name]) => name) }),
  show: (draws, _, example) => define(draws, example),
  run: (draws, _, session) => define(draws, session),
});

export const check = defineStep({
  summary:
    "Matches a saved or computed value. Digits count as a string or as an integer, whichever is expected.",
  example: "check: $(after - before)\nis: { between: [1, 100] }",
  shape: shape.value,
  reads: "nothing",
  connectionFrom: "nowhere",
  options: { is: shape.expectation },
  declares: (_, { is }) => ({ expects: true, problem: is ? undefined : "say what it must be, with is" }),
  show: () => {},
  run(value, { is }, session) {
    const judge = session.judge();
    const reply = replyOfValue(value);
    if (!is || (typeof value === "string" ? textMatches(is, value, judge) : !judge.match(is, reply))) return;
    const message = `A value from the replies is ${formatReply(reply)}, but ${judge.describe(is)} was expected.`;
    throw new Fault({ kind: "mismatch", message });
  },
});
