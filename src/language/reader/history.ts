/** A suite's `history` says in one place what each release added, changed and reworded. */
import { messageOf } from "../../util/errors.js";
import type { Case } from "../model.js";
import { namesReleases, type Rewording } from "../releases.js";
import type { Expression } from "../values/expression.js";
import * as shape from "../values/shape.js";
import type { Diagnostics } from "./diagnostics.js";
import { readConstant } from "./read-form.js";
import type { Mapping, Tree } from "./tree.js";

export interface History {
  /** By a command's name in upper case. Each pattern must match an argument, in their order. */
  added: Map<string, { since: string; patterns: RegExp[] }[]>;
  /** By a stage's name. `parts` are parts of the names of its cases. */
  changed: Map<string, { since: string; parts: string[] }[]>;
  reworded: Rewording[];
}

const releaseShape = shape.fields({
  added: shape.list(shape.prose),
  changed: shape.record(shape.list(shape.prose)),
  reworded: shape.list(shape.fields({ now: shape.prose, before: shape.prose }, "now", "before")),
});

export const noHistory = (): History => ({ added: new Map(), changed: new Map(), reworded: [] });

export function readReleases(
  tree: Tree | undefined,
  key: string,
  diagnostics: Diagnostics,
): string | undefined {
  const text = readConstant(shape.prose, tree, diagnostics);
  if (!tree || !text || namesReleases(text)) return text;
  return diagnostics.add(tree.span, `${key} takes a version, such as 7.2`, {
    note: "Write Valkey's as valkey-8.0, and one of each as 7.4 or valkey-9.0.",
  });
}

function addUnderEach<Entry>(table: Map<string, Entry[]>, names: string, entry: Entry): void {
  for (const name of names.split("|")) table.set(name, [...(table.get(name) ?? []), entry]);
}

function addRelease(history: History, since: string, release: shape.MeaningOf<typeof releaseShape>): void {
  for (const entry of release.added ?? []) {
    const [names = "", ...words] = entry.split(/\s+/);
    const patterns = words.map((word) => new RegExp(`^(?:${word})$`, "is"));
    addUnderEach(history.added, names.toUpperCase(), { since, patterns });
  }
  for (const [names, parts] of release.changed ?? []) addUnderEach(history.changed, names, { since, parts });
  for (const { now, before } of release.reworded ?? [])
    history.reworded.push({ since, now: new RegExp(`^(?:${now})$`).source, before });
}

export function readHistory(file: Mapping | undefined, diagnostics: Diagnostics): History {
  const history = noHistory();
  for (const [key, tree] of file?.entries ?? []) {
    const since = readReleases(key, "a history", diagnostics);
    const release = readConstant(releaseShape, tree, diagnostics);
    try {
      if (since && release) addRelease(history, since, release);
    } catch (error) {
      diagnostics.add(key.span, messageOf(error));
    }
  }
  return history;
}

/** A word, with a dollar sign for each part that is known only when its case runs. */
function asWritten(word: Expression): string {
  if (typeof word === "string") return word;
  return "joined" in word ? word.joined.map(asWritten).join("") : "$";
}

function matchInOrder(patterns: RegExp[], words: string[]): boolean {
  let matched = 0;
  for (const word of words) if (patterns[matched]?.test(word)) matched++;
  return matched === patterns.length;
}

/** The releases that a command needs, going by its words as they are written. */
export function needsOf(command: Expression, { added }: History): string[] {
  const listed = typeof command === "object" && "listed" in command ? command.listed : [command];
  const [name = "", ...words] = listed.map(asWritten);
  return (added.get(name.toUpperCase()) ?? [])
    .filter(({ patterns }) => matchInOrder(patterns, words))
    .map(({ since }) => since);
}

export function markChanged(testCase: Case, stageName: string, { changed }: History): void {
  for (const { since, parts } of changed.get(stageName) ?? [])
    if (parts.some((part) => testCase.name.includes(part)))
      testCase.needs = [...(testCase.needs ?? []), since];
}
