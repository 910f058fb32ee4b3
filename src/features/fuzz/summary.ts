import { formatCommand, formatReply } from "../../protocol/resp/format.js";
import type { Paint } from "../../report/terminal/paint.js";
import { duration, plural, truncate } from "../../util/format.js";
import { wrap } from "../../util/layout.js";
import { visible } from "../../util/visible.js";
import type { Tally } from "./campaign.js";
import { caseNameOf, type Finding } from "./finding.js";
import type { Scope } from "./fuzz.js";
import { behaviourOf } from "./output.js";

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

export function findingLines(finding: Finding, file: string, paint: Paint): string[] {
  const { steps, failing } = finding;
  const hidden = steps.length - shownCalls;
  const calls = steps
    .slice(-shownCalls)
    .map(({ call }) => `${call.second ? "second " : ""}→ ${truncate(formatCommand(call.command))}`);
  const details = [
    ...(hidden > 0 ? [paint.dim(`… ${plural(hidden, "earlier command")}`)] : []),
    ...calls,
    `${paint.dim("reference")}  answered ${paint.green(truncate(formatReply(failing.expected)))}`,
    `${paint.dim("server")}     ${paint.red(behaviourOf(finding))}`,
    `${paint.dim("stage")}      ${visible(file)}`,
  ];
  return [
    `${paint.red("✗")} ${paint.bold(visible(caseNameOf(finding)))}`,
    ...details.map((line) => `    ${line}`),
    "",
  ];
}

export const progressRemark = (
  { compared, covered, findings }: Tally,
  { specs }: Scope,
  seconds: number,
): string =>
  `${grouped(compared / Math.max(seconds, 0.001))} commands/s, ${covered.size}/${specs.length} covered, ${findings.size} found`;

export function summaryLines(tally: Tally, { specs }: Scope, seconds: number, paint: Paint): string[] {
  const { compared, covered, findings, known, unconfirmed, abandoned, avoided, cutShort } = tally;
  const notes = [
    cutShort,
    known.size > 0 && `Known from the baseline: ${plural(known.size, "difference")}.`,
    avoided.size > 0 &&
      `No longer sent after a crash, a hang or an unreadable reply: ${[...avoided.keys()].join(", ")}.`,
    unconfirmed > 0 && `Could not be reproduced on a fresh server: ${plural(unconfirmed, "difference")}.`,
    abandoned > 0 && `Skipped because the reference itself failed: ${plural(abandoned, "conversation")}.`,
  ];
  const verdict =
    findings.size > 0 ? paint.red(plural(findings.size, "finding")) : paint.green("No findings");
  return [
    ...notes.flatMap((note) => (note ? paint.dim(visible(note)) : [])),
    `${verdict} in ${grouped(compared)} compared commands and ${duration(seconds * 1000)}, covering ${covered.size} of ${plural(specs.length, "command")}.`,
  ];
}
