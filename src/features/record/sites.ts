import type { Span } from "../../language/reader/diagnostics.js";
import { isCommandKey } from "../../language/reader/read-form.js";
import { isEmpty, type Mapping, type Scalar, type Tree } from "../../language/reader/tree.js";
import { stepKinds } from "../../runner/steps/table.js";

/** A place in the file where an expected reply stands, or should. */
export interface Site {
  /** What a new expectation replaces. */
  span: Span;
  /** What must go before it. */
  lead: string;
  isBlank: boolean;
}

export const siteKey = ({ line, column }: { line: number; column: number }): string => `${line}:${column}`;

const after = (span: Span): Span => ({ ...span, column: span.column + span.length, length: 0 });

function matchesNothing(span: Span): Mapping {
  const scalar = (text: string): Scalar => ({ kind: "scalar", text, plain: false, span });
  return { kind: "map", span, entries: [[scalar("wire"), scalar("")]] };
}

/** Finds the sites of a file, and gives each blank an expectation that nothing meets, so that the file loads. */
export class Sites {
  /** By the position of their step. */
  readonly found = new Map<string, Site>();

  fillBlanks(tree: Tree, key = ""): Tree {
    if (tree.kind === "scalar") return tree;
    if (tree.kind === "list") {
      const holdsSteps = stepKinds[key]?.shape === "steps";
      return {
        ...tree,
        items: tree.items.map((item) => (holdsSteps ? this.inStep(item) : this.fillBlanks(item))),
      };
    }
    const inner = (name: Scalar, value: Tree): Tree =>
      this.fillBlanks(value, key === "groups" ? "steps" : name.text);
    return { ...tree, entries: tree.entries.map(([name, value]) => [name, inner(name, value)]) };
  }

  private inStep(step: Tree): Tree {
    const { span } = step;
    if (step.kind === "list") return step;
    if (step.kind === "scalar") {
      // " #" may have cut the command short, which the loader then explains.
      const isCut = /^\s#(\s*$|:)/.test(
        span.source.lines[span.line - 1]?.slice(after(span).column - 1) ?? "",
      );
      if (!isCommandKey(step) || isCut) return step;
      this.found.set(siteKey(span), { span: after(span), lead: ": ", isBlank: true });
      return { kind: "map", span, entries: [[step, matchesNothing(span)]] };
    }
    const entries = step.entries.map(([name, value]): Mapping["entries"][number] => {
      if (!isCommandKey(name) && name.text !== "expect") return [name, this.fillBlanks(value, name.text)];
      const isBlank = isEmpty(value);
      const colon = { ...after(name.span), length: 1 };
      this.found.set(
        siteKey(span),
        isBlank ? { span: colon, lead: ": ", isBlank } : { span: value.span, lead: "", isBlank },
      );
      return [name, isBlank ? matchesNothing(span) : value];
    });
    return { ...step, entries };
  }
}

/** The text with new expectations at these sites, and all else as it was. */
export function rewrite(text: string, edits: [Site, string][]): string {
  const lineStarts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const offsetOf = ({ span }: Site): number => (lineStarts[span.line - 1] ?? 0) + span.column - 1;
  let result = "";
  let end = 0;
  for (const [site, expectation] of edits.toSorted(([a], [b]) => offsetOf(a) - offsetOf(b))) {
    const from = offsetOf(site);
    result += text.slice(end, from) + site.lead + expectation;
    // A value that is written as a block reaches to the start of the next line.
    end = from + text.slice(from, from + site.span.length).trimEnd().length;
  }
  return result + text.slice(end);
}
