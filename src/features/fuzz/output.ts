import { commandArguments, commandKey, expectationText, quoted } from "../../language/print/notation.js";
import { formatReply } from "../../protocol/resp/format.js";
import { truncate } from "../../util/format.js";
import type { Breakdown } from "./batch-client.js";
import { type Call, goTogether } from "./conversation.js";
import type { Finding } from "./finding.js";
import { expiryPauseMs, pausesAfter, waiterBefore } from "./scenes.js";
import { filler } from "./sizes.js";

/** How every file that we write begins. */
export const mark = "# Written by respcheck fuzz";

const breakdowns: Record<Breakdown, string> = {
  crashed: "crashed",
  dying: "reported a fatal signal, and did not answer",
  timeout: "did not answer",
  closed: "closed the connection",
  malformed: "sent bytes that are not RESP",
  "stray-bytes": "sent more than one reply",
};

/** What the candidate did, to follow "the server". */
export const behaviourOf = ({ failing: { received } }: Finding): string =>
  typeof received === "string" ? breakdowns[received] : `answered ${truncate(formatReply(received))}`;

type FindingStep = Finding["steps"][number];

const fillerRun = new RegExp(`(${filler.replace(".", "\\.")}){10,}`, "g");

/** A long value, as the expression that gives it. */
const abridged = (text: string): string =>
  text.replace(fillerRun, (run) => `$(repeat('${filler}', ${run.length / filler.length}))`);

function exchange({ call: { command, scene }, expectation }: FindingStep): string[] {
  const key = commandKey(command);
  const expected = abridged(expectationText(expectation));
  if (scene) return [`expect: ${expected}`];
  return key
    ? [`${key}: ${expected}`]
    : [`send: ${abridged(commandArguments(command))}`, `expect: ${expected}`];
}

const startWaiting = ({ command }: Call): string[][] => [
  [`send: ${commandArguments(command)}`, "on: second"],
  ["wait: 10ms"],
];

const listItem = (lines: string[]): string[] =>
  lines.map((line, index) => `${index === 0 ? "- " : "  "}${line}`);
const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

/** Each step alone or, for a pipeline, each run of steps on one connection. */
function batchesOf({ steps, pipelined }: Finding): FindingStep[][] {
  const batches: FindingStep[][] = [];
  for (const step of steps) {
    const open = batches.at(-1);
    const previous = open?.at(-1);
    if (pipelined && open && previous && goTogether(previous.call, step.call)) open.push(step);
    else batches.push([step]);
  }
  return batches;
}

function stepLines([first, ...more]: FindingStep[]): string[] {
  if (!first) return [];
  const sent =
    more.length === 0
      ? exchange(first)
      : ["pipeline:", ...indented([first, ...more].flatMap((step) => listItem(exchange(step))))];
  return first.call.second ? [...sent, "on: second"] : sent;
}

function stepsOf(finding: Finding): string[][] {
  const calls = finding.steps.map(({ call }) => call);
  let at = 0;
  return batchesOf(finding).flatMap((batch) => {
    const waiter = waiterBefore(calls, at);
    at += batch.length;
    const pause = pausesAfter(calls, at - 1) ? [[`wait: ${expiryPauseMs}ms`]] : [];
    return [...(waiter ? startWaiting(waiter) : []), stepLines(batch), ...pause];
  });
}

export function stageText(finding: Finding, seed: number): string {
  const steps = stepsOf(finding);
  const theCase = [
    `name: ${/^[\w ,'<>=-]+$/.test(finding.name) ? finding.name : quoted(finding.name)}`,
    ...(finding.protocol === 3 ? ["protocols: [3]"] : []),
    "steps:",
    ...indented(steps.flatMap(listItem)),
  ];
  const heading = [`${mark} with seed ${seed}.`, `# The server ${behaviourOf(finding)}`];
  return [...heading, `name: ${finding.command}`, "cases:", ...indented(listItem(theCase)), ""].join("\n");
}
