import { createJudge } from "../language/matchers/judge.js";
import type { Judge, Mismatch } from "../language/matchers/matcher.js";
import { saysUnsupported } from "../language/matchers/strings.js";
import type { Step } from "../language/model.js";
import type { Expectation } from "../language/values/shape.js";
import type { ValueError } from "../language/values/value.js";
import type { Frame } from "../protocol/resp/decoder.js";
import { encodeReply } from "../protocol/resp/encode.js";
import { describeType, formatWire } from "../protocol/resp/format.js";
import { Fault } from "../results/fault.js";
import type { Failure } from "../results/results.js";
import { compareBytes, type Sides, showAround } from "./difference.js";
import { expectedReply } from "./evidence.js";
import { hintsBetween } from "./hints.js";

const legacyHint =
  "Is your server from 2025 or earlier? The course accepted this then, and --dialect legacy still does.";

function sentence(subject: string, { path, received, expected }: Mismatch): string {
  const place = path.length > 0 ? ` as ${path.toReversed().join(" of ")}` : "";
  return `${subject} ${received}${place}, but ${expected} was expected.`;
}

/** What was expected, for a failure in which nothing whole was received. */
export function showExpected(expectation: Expectation, judge: Judge): Failure["expected"] {
  const sample = judge.sample(expectation);
  if (!sample) return { description: judge.describe(expectation) };
  return { bytes: showAround(encodeReply(sample), 0).text, description: describeType(sample) };
}

/** Fails unless the reply matches. `subject` opens the sentence, as in "GET returned". */
export function requireMatch(
  expectation: Expectation,
  { reply, raw }: Frame,
  judge: Judge,
  subject: string,
): void {
  const mismatch = judge.match(expectation, reply);
  if (!mismatch) return;
  const sample = judge.sample(expectation, reply);
  const sides: Sides = sample
    ? compareBytes(sample, reply, raw)
    : {
        expected: { description: judge.describe(expectation) },
        received: { bytes: showAround(raw, 0).text, description: describeType(reply) },
      };
  const exchange = { expected: expectedReply(expectation, judge, reply), received: reply };
  if (reply.type === "error" && saysUnsupported(reply.value)) {
    const message = `The server does not support this: ${subject} -${formatWire(reply.value)}`;
    throw new Fault(
      { kind: "unsupported", message, expected: sides.expected, received: sides.received },
      exchange,
    );
  }
  const hints = sample ? hintsBetween(sample, reply) : [];
  const failure: Failure = { kind: "mismatch", message: sentence(subject, mismatch), ...sides, hints };
  if (judge.errors === "prefix" && !createJudge({ ...judge, legacy: true }).match(expectation, reply)) {
    failure.cause = "legacy-reply";
    hints.push(legacyHint);
  }
  throw new Fault(failure, exchange);
}

/** An unfit value is the candidate's fault only if it came from a reply. Any other is the stage file's. */
export function faultOfValue({ message, variables }: ValueError, { fromReplies = [] }: Step): Fault {
  return fromReplies.some((name) => variables?.includes(name) ?? true)
    ? new Fault({ kind: "mismatch", message: `An earlier reply cannot be used: ${message}.` })
    : new Fault({ kind: "harness", message: `The stage file has a mistake: ${message}.` });
}
