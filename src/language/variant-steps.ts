/** A variant keeps the steps of the case that it is derived from. They are rewritten only when it is played. */
import type { Command, Protocol } from "../protocol/resp/reply.js";
import type { Case, Step, Variant } from "./model.js";
import type { Deferred } from "./values/conversions.js";
import type { Expression } from "./values/expression.js";
import type { Expectation } from "./values/shape.js";

const status = (argument: string): Expectation => ({ matcher: "simple", argument });

const anyReply = (argument: string): Expectation => ({ matcher: "any", argument });

export function wordsOf(command: Command | Deferred): readonly Expression[] {
  if (!("deferred" in command)) return command;
  const { expression } = command;
  return typeof expression === "object" && "listed" in expression ? expression.listed : [expression];
}

/** A step of the variant's own, which is reported at the place of `beside`. */
function sending(command: Command, expect: Expectation, beside: Step, modifiers?: Step["modifiers"]): Step {
  const { file, line, column } = beside;
  const source = command.join(" ");
  return { file, line, column, source, keyword: "send", argument: command, options: { expect }, modifiers };
}

function inTransaction(step: Step): Step {
  const exchanges = [
    { command: ["MULTI"], expect: status("OK") },
    { command: step.argument, expect: status("QUEUED") },
    { command: ["EXEC"], expect: { matcher: "array", argument: [step.options?.expect] } },
  ];
  return { ...step, keyword: "pipeline", argument: exchanges, options: {} };
}

/** Lua has one value for both nulls, which comes back as the null bulk string. */
function afterLua(tree: unknown): unknown {
  if (typeof tree !== "object" || tree === null) return tree;
  if (Array.isArray(tree)) return tree.map(afterLua);
  if ("matcher" in tree && tree.matcher === "nil") return { matcher: "nil", argument: "bulk" };
  return Object.fromEntries(Object.entries(tree).map(([key, item]) => [key, afterLua(item)]));
}

/** A script must declare the keys that it uses. Declaring every word does so without knowing which they are. */
function inScript(step: Step, protocol: Protocol): Step {
  const script = `${protocol === 3 ? "redis.setresp(3) " : ""}return redis.pcall(unpack(KEYS))`;
  const words: Expression = { call: "concat", of: [...wordsOf(step.argument as Command | Deferred)] };
  const listed = ["EVAL", script, { call: "length", of: [words] }, words];
  const argument: Deferred = { deferred: "command", expression: { listed } };
  return { ...step, argument, options: { expect: afterLua(step.options?.expect) } };
}

/** The first setting decides whether the server can be told. The others may be newer than it is. */
function configuring(config: [string, string][], first: Step): Step[] {
  return config.flatMap(([name, value], index) => {
    const set = ["CONFIG", "SET", name, value];
    if (index > 0) {
      const expect = { matcher: "oneOf", argument: [status("OK"), anyReply("error")] };
      return sending(set, expect, first, { lenient: "The server may lack this setting." });
    }
    // Asking first spares a server without CONFIG the restart that follows a setting that cannot be put back.
    const modifiers = { orSkip: `the server cannot be told its ${name}` };
    const known = { matcher: "map", argument: [[name, anyReply("bulk")]] };
    return [
      sending(["CONFIG", "GET", name], known, first, modifiers),
      sending(set, status("OK"), first, modifiers),
    ];
  });
}

function stepsOf({ steps, protocol }: Case, variant: Variant): Step[] {
  if (variant.form === "configured") return [...configuring(variant.config, steps[0] as Step), ...steps];
  const step = steps[variant.step] as Step;
  if (variant.form === "transaction") return steps.with(variant.step, inTransaction(step));
  if (variant.form === "script") return steps.with(variant.step, inScript(step, protocol));
  // The other steps expect RESP2's types.
  return [...steps.slice(0, variant.step), sending(["HELLO", "3"], anyReply("map"), step), step];
}

/** The case as it was written, but for its name, from which its values are drawn. */
export const plainFormOf = ({ variant, ...testCase }: Case): Case =>
  variant?.form === "resp3" ? { ...testCase, protocol: 2 } : testCase;

export const playedFormOf = (testCase: Case): Case =>
  testCase.variant ? { ...plainFormOf(testCase), steps: stepsOf(testCase, testCase.variant) } : testCase;
