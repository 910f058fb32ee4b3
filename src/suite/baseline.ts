import fs from "node:fs";
import { Document, isMap, isScalar, parseDocument, Scalar, YAMLMap } from "yaml";
import type { Suite } from "../language/model.js";
import { Diagnostics } from "../language/reader/diagnostics.js";
import { parseYaml } from "../language/reader/parse-yaml.js";
import {
  isEmpty,
  type Mapping,
  ofKind,
  requireKnownKeys,
  type Tree,
  valueAt,
} from "../language/reader/tree.js";
import type { CaseResult, StageResult } from "../results/results.js";
import { UsageError } from "../util/errors.js";
import { checkWritable, readUserText, writeAtomically } from "../util/files.js";

const formatVersion = "1";

const heading = ` Known differences, by stage and case. Write the reason after a case, if you like.
 \`respcheck run --update-baseline\` rewrites the list, and keeps reasons and comments.`;

/** The reasons of known differences, by stage and case. One that has none is empty. */
export type Differences = Map<string, Map<string, string>>;

function differencesIn(text: string, file: string): Differences {
  const diagnostics = new Diagnostics();
  const mapAt = (tree: Tree | undefined, what: string): Mapping | undefined =>
    tree && !isEmpty(tree) ? ofKind(tree, "map", what, diagnostics) : undefined;
  const top = mapAt(parseYaml(text, file, diagnostics), "a baseline");
  const version = top && ofKind(valueAt(top, "version"), "scalar", "version", diagnostics);
  if (version && version.text !== formatVersion) {
    diagnostics.add(version.span, `this respcheck reads baselines of version ${formatVersion}`, {
      fix: "upgrade respcheck",
    });
  } else if (top) requireKnownKeys(top, ["version", "differences"], "a baseline", diagnostics);

  const reasonIn = (tree: Tree): string =>
    isEmpty(tree) ? "" : (ofKind(tree, "scalar", "a reason", diagnostics)?.text.trim() ?? "");
  const stages = (mapAt(top && valueAt(top, "differences"), "differences")?.entries ?? []).map(
    ([slug, cases]) => {
      const reasons = (mapAt(cases, "a stage's cases")?.entries ?? []).map(
        ([name, why]) => [name.text, reasonIn(why)] as const,
      );
      return [slug.text, new Map(reasons)] as const;
    },
  );
  diagnostics.throwIfAny();
  return new Map(stages);
}

const keyOf = ({ key }: { key: unknown }): string => String(isScalar(key) ? key.value : key);

/** Makes a YAML map hold just these keys, sorted, and leaves the entries that stay as they were written. */
function setKeys(map: YAMLMap, keys: Iterable<string>, emptyValue: () => unknown): void {
  const present = new Map(map.items.map((pair) => [keyOf(pair), pair]));
  const blank = new Document();
  map.items = [...keys].sort().map((key) => present.get(key) ?? blank.createPair(key, emptyValue()));
  map.flow = map.items.length === 0;
}

const noReason = (): Scalar => Object.assign(new Scalar(null), { source: "" });

function mapIn(parent: Document | YAMLMap, key: string): YAMLMap {
  const found = parent.get(key, true);
  if (isMap(found)) return found;
  const map = new YAMLMap();
  parent.set(key, map);
  return map;
}

/** A file of the differences that a server is known to have. */
export class Baseline {
  readonly differences: Differences;
  private readonly text: string;

  constructor(
    private readonly file: string,
    willUpdate = false,
  ) {
    if (willUpdate) checkWritable(file);
    else if (!fs.existsSync(file))
      throw new UsageError(`There is no baseline ${file}. Write it with --update-baseline.`);
    this.text = fs.existsSync(file) ? readUserText(file, 8 * 1024 * 1024) : "";
    this.differences = differencesIn(this.text, file);
  }

  /** Marks the listed cases. A listed case that passes is marked too, since its entry has to go. */
  mark(stage: StageResult): StageResult {
    const listed = this.differences.get(stage.slug);
    const marked = (result: CaseResult): CaseResult => {
      const reason = listed?.get(result.name);
      const wasJudged = result.status === "passed" || result.status === "failed";
      return reason !== undefined && wasJudged
        ? { ...result, known: { reason: reason || undefined } }
        : result;
    };
    return { ...stage, cases: stage.cases.map(marked) };
  }

  /** Lists what failed and drops what passed. A case that was not judged keeps its entry. */
  take({ slug, cases }: StageResult): void {
    const listed = this.differences.get(slug) ?? new Map<string, string>();
    for (const { name, status } of cases) {
      if (status === "passed") listed.delete(name);
      if (status === "failed") listed.set(name, listed.get(name) ?? "");
    }
    this.differences.set(slug, listed);
  }

  /** The entries that name no case of the suite. They are kept, as a renamed case's reason should not be lost. */
  strangers({ stages }: Suite): string[] {
    const known = new Map(stages.map(({ slug, cases }) => [slug, new Set(cases.map(({ name }) => name))]));
    return [...this.differences].flatMap(([slug, listed]) =>
      [...listed.keys()].filter((name) => !known.get(slug)?.has(name)).map((name) => `${slug}: ${name}`),
    );
  }

  write(): void {
    const document: Document = parseDocument(this.text, { stringKeys: true, uniqueKeys: false });
    if (!isMap(document.contents)) {
      document.contents = document.createNode({ version: Number(formatVersion) });
      document.commentBefore ??= heading;
    }
    const stages = mapIn(document, "differences");
    const filled = [...this.differences].filter(([, listed]) => listed.size > 0);
    setKeys(
      stages,
      filled.map(([slug]) => slug),
      () => new YAMLMap(),
    );
    for (const [slug, listed] of filled) setKeys(mapIn(stages, slug), listed.keys(), noReason);
    writeAtomically(this.file, document.toString({ lineWidth: 0 }));
  }
}
