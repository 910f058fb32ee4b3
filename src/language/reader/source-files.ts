import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../../util/errors.js";
import { readUserText } from "../../util/files.js";
import type { Diagnostics, Span } from "./diagnostics.js";
import { fileKeys, warnOfUnknownKeys } from "./keys.js";
import { parseYaml } from "./parse-yaml.js";
import type { Group } from "./read-steps.js";
import { rowOf, textOf } from "./tables.js";
import { isEmpty, type Mapping, ofKind, requireKnownKeys, valueAt } from "./tree.js";

const smallestFile = "The smallest is: cases: [{ name: it answers, steps: [PING: +PONG] }]";

const fileLimitBytes = 8 * 1024 * 1024;

/** The files of one suite, each read once. Paths are relative to `base`, and shown so. */
export class SourceFiles {
  private readonly parsed = new Map<string, Mapping | undefined>();

  constructor(
    private readonly base: string,
    private readonly diagnostics: Diagnostics,
  ) {}

  get names(): string[] {
    return [...this.parsed.keys()];
  }

  stat(file: string): fs.Stats | undefined {
    const absolute = path.resolve(this.base, file);
    return fs.existsSync(absolute) ? fs.statSync(absolute) : undefined;
  }

  /** The YAML files of a folder that hold stages. */
  filesIn(folder: string): string[] {
    const names = fs.readdirSync(path.resolve(this.base, folder)).sort();
    const isStages = (name: string): boolean =>
      /^[^.].*\.ya?ml$/.test(name) && !/^(groups|suite)\.ya?ml$/.test(name);
    return names.filter(isStages).map((name) => path.join(folder, name));
  }

  /** A file that cannot be read is a mistake at the place that names it, if there is one. */
  open(file: string, namedAt?: Span): Mapping | undefined {
    if (this.parsed.has(file)) return this.parsed.get(file);
    try {
      const text = readUserText(this.base === "." ? file : path.resolve(this.base, file), fileLimitBytes);
      const tree = parseYaml(text, file, this.diagnostics);
      const map =
        tree?.kind === "map" || !tree || isEmpty(tree)
          ? ofKind(tree, "map", "this file", this.diagnostics)
          : this.diagnostics.add(tree.span, "this file must be a map, with cases or stages", {
              note: smallestFile,
            });
      this.parsed.set(file, map);
      return map;
    } catch (error) {
      if (!namedAt || !(error instanceof UsageError)) throw error;
      return this.diagnostics.add(namedAt, error.message);
    }
  }

  /** The groups that a file or a stage defines or imports, over those that it inherits. */
  groupsOf(
    map: Mapping,
    inherited: Map<string, Group> = new Map(),
    importing: string[] = [],
  ): Map<string, Group> {
    const { diagnostics } = this;
    const imports = valueAt(map, "import");
    const own = valueAt(map, "groups");
    if (!imports && !own) return inherited;
    let groups = new Map(inherited);
    for (const name of imports?.kind === "list" ? imports.items : imports ? [imports] : []) {
      const file = besideFile(map, textOf(name));
      const imported = importing.includes(file) ? undefined : this.open(file, name.span);
      const isGroupsOnly = imported && !valueAt(imported, "cases") && !valueAt(imported, "stages");
      if (isGroupsOnly) warnOfUnknownKeys(imported, fileKeys, "a file of groups", diagnostics);
      if (imported) groups = this.groupsOf(imported, groups, [...importing, file]);
    }
    for (const [{ text }, tree] of ofKind(own, "map", "groups", diagnostics)?.entries ?? []) {
      const long = tree.kind === "map" ? tree : undefined;
      if (long) requireKnownKeys(long, ["with", "steps"], "a group", diagnostics);
      const defaults = rowOf(long && ofKind(valueAt(long, "with"), "map", "with", diagnostics));
      groups.set(text, { defaults, steps: (long && valueAt(long, "steps")) ?? tree });
    }
    return groups;
  }
}

export const besideFile = ({ span }: Mapping, name: string): string =>
  path.isAbsolute(name) ? name : path.join(path.dirname(span.source.name), name);
