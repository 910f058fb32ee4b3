/** The one renderer of failures. The terminal and every report file show this text. */

import type { CaseResult, Failure, Shown } from "../results/results.js";
import { wrap } from "../util/layout.js";
import { visible } from "../util/visible.js";
import { conversation } from "./conversation.js";
import { type Detail, details } from "./detail.js";
import { type Fact, factsOf } from "./facts.js";
import { hexDumps } from "./hex-dump.js";
import { oneLine } from "./limits.js";
import { nowPasses } from "./outcome.js";
import { raceDrawing } from "./race-drawing.js";
import { noColour, type Paint } from "./terminal/paint.js";

export interface FailureStyle {
  paint: Paint;
  detail: Detail;
}

const labelWidth = 10;

export function summaryOf(result: CaseResult, length?: number): string {
  if (nowPasses(result)) return "This case now passes. Remove it from the baseline with --update-baseline.";
  return oneLine(result.failure?.message ?? result.reason ?? result.status, length);
}

export const knownText = ({ known }: CaseResult): string =>
  oneLine(known?.reason ? `known difference: ${known.reason}` : "known difference");

/** Wrapping makes new line starts, where a CI runner looks for commands, so each line is made safe again. */
const prose = (text: string, width: number): string[] => wrap(text, width).map(visible);

const labelled = (label: string, lines: string[], paint: Paint): string[] =>
  lines.map((line, index) => paint.dim((index === 0 ? label : "").padEnd(labelWidth)) + line);

function comparison({ expected, received, difference }: Failure, { paint, detail }: FailureStyle): string[] {
  const bytesWidth = Math.max(expected?.bytes?.length ?? 0, received?.bytes?.length ?? 0);
  function side(shown: Shown | undefined, colour: (text: string) => string): string[] {
    if (!shown) return [];
    const description = oneLine(shown.description, detail.lineLength);
    if (shown.bytes === undefined)
      return prose(description, detail.width - labelWidth).map((line) => colour(line));
    // The two descriptions line up, unless the bytes are so long that they would leave the screen.
    const bytes = oneLine(shown.bytes, detail.lineLength);
    const gap = " ".repeat(3 + (bytesWidth <= 44 ? bytesWidth - shown.bytes.length : 0));
    return [colour(bytes) + (description && gap + paint.dim(description))];
  }
  const column = Math.min(difference?.column ?? 0, bytesWidth, detail.lineLength);
  const fromDifference = (text: string): string => text.slice(0, column) + paint.red(text.slice(column));
  const what = expected ? "first difference" : "here";
  const caret = difference
    ? [paint.red(`${" ".repeat(column)}^`) + paint.dim(` ${what}, at offset ${difference.offset}`)]
    : [];
  return [
    ...labelled("expected", side(expected, paint.green), paint),
    ...labelled("received", [...side(received, fromDifference), ...caret], paint),
  ];
}

function factLines({ kind, lines }: Fact, { paint, detail }: FailureStyle): string[] {
  const width = detail.width - labelWidth;
  if (kind === "output") return lines.map((line) => `${paint.dim("│")} ${line}`);
  if (kind === "hint") return lines.flatMap((line) => prose(line, width));
  const joined = lines.join("   ");
  return kind === "step" && joined.length <= width ? [joined] : lines;
}

const isToPaste = ({ kind }: Fact): boolean => kind === "reproduce" || kind === "repeat";

/** Why a case did not pass: the plain sentence first, and the commands to paste last. By default it has no colour. */
export function explain(
  result: CaseResult,
  style: FailureStyle = { paint: noColour, detail: details.file },
): string {
  const { failure, transcript, status } = result;
  const { paint, detail } = style;
  const facts = failure ? factsOf(failure, transcript, detail) : [];
  const render = (fact: Fact): string[] => labelled(fact.label, factLines(fact, style), paint);
  const blame = status === "errored" ? " This is no verdict on your server." : "";
  const paragraphs = [
    prose(summaryOf(result, detail.lineLength) + blame, detail.width),
    conversation(transcript, detail, paint),
    ...hexDumps(result.files, detail, paint),
    raceDrawing(failure?.race, detail),
    failure ? comparison(failure, style) : [],
    facts.filter((fact) => !isToPaste(fact)).flatMap(render),
    facts.filter(isToPaste).flatMap(render),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}
