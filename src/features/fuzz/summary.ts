import { formatReply } from "../../protocol/resp/format.js";
import type { Paint } from "../../report/terminal/paint.js";
import { duration, plural, truncate } from "../../util/format.js";
import { wrap } from "../../util/layout.js";
import { visible } from "../../util/visible.js";
import { findingLimit } from "./campaign.js";
import { describeCause } from "./cause.js";
import { type AnyFinding, caseNameOf } from "./finding.js";
import type { Saved } from "./folder.js";
import type { Scope } from "./fuzz.js";
import { behaviourOf, oneLine, sentLine } from "./output.js";
import { type Tally, verdictOf, whyUndecided } from "./tally.js";

const shownCalls = 6;
const width = 100;

const grouped = (count: number): string => Math.round(count).toLocaleString("en-US");

export function scopeLines({ specs, missing, protocols }: Scope, seed: number, paint: Paint): string[] {
  const lacking = [...missing, ...(protocols.includes(3) ? [] : ["RESP3"])];
  return [
    `Fuzzing ${plural(specs.length, "command")} with seed ${seed}.`,
    ...(lacking.length > 0
      ? wrap(visible(`Left out, as the server lacks them: ${lacking.join(", ")}`), width)
      : []
    ).map((line) => paint.dim(line)),
    "",
  ];
}

function detailsOf(finding: AnyFinding, paint: Paint): { sent: string[]; outcome: string[] } {
  if ("sent" in finding)
    return {
      sent: finding.sent,
      outcome: wrap(oneLine(finding.message), width).map((line) => paint.red(line)),
    };
  return {
    sent: finding.steps.map(({ call }) => sentLine(call)),
    outcome: [
      `${paint.dim("reference")}  answered ${paint.green(truncate(formatReply(finding.failing.expected)))}`,
      `${paint.dim("server")}     ${paint.red(behaviourOf(finding))}`,
    ],
  };
}

export function findingLines(finding: AnyFinding, { file, kept }: Saved, paint: Paint): string[] {
  const { cause } = finding;
  const { sent, outcome } = detailsOf(finding, paint);
  const hidden = sent.length - shownCalls;
  const details = [
    ...(hidden > 0 ? [paint.dim(`… ${plural(hidden, "earlier command")}`)] : []),
    ...sent.slice(-shownCalls),
    ...outcome,
    `${paint.dim("cause")}      ${cause.id}  ${visible(describeCause(cause).title)}`,
    ...(file ? [`${paint.dim("stage")}      ${visible(file)}`] : []),
    ...(kept ? [`${paint.dim("kept")}       ${visible(kept)}, which may have been edited by hand`] : []),
  ];
  return [
    `${paint.red("✗")} ${paint.bold(visible(caseNameOf(finding)))}`,
    ...details.map((line) => `    ${line}`),
    "",
  ];
}

export const progressRemark = (
  { compared, covered, wanted, findings, unit }: Tally<AnyFinding>,
  seconds: number,
): string =>
  `${grouped(compared / Math.max(seconds, 0.001))} ${unit.split(" ")[1]}/s, ${covered.size}/${wanted.size} covered, ${findings.size} found`;

function notesOn({
  known,
  avoided,
  unconfirmed,
  unexamined,
  abandoned,
  cutShort,
}: Tally<AnyFinding>): string[] {
  return [
    cutShort === "server-stopped" && "The server stopped answering, and respcheck did not start it.",
    cutShort === "finding-limit" && `A run stops at ${findingLimit} findings.`,
    known.size > 0 && `Known from the baseline: ${plural(known.size, "difference")}.`,
    avoided.size > 0 &&
      `No longer sent after a crash, a hang or an unreadable reply: ${[...avoided.keys()].sort().join(", ")}.`,
    unconfirmed > 0 && `Could not be reproduced on a fresh server: ${plural(unconfirmed, "difference")}.`,
    unexamined > 0 && `Not looked into for lack of time: ${plural(unexamined, "kind")} of difference.`,
    abandoned > 0 && `Skipped because the reference itself failed: ${plural(abandoned, "conversation")}.`,
  ].filter((note) => note !== false);
}

export function summaryLines(tally: Tally<AnyFinding>, seconds: number, paint: Paint): string[] {
  const { compared, covered, wanted, findings } = tally;
  const verdict = verdictOf(tally);
  const opening = {
    passed: paint.green("No findings"),
    failed: paint.red(findings.size > 0 ? plural(findings.size, "finding") : "The server went down"),
    undecided: paint.yellow("No verdict"),
  }[verdict];
  return [
    ...notesOn(tally).map((note) => paint.dim(visible(note))),
    `${opening} in ${grouped(compared)} ${tally.unit} and ${duration(seconds * 1000)}, covering ${covered.size} of ${plural(wanted.size, "command")}.`,
    ...(verdict === "undecided" ? wrap(whyUndecided(tally) ?? "", width) : []),
  ];
}
