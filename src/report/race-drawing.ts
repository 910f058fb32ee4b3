import type { RaceFailure, RaceOutcome } from "../results/results.js";
import { table, wrap } from "../util/layout.js";
import type { Detail } from "./detail.js";
import { oneLine } from "./limits.js";

const labelWidth = 10;
const gap = 3;
/** Files have no width of their own, but columns need one. */
const widest = 120;

/** A race's clients side by side: what each sent and received, and the outcomes that would have been right. */
export function raceDrawing(race: RaceFailure | undefined, detail: Detail): string[] {
  if (!race) return [];
  const { clients, given, received, right } = race;
  const room = Math.min(detail.width, widest) - labelWidth;
  const wrapped = (texts: string[], width: number): string[] =>
    texts.flatMap((text) =>
      wrap(oneLine(text, detail.exchangeLength), width - 2).map((line, at) =>
        oneLine(at > 0 ? `  ${line}` : line),
      ),
    );
  function sideBySide(cells: string[][]): string[][] {
    const columns = clients.map((_, at) => wrapped(cells[at] ?? [], Math.floor(room / clients.length) - gap));
    const height = Math.max(...columns.map(({ length }) => length));
    return Array.from({ length: height }, (_, row) => columns.map((column) => column[row] ?? ""));
  }
  const outcomes = [received, ...right];
  const blocks = [
    clients.map(({ name }) => [name]),
    clients.map(({ sent }) => sent),
    ...outcomes.map(({ replies }) => replies),
  ].map(sideBySide);
  const lines = table(blocks.flat(), { gap });
  const [names = [], sent = [], ...replies] = blocks.map(({ length }) => lines.splice(0, length));
  const labelled = (label: string, own: string[]): string[] =>
    own.map((line, at) => ((at === 0 ? label : "").padEnd(labelWidth) + line).trimEnd());
  const outcome = ({ order, data }: RaceOutcome, at: number): string[] =>
    labelled(["received", "right"][at] ?? "or", [
      ...(replies[at] ?? []),
      ...wrapped([...data.map((read) => `then ${read}`), ...(order ? [`(${order})`] : [])], room),
    ]);
  return [
    ...labelled("given", wrapped(given, room)),
    ...labelled("", names),
    ...labelled("sent", sent),
    ...outcomes.flatMap(outcome),
  ];
}
