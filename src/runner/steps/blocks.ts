import * as shape from "../../language/values/shape.js";
import { asCount, sizeLimits, type Value, ValueError } from "../../language/values/value.js";
import { Variables } from "../../language/values/variables.js";
import { defineStep } from "./step.js";

const togetherLimit = 1000;
const shownRounds = 4;

const itemsOf = (over: Value): Value[] =>
  Array.isArray(over)
    ? over
    : Array.from({ length: asCount(over, sizeLimits.items) }, (_, at) => `${at + 1}`);

export const steps = defineStep({
  summary: "A block, so that `on`, `hint`, `eventually` or `each` can cover several steps.",
  example: "steps:\n  - INCR n: { any: integer }\n  - GET n: '3'\neventually: 1s",
  shape: "steps",
  reads: "nothing",
  connectionFrom: "nowhere",
  declares: () => ({}),
  show: (_, __, example) => example.showInner(),
  run: (_, __, { inner, run }) => run(inner),
});

export const parallel = defineStep({
  summary: "Runs its steps at the same time. No two of them may use the same connection.",
  example: "parallel:\n  - { PING: +PONG, on: alice }\n  - { PING: +PONG, on: bob }",
  shape: "steps",
  reads: "nothing",
  connectionFrom: "nowhere",
  declares: () => ({ concurrent: "steps" }),
  show: (_, __, example) => example.showInner(),
  async run(_, __, { inner, run }) {
    await Promise.all(inner.map((step) => run([step])));
  },
});

export const repeat = defineStep({
  summary:
    "Runs `steps` so many times, or once for each item of a list. `$i`, or the name given by `as`, counts from 1 or " +
    "holds the item. With `together`, the rounds run at the same time, each on a connection of its own.",
  example: "repeat: 3\nsteps:\n  - INCR n: { integer: $i }",
  shape: shape.value,
  reads: "nothing",
  connectionFrom: "nowhere",
  options: { as: shape.name, together: shape.flag },
  hasBody: true,
  declares: (_, { as = "i", together }) => ({
    innerVariables: [as],
    concurrent: together ? "rounds" : undefined,
  }),
  show(over, { as = "i" }, example) {
    const items = itemsOf(over);
    for (const item of items.slice(0, shownRounds)) {
      example.variables.declare(as, item);
      example.showInner();
    }
    if (items.length > shownRounds) example.note(`and so on, ${items.length} times in all`);
  },
  async run(over, { as = "i", together = false }, { inner, run, variables }) {
    const items = itemsOf(over);
    if (together && items.length > togetherLimit)
      throw new ValueError(`at most ${togetherLimit} rounds can run together`);
    const rounds = items.map((item) => (): Promise<void> => {
      const own = new Variables(variables, !together);
      own.declare(as, item);
      return run(inner, own);
    });
    if (together) await Promise.all(rounds.map((round) => round()));
    else for (const round of rounds) await round();
  },
});
