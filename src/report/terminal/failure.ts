import type { CaseResult, Failure, FailureKind, StageResult } from "../../results/results.js";
import { wrap } from "../../util/layout.js";
import { visible } from "../../util/visible.js";
import { oneLine } from "../limits.js";
import { stopsEveryCase } from "../outcome.js";
import { conversation, logWidth } from "./conversation.js";
import type { Paint } from "./paint.js";

const width = 80;
const labelWidth = 10;
const shownLines = { oneServer: 16, severalServers: 60, reproduce: 30 };

export interface FailureStyle {
  paint: Paint;
  /** Shows the whole conversation. */
  verbose?: boolean;
  /** Shows the lines that reproduce it in redis-cli. */
  reproduces?: boolean;
}

export const stageTitle = ({ slug, aliases }: Pick<StageResult, "slug" | "aliases">): string =>
  visible(aliases[0] ? `${slug} (${aliases[0]})` : slug);

export function failureHeading(
  stage: StageResult,
  { name, level, status, failure }: CaseResult,
  paint: Paint,
): string {
  const sign = status === "errored" ? paint.yellow("!") : paint.red("✗");
  if (failure && stopsEveryCase(failure.kind))
    return `${sign} ${paint.bold("Your server could not be started")}`;
  return `${sign} ${paint.bold(stageTitle(stage))} · ${level === "strict" ? "strict · " : ""}${visible(name)}`;
}

const labelled = (label: string, lines: string[], paint: Paint): string[] =>
  lines.map((line, index) => `  ${paint.dim((index === 0 ? label : "").padEnd(labelWidth))}${line}`);

function comparison({ expected, received, difference }: Failure, paint: Paint): string[] {
  const bytesWidth = Math.max(expected?.bytes?.length ?? 0, received?.bytes?.length ?? 0);
  const fitsBeside = bytesWidth <= 44;
  function side(shown: Failure["expected"], colour: (text: string) => string): string[] {
    if (!shown) return [];
    const description = visible(shown.description);
    if (shown.bytes === undefined)
      return wrap(description, width - labelWidth - 2).map((line) => colour(line));
    const gap = " ".repeat(fitsBeside ? bytesWidth - shown.bytes.length + 3 : 3);
    return [`${colour(visible(shown.bytes))}${description && gap + paint.dim(description)}`];
  }
  const column = difference?.column ?? 0;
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

/** In these the output is the reason, and no part of it may be lost. */
const toldByOutput: FailureKind[] = ["build-failed", "exited-early", "crashed", "closed"];

function facts(
  { kind, output = [], file, line, step, hints = [] }: Failure,
  { paint, verbose }: FailureStyle,
): string[] {
  const shown = (text: string): string =>
    verbose || toldByOutput.includes(kind) ? visible(text) : oneLine(text, logWidth);
  const place = file && visible(`${file}:${line}`);
  const source = visible(step ?? "");
  const isShort = place && labelWidth + place.length + source.length + 5 <= width;
  const position = !place
    ? []
    : isShort
      ? [`${place}   ${source}`.trimEnd()]
      : [place, source].filter(Boolean);
  return [
    ...labelled(
      kind === "build-failed" ? "build" : "server",
      output.map((text) => `${paint.dim("│")} ${shown(text)}`),
      paint,
    ),
    ...labelled(step ? "step" : "case", position, paint),
    ...hints.flatMap((hint) =>
      labelled("hint", wrap(visible(hint.replace(/\s+/g, " ")), width - labelWidth - 2), paint),
    ),
  ];
}

/** The plain sentence comes first, and the command to paste last. */
export function renderFailure(stage: StageResult, result: CaseResult, style: FailureStyle): string {
  const { paint, verbose, reproduces } = style;
  const { failure, transcript, status } = result;
  if (!failure) return "";
  const hasLogs = transcript.some(({ kind }) => kind === "log");
  const most = verbose ? Infinity : hasLogs ? shownLines.severalServers : shownLines.oneServer;
  const commands = reproduces ? (failure.reproduce ?? []) : [];
  const cut = commands.length > shownLines.reproduce && !verbose;
  const blame = status === "errored" ? " This is no verdict on your server." : "";
  const paragraphs = [
    [failureHeading(stage, result, paint)],
    wrap(visible(failure.message) + blame, width - 2).map((line) => `  ${line}`),
    conversation(transcript, most, paint),
    comparison(failure, paint),
    facts(hasLogs ? { ...failure, output: [] } : failure, style),
    [
      ...labelled(
        "redis-cli",
        cut ? [`${commands.length} lines, which --verbose shows`] : commands.map(visible),
        paint,
      ),
      ...labelled("repeat", failure.repeat ? [visible(failure.repeat)] : [], paint),
    ],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}
