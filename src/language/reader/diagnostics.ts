import { UsageError } from "../../util/errors.js";
import { plural } from "../../util/format.js";
import { suggest } from "../../util/suggest.js";
import { visible } from "../../util/visible.js";

export interface SourceFile {
  /** As it is shown. */
  name: string;
  lines: string[];
}

/** Lines and columns count from 1. */
export interface Span {
  source: SourceFile;
  line: number;
  column: number;
  length: number;
}

export interface Advice {
  /** A few words beside the marked text. */
  fix?: string;
  note?: string;
}

interface Diagnostic extends Advice {
  span: Span;
  message: string;
}

const shownLimit = 50;
const shownWidth = 100;

export function perhaps(typed: string, choices: Iterable<string>, prefix = ""): string | undefined {
  const choice = suggest(typed, choices);
  return choice && `did you mean ${prefix}${choice}?`;
}

function render({ span: { source, line, column, length }, message, fix, note }: Diagnostic): string {
  const from = Math.max(0, column - shownWidth + 20);
  const width = String(line).length + 2;
  const excerpt = (number: number): string[] => {
    const text = source.lines[number - 1]?.replaceAll("\t", " ").slice(from, from + shownWidth);
    return text === undefined ? [] : [`${String(number).padStart(width)} │ ${visible(text)}`.trimEnd()];
  };
  const room = (source.lines[line - 1]?.length ?? 0) - column + 1;
  const marks = "^".repeat(Math.max(1, Math.min(length, room, shownWidth)));
  return [
    `✗ ${visible(message.slice(0, 300))}`,
    "",
    `    ${visible(source.name)}:${line}:${column}`,
    ...excerpt(line - 1),
    ...excerpt(line),
    `${" ".repeat(width)} │ ${" ".repeat(column - 1 - from)}${marks} ${visible(fix ?? "")}`.trimEnd(),
    ...(note ? ["", `  ${visible(note)}`] : []),
  ].join("\n");
}

/** Mistakes in a suite's files. The message shows each in its place. */
export class DefinitionError extends UsageError {}

/** Collects mistakes, so that the author hears of all at once. */
export class Diagnostics {
  /** By place, since a table repeats one mistake for every row. */
  private readonly found = new Map<string, Diagnostic>();
  /** How many were added, repeats included. */
  count = 0;
  /** Lines to print about things that do not stop the suite from loading. */
  readonly warnings = new Set<string>();

  warn({ source, line, column }: Span, message: string): void {
    if (this.warnings.size < shownLimit)
      this.warnings.add(visible(`Warning: ${source.name}:${line}:${column}: ${message.slice(0, 300)}`));
  }

  add(span: Span, message: string, advice: Advice = {}): undefined {
    this.count++;
    const place = `${span.source.name}:${span.line}:${span.column}`;
    if (!this.found.has(place)) this.found.set(place, { span, message, ...advice });
  }

  throwIfAny(): void {
    if (this.found.size === 0) return;
    const all = [...this.found.values()];
    const files = [...new Set(all.map(({ span }) => span.source.name))];
    const rank = ({ span }: Diagnostic): number => files.indexOf(span.source.name);
    all.sort((a, b) => rank(a) - rank(b) || a.span.line - b.span.line || a.span.column - b.span.column);
    const cut = all.length > shownLimit ? `, of which the first ${shownLimit} are shown` : "";
    const total = `${plural(all.length, "mistake")} in ${plural(files.length, "file")}${cut}. No server was started.`;
    throw new DefinitionError([...all.slice(0, shownLimit).map(render), total].join("\n\n"));
  }
}
