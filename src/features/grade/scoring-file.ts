import { Diagnostics, perhaps } from "../../language/reader/diagnostics.js";
import { parseYaml } from "../../language/reader/parse-yaml.js";
import { readConstant } from "../../language/reader/read-form.js";
import { textOf } from "../../language/reader/tables.js";
import { isEmpty, ofKind, requireKnownKeys, type Tree, valueAt } from "../../language/reader/tree.js";
import * as shape from "../../language/values/shape.js";
import { readUserText } from "../../util/files.js";

/** A scoring file, with every stage under its slug. */
export interface ScoringRules {
  title?: string;
  default: number;
  extensions: Map<string, number>;
  stages: Map<string, number>;
  strict: number;
  required: Set<string>;
  /** The stages in which each passed case earns its share. */
  partial: Set<string>;
  total?: number;
}

export interface NamedStage {
  slug: string;
  aliases: readonly string[];
  extension?: string;
}

export const onePointEach = (): ScoringRules => ({
  default: 1,
  extensions: new Map(),
  stages: new Map(),
  strict: 0,
  required: new Set(),
  partial: new Set(),
});

const keys = ["title", "default", "extensions", "stages", "strict", "required", "partial", "total"];
const mostPoints = 1_000_000;

/** The slug that each name stands for. */
type Slugs = { kind: "stage" | "extension"; byName: Map<string, string> };

function readSlug(tree: Tree, { kind, byName }: Slugs, diagnostics: Diagnostics): string | undefined {
  const name = textOf(tree);
  const fix = perhaps(name, byName.keys());
  return byName.get(name) ?? diagnostics.add(tree.span, `there is no ${kind} ${name}`, { fix });
}

function readPoints(tree: Tree | undefined, diagnostics: Diagnostics): number | undefined {
  if (!tree) return undefined;
  const text = textOf(tree).trim();
  if (/^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) <= mostPoints) return Number(text);
  return diagnostics.add(tree.span, `points are a number from 0 to ${mostPoints}, such as 2 or 0.5`);
}

function readPointsBySlug(tree: Tree | undefined, slugs: Slugs, diagnostics: Diagnostics) {
  const points = new Map<string, number>();
  const map = tree && !isEmpty(tree) ? ofKind(tree, "map", `${slugs.kind}s`, diagnostics) : undefined;
  for (const [key, value] of map?.entries ?? []) {
    const slug = readSlug(key, slugs, diagnostics);
    if (slug === undefined) continue;
    if (points.has(slug)) diagnostics.add(key.span, `${slug} has points already`);
    points.set(slug, readPoints(value, diagnostics) ?? 0);
  }
  return points;
}

function readSlugs(tree: Tree | undefined, slugs: Slugs, diagnostics: Diagnostics): Set<string> {
  const items = tree?.kind === "list" ? tree.items : tree ? [tree] : [];
  return new Set(items.flatMap((item) => readSlug(item, slugs, diagnostics) ?? []));
}

/** `partial` is true, false or some stages. */
function readPartial(tree: Tree | undefined, slugs: Slugs, diagnostics: Diagnostics): Set<string> {
  const word = tree?.kind === "scalar" ? tree.text.toLowerCase() : undefined;
  if (word === "true" || word === "false") return new Set(word === "true" ? slugs.byName.values() : []);
  return readSlugs(tree, slugs, diagnostics);
}

/** `stages` are all that the file may name, graded now or not, so that one file can serve every milestone. */
export function readScoringFile(file: string, stages: readonly NamedStage[]): ScoringRules {
  const diagnostics = new Diagnostics();
  const tree = parseYaml(readUserText(file, 2 ** 20), file, diagnostics);
  const map = ofKind(tree, "map", "this file", diagnostics);
  if (map) requireKnownKeys(map, keys, "a scoring file", diagnostics);
  const at = (key: string): Tree | undefined => map && valueAt(map, key);

  const stageSlugs: Slugs = {
    kind: "stage",
    byName: new Map(stages.flatMap(({ slug, aliases }) => [slug, ...aliases].map((name) => [name, slug]))),
  };
  const extensionSlugs: Slugs = {
    kind: "extension",
    byName: new Map(stages.flatMap(({ extension }) => (extension ? [[extension, extension]] : []))),
  };
  const rules: ScoringRules = {
    title: readConstant(shape.prose, at("title"), diagnostics),
    default: readPoints(at("default"), diagnostics) ?? 1,
    extensions: readPointsBySlug(at("extensions"), extensionSlugs, diagnostics),
    stages: readPointsBySlug(at("stages"), stageSlugs, diagnostics),
    strict: readPoints(at("strict"), diagnostics) ?? 0,
    required: readSlugs(at("required"), stageSlugs, diagnostics),
    partial: readPartial(at("partial"), stageSlugs, diagnostics),
    total: readPoints(at("total"), diagnostics),
  };
  const total = at("total");
  if (total && rules.total === 0) diagnostics.add(total.span, "total must be above 0");
  diagnostics.throwIfAny();
  return rules;
}
