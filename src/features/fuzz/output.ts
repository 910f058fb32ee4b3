import { commandArguments, commandKey, expectationText, quoted } from "../../language/print/notation.js";
import { commandLine, formatCommand, formatReply } from "../../protocol/resp/format.js";
import type { Command } from "../../protocol/resp/reply.js";
import { truncate } from "../../util/format.js";
import { visible } from "../../util/visible.js";
import type { Breakdown } from "./batch-client.js";
import { type Call, goTogether } from "./conversation.js";
import { type AnyFinding, type Finding, isInResp3 } from "./finding.js";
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

const remarkOn = ({ scene, expires }: Call): string =>
  scene ? ", sent before the write that wakes it" : expires ? ", and the key expires" : "";

/** A call as the terminal shows it. */
export function sentLine(call: Call): string {
  const client = call.client ?? (call.second && "second");
  return `${client ? `${client} ` : ""}→ ${truncate(formatCommand(call.command))}${remarkOn(call)}`;
}

type FindingStep = Finding["steps"][number];

const fillerRun = new RegExp(`(${filler.replace(".", "\\.")}){10,}`, "g");

/** A long value, as the expression that gives it. */
const abridged = (text: string): string =>
  text.replace(fillerRun, (run) => `$(repeat('${filler}', ${run.length / filler.length}))`);

/** A message may quote the server, which must not get out of the comment. */
export const oneLine = (message: string): string => truncate(visible(message.replace(/\s+/g, " ")), 400);

/** A command as an item of a list in flow style. */
export function commandItem(command: Command): string {
  const line = commandLine(command);
  const isPlain = line.length < 200 && /^[A-Z][\w .+*(>-]*$/.test(line);
  return isPlain ? line : abridged(commandArguments(command));
}

export function exchange({ call: { command, scene }, expectation }: FindingStep): string[] {
  const key = commandKey(command);
  const expected = abridged(expectationText(expectation));
  if (scene) return [`expect: ${expected}`];
  return key
    ? [`${key}: ${expected}`]
    : [`send: ${abridged(commandArguments(command))}`, `expect: ${expected}`];
}

export const startWaiting = ({ command, client = "second" }: Call): string[][] => [
  [`send: ${commandArguments(command)}`, `on: ${client}`],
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

export function stageText(finding: AnyFinding, seed: number): string {
  const isSelf = "stepLines" in finding;
  const steps = isSelf ? finding.stepLines : stepsOf(finding);
  const theCase = [
    `name: ${/^[\w ,'<>=-]+$/.test(finding.name) ? finding.name : quoted(finding.name)}`,
    ...(isInResp3(finding) ? ["protocols: [3]"] : []),
    "steps:",
    ...indented(steps.flatMap(listItem)),
  ];
  const heading = [
    `${mark} with seed ${seed}.`,
    `# ${isSelf ? oneLine(finding.message) : `The server ${behaviourOf(finding)}`}`,
  ];
  const settings = isSelf && finding.settings ? [`settings: ${finding.settings}`] : [];
  return [
    ...heading,
    `name: ${finding.command}`,
    ...settings,
    "cases:",
    ...indented(listItem(theCase)),
    "",
  ].join("\n");
}
