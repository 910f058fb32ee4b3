import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { UsageError } from "../../util/errors.js";
import { readUserText } from "../../util/files.js";
import { pastingMistake } from "../../util/pasted.js";
import { didYouMean } from "../../util/suggest.js";

/** A scoring file, with every stage under its slug. */
export interface ScoringRules {
  title?: string;
  default: number;
  extensions: Map<string, number>;
  stages: Map<string, number>;
  strict: number;
  required: Set<string>;
}

export interface NamedStage {
  slug: string;
  aliases: readonly string[];
  extension: string;
}

export const onePointEach = (): ScoringRules => ({
  default: 1,
  extensions: new Map(),
  stages: new Map(),
  strict: 0,
  required: new Set(),
});

const mostPoints = 1_000_000;

const textOf = (node: unknown): string => (isScalar(node) ? String(node.source ?? node.value) : "");

/** Reads on after a mistake, so that all of them are reported at once. */
class Reader {
  readonly rules = onePointEach();
  readonly mistakes: { offset: number; message: string }[] = [];
  private readonly slugs: Map<string, string>;
  private readonly extensions: Map<string, string>;

  constructor(
    stages: readonly NamedStage[],
    private readonly selected: ReadonlySet<string>,
  ) {
    this.slugs = new Map(
      stages.flatMap(({ slug, aliases }) => [slug, ...aliases].map((name) => [name, slug])),
    );
    this.extensions = new Map(stages.map(({ extension }) => [extension, extension]));
  }

  private complain(node: unknown, message: string): undefined {
    this.mistakes.push({ offset: (isNode(node) && node.range?.[0]) || 0, message });
  }

  private lookUp<T>(node: unknown, kind: string, known: ReadonlyMap<string, T>): T | undefined {
    const name = textOf(node);
    return (
      known.get(name) ??
      this.complain(node, `There is no ${kind} "${name}".${didYouMean(name, known.keys())}`)
    );
  }

  private points(node: unknown): number {
    const text = textOf(node).trim();
    if (/^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) <= mostPoints) return Number(text);
    this.complain(
      node,
      `Points are a number from 0 to ${mostPoints}, such as 2 or 0.5, but this is "${text}".`,
    );
    return 0;
  }

  private pairs(node: unknown, example: string): { key: unknown; value: unknown }[] {
    if (isMap(node)) return node.items;
    if (node !== null && !(isScalar(node) && node.value === null))
      this.complain(node, `Write this as in "${example}".`);
    return [];
  }

  private pointsByName(
    node: unknown,
    kind: string,
    known: Map<string, string>,
    into: Map<string, number>,
  ): void {
    for (const { key, value } of this.pairs(node, `${[...known.keys()][0]}: 2`)) {
      const name = this.lookUp(key, kind, known);
      if (name !== undefined && into.has(name)) this.complain(key, `${name} has points already.`);
      if (name !== undefined) into.set(name, this.points(value ?? key));
    }
  }

  private required(node: unknown): void {
    for (const item of isSeq(node) ? node.items : [node]) {
      const slug = this.lookUp(item, "stage", this.slugs);
      if (slug === undefined) continue;
      if (!this.selected.has(slug))
        this.complain(item, `${slug} is required, but not among the stages to grade.`);
      this.rules.required.add(slug);
    }
  }

  read(root: unknown): void {
    const { rules } = this;
    const settings = new Map<string, (node: unknown) => unknown>([
      [
        "title",
        (node) => (rules.title = textOf(node) || this.complain(node, "The title is a line of text.")),
      ],
      ["default", (node) => (rules.default = this.points(node))],
      ["extensions", (node) => this.pointsByName(node, "extension", this.extensions, rules.extensions)],
      ["stages", (node) => this.pointsByName(node, "stage", this.slugs, rules.stages)],
      ["strict", (node) => (rules.strict = this.points(node))],
      ["required", (node) => this.required(node)],
    ]);
    for (const { key, value } of this.pairs(root, "default: 1"))
      this.lookUp(key, "setting", settings)?.(value ?? key);
  }
}

/** `stages` is the whole suite, so that one file can serve every milestone of a course. */
export function readScoringFile(
  file: string,
  stages: readonly NamedStage[],
  selected: ReadonlySet<string>,
): ScoringRules {
  const lineCounter = new LineCounter();
  const text = readUserText(file, 2 ** 20);
  if (text.trim() === "")
    throw new UsageError(`${file} is empty. Without --scoring, a stage is worth one point.`);
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const reader = new Reader(stages, selected);
  if (document.errors.length === 0) reader.read(document.contents);

  const slip = document.errors.length > 0 && pastingMistake(text);
  const mistakes = slip
    ? [slip]
    : [...document.errors.map(({ pos, message }) => ({ offset: pos[0], message })), ...reader.mistakes];
  if (mistakes.length === 0) return reader.rules;
  const lines = mistakes.map(({ offset, message }) => {
    const { line, col } = lineCounter.linePos(offset);
    return `${file}:${line}:${col}: ${message}`;
  });
  throw new UsageError(lines.join("\n"));
}
