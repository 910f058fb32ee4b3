import path from "node:path";
import {
  baseExtension,
  defaultPort,
  implicitServer,
  type Stage,
  type Suite,
  type SuiteSettings,
} from "../model.js";
import type { Rewording } from "../releases.js";
import type { StepTable } from "../step-syntax.js";
import * as shape from "../values/shape.js";
import { Diagnostics, perhaps } from "./diagnostics.js";
import { type History, markChanged, noHistory, readHistory } from "./history.js";
import { entryKeys, stageKeys, suiteKeys, warnOfUnknownKeys } from "./keys.js";
import { readCases, type WrittenCase } from "./read-cases.js";
import { readConstant } from "./read-form.js";
import { caseStepLimit, type Group } from "./read-steps.js";
import { readVariantRules } from "./read-variants.js";
import { besideFile, SourceFiles } from "./source-files.js";
import { SuiteTooLarge, Tables, textOf } from "./tables.js";
import { isEmpty, type Mapping, ofKind, requireKnownKeys, type Tree, valueAt } from "./tree.js";

export const settingsShape = shape.fields({
  server: shape.choice("fresh", "reused"),
  port: shape.choice("free", "default"),
  errors: shape.choice("prefix", "code"),
  course: shape.flag,
  summary: shape.choice("stages", "commands"),
  replay: shape.flag,
});

export const pointersShape = shape.record(shape.prose);

export const commandHintsShape = shape.record(shape.prose);

const defaultSettings: SuiteSettings = {
  server: "fresh",
  port: "free",
  errors: "prefix",
  course: false,
  summary: "stages",
};
const stepLimit = 1_000_000;

/** A file from before the settings `course` and `summary` says the same through its slug and its `errors`. */
const impliedSettings = (slug: string, given: Partial<SuiteSettings> = {}): Partial<SuiteSettings> => ({
  course: slug === "course",
  summary: given.errors === "code" ? "commands" : "stages",
});

/** What a file hands down to the stages that it lists or includes. */
interface FileContext {
  settings: SuiteSettings;
  /** Whether this file, or one that includes it, has a `port` setting. */
  setsPort: boolean;
  groups: Map<string, Group>;
  commandHints: Map<string, string>;
  history: History;
  extension: string;
  /** The files that include this one, and then itself. In an included file, stages of one name are merged. */
  trail: string[];
}

const slugOf = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[^a-z0-9_]+/g, "-")
    .replace(/^-|-$/g, "");

const stemOf = (file: string): string => path.basename(file).replace(/\.ya?ml$/, "");

class SuiteReader {
  readonly diagnostics = new Diagnostics();
  readonly stages = new Map<string, Stage & { names: Set<string> }>();
  readonly extensionNames = new Map<string, string>();
  readonly files: SourceFiles;
  /** Those of the outermost file. */
  settings = defaultSettings;
  readonly rewordings: Rewording[] = [];
  readonly written: WrittenCase[] = [];
  private readonly withoutPortSetting: WrittenCase[] = [];
  private borrowsFromCourse = false;
  private readonly tables = new Tables(this.diagnostics);
  private readonly budget = { steps: stepLimit };

  constructor(
    base: string,
    private readonly stepKinds: StepTable,
    private readonly courseStages: () => Stage[],
  ) {
    this.files = new SourceFiles(base, this.diagnostics);
  }

  text(map: Mapping | undefined, key: string): string | undefined {
    const tree = map && valueAt(map, key);
    return tree && !isEmpty(tree) ? readConstant(shape.prose, tree, this.diagnostics) : undefined;
  }

  /** A file lists `stages`, or else is one stage, named for the file. */
  readFile(map: Mapping, outer: FileContext): void {
    const { diagnostics } = this;
    const file = map.span.source.name;
    const given = readConstant(settingsShape, valueAt(map, "settings"), diagnostics);
    const isRoot = outer.trail.length === 0;
    const implied = isRoot ? impliedSettings(this.text(map, "slug") ?? stemOf(file), given) : {};
    const settings = { ...outer.settings, ...implied, ...given };
    const setsPort = outer.setsPort || given?.port !== undefined;
    if (isRoot) this.settings = settings;
    const around = {
      ...outer,
      settings,
      setsPort,
      groups: this.files.groupsOf(map),
      trail: [...outer.trail, file],
    };
    if (valueAt(map, "cases") && !valueAt(map, "stages")) {
      requireKnownKeys(map, [...stageKeys, "settings", "variants"], "a stage file", diagnostics);
      this.readStage(map, around, stemOf(file));
      return;
    }
    warnOfUnknownKeys(map, suiteKeys, "a suite", diagnostics);
    const ownHints = readConstant(commandHintsShape, valueAt(map, "commandHints"), diagnostics) ?? [];
    around.commandHints = new Map([...outer.commandHints, ...ownHints]);
    around.history = this.historyOf(map) ?? outer.history;
    for (const item of ofKind(valueAt(map, "extensions"), "list", "extensions", diagnostics)?.items ?? []) {
      const extension = ofKind(item, "map", "an extension", diagnostics);
      if (extension) warnOfUnknownKeys(extension, ["slug", "name"], "an extension", diagnostics);
      const slug = this.text(extension, "slug");
      if (slug) this.extensionNames.set(slug, this.text(extension, "name") ?? slug);
    }
    const list = valueAt(map, "stages");
    const typo = map.entries.map(([{ text }]) => perhaps(text, ["stages", "cases"])).find(Boolean);
    if (!list) diagnostics.add(map.span, "this file has neither stages nor cases", { fix: typo });
    for (const item of ofKind(list, "list", "stages", diagnostics)?.items ?? []) this.readEntry(item, around);
  }

  private historyOf(map: Mapping): History | undefined {
    const name = valueAt(map, "history");
    if (!name) return undefined;
    const history = readHistory(this.files.open(besideFile(map, textOf(name)), name.span), this.diagnostics);
    this.rewordings.push(...history.reworded);
    return history;
  }

  private readEntry(item: Tree, around: FileContext): void {
    const { diagnostics } = this;
    const entry = ofKind(item, "map", "a stage", diagnostics);
    if (!entry) return;
    const included = valueAt(entry, "include");
    if (included) {
      warnOfUnknownKeys(entry, ["include"], "an include", diagnostics);
      this.include(besideFile(entry, textOf(included)), included, around);
      return;
    }
    const listKeys = ["primary_extension_slug", "each"];
    if (around.trail.length > 1) requireKnownKeys(entry, [...stageKeys, ...listKeys], "a stage", diagnostics);
    if (valueAt(entry, "cases"))
      warnOfUnknownKeys(entry, [...stageKeys, ...listKeys], "a stage", diagnostics);
    else
      warnOfUnknownKeys(
        entry,
        [...entryKeys, "cases", "tables", ...listKeys],
        "a stage whose cases are elsewhere",
        diagnostics,
      );
    for (const { filled } of this.tables.expand(entry)) this.readStage(filled, around);
  }

  private include(target: string, { span }: Tree, around: FileContext): void {
    const isFolder = this.files.stat(target)?.isDirectory();
    const folder = isFolder ? target : stemOf(target) === "suite" ? path.dirname(target) : undefined;
    const extension = folder ? path.basename(folder) : around.extension;
    for (const file of isFolder ? this.files.filesIn(target) : [target]) {
      if (around.trail.includes(file)) this.diagnostics.add(span, `${file} includes itself`);
      const map = around.trail.includes(file) ? undefined : this.files.open(file, span);
      if (map) this.readFile(map, { ...around, extension });
    }
  }

  private readStage(entry: Mapping, around: FileContext, fallbackSlug?: string): undefined {
    const { diagnostics } = this;
    const name = this.text(entry, "name");
    const slug = this.text(entry, "slug") ?? fallbackSlug ?? (name && slugOf(name));
    if (!slug) return diagnostics.add(entry.span, "this stage needs a slug");
    if (this.stages.has(slug) && around.trail.length === 1)
      return diagnostics.add(entry.span, `there is already a stage ${slug}`);

    const extension = this.text(entry, "primary_extension_slug") ?? around.extension;
    const file = valueAt(entry, "cases") ? undefined : this.stageFileOf(entry, slug, extension);
    const body = file ? this.files.open(file, entry.span) : valueAt(entry, "cases") && entry;
    const builtIn = body || file ? undefined : this.builtInFor(entry, slug);
    const aliases = readConstant(shape.list(shape.prose), valueAt(entry, "aliases"), diagnostics) ?? [];
    const stage = this.stages.get(slug) ?? {
      slug,
      aliases: [...new Set([...aliases, ...(builtIn ? [builtIn.slug, ...builtIn.aliases] : [])])].filter(
        (each) => each !== slug,
      ),
      name: name ?? this.text(body, "name") ?? builtIn?.name ?? slug,
      extension,
      difficulty: this.text(entry, "difficulty") ?? builtIn?.difficulty,
      lesson:
        this.text(body, "description_md") ?? builtIn?.lesson ?? this.text(entry, "description_md") ?? "",
      pointers: this.pointersOf(body ?? entry) ?? builtIn?.pointers,
      cases: [...(builtIn?.cases ?? [])],
      names: new Set<string>(),
    };
    this.stages.set(slug, stage);
    this.borrowsFromCourse ||= builtIn !== undefined;
    if (!body) return;
    if (file) requireKnownKeys(body, stageKeys, "a stage file", diagnostics);
    if (!valueAt(body, "cases")) diagnostics.add(body.span, "this file has no cases");
    const { stepKinds, tables, budget } = this;
    const groups = this.files.groupsOf(body, around.groups);
    const context = {
      diagnostics,
      stepKinds,
      tables,
      budget,
      groups,
      commandHints: around.commandHints,
      history: around.history,
      settings: around.settings,
      names: stage.names,
    };
    for (const written of readCases(body, context)) {
      for (const testCase of written.cases) markChanged(testCase, stage.name, around.history);
      stage.cases.push(...written.cases);
      this.written.push(written);
      if (!around.setsPort) this.withoutPortSetting.push(written);
    }
  }

  /** A server in the course's first stages knows no `--port`, so the suite's own stages must not pass it one. */
  startAsTheCourseDoes(): void {
    if (!this.borrowsFromCourse) return;
    const affected = this.withoutPortSetting.filter(({ cases }) => cases.some(({ implicit }) => implicit));
    for (const written of this.withoutPortSetting)
      written.settings = { ...written.settings, port: "default" };
    for (const { places } of affected.flatMap(({ cases }) => cases))
      for (const place of places) if (place.name === implicitServer) place.port = defaultPort;
    if (!affected[0]) return;
    this.diagnostics.warn(
      affected[0].map.span,
      `like the course's stages beside them, this suite's own stages start the server without --port, and expect it on ${defaultPort}. ` +
        "Say so with settings: { port: default }, or have them pass --port with settings: { port: free }.",
    );
  }

  private pointersOf(map: Mapping): Stage["pointers"] {
    const pointers = readConstant(pointersShape, valueAt(map, "pointers"), this.diagnostics);
    return pointers && Object.fromEntries(pointers.map(([language, text]) => [language.toLowerCase(), text]));
  }

  private stageFileOf(entry: Mapping, slug: string, extension: string): string | undefined {
    const stems = [`${extension}/${slug}`, slug, `stages/${extension}/${slug}`, `stages/${slug}`];
    const files = stems.flatMap((stem) =>
      [".yml", ".yaml"].map((ending) => besideFile(entry, stem + ending)),
    );
    return files.find((file) => file !== entry.span.source.name && this.files.stat(file)?.isFile());
  }

  private builtInFor(entry: Mapping, slug: string): Stage | undefined {
    const stages = this.courseStages();
    const found = stages.find((stage) => stage.slug === slug || stage.aliases.includes(slug));
    if (found) return found;
    const typo = entry.entries.map(([{ text }]) => perhaps(text, ["cases"])).find(Boolean);
    return this.diagnostics.add(entry.span, `the stage ${slug} has no cases`, {
      fix:
        typo ??
        perhaps(
          slug,
          stages.flatMap((stage) => [stage.slug, ...stage.aliases]),
        ),
      note: `Write them under cases:, or in ${slug}.yml beside this file, or use the slug of a stage of the course.`,
    });
  }
}

export interface ReadHooks {
  /** Changes the outermost file before it is read. */
  edit?(tree: Tree): Tree;
  /** Hears of each case that the files spell out. */
  onCase?(written: WrittenCase): void;
}

/** Reads a suite file or a single stage file, or throws a `DefinitionError` with all its mistakes. */
export function readSuiteWith(
  stepKinds: StepTable,
  file: string,
  base: string,
  courseStages: () => Stage[],
  { edit, onCase }: ReadHooks = {},
): Suite {
  const reader = new SuiteReader(base, stepKinds, courseStages);
  const { diagnostics, extensionNames } = reader;
  const written = reader.files.open(path.normalize(file));
  const map = written && edit ? ofKind(edit(written), "map", "this file", diagnostics) : written;
  try {
    if (map)
      reader.readFile(map, {
        settings: defaultSettings,
        setsPort: false,
        groups: new Map(),
        commandHints: new Map(),
        history: noHistory(),
        extension: baseExtension,
        trail: [],
      });
  } catch (error) {
    if (!map || !(error instanceof SuiteTooLarge || error instanceof RangeError)) throw error;
    diagnostics.add(
      map.span,
      `this suite is too large: its tables and groups expand to more than ${caseStepLimit} steps a case or ${stepLimit} in all`,
    );
  }
  if (map && diagnostics.count === 0 && reader.stages.size === 0)
    diagnostics.add(map.span, "this suite has no stages");
  const slug = reader.text(map, "slug") ?? stemOf(file);
  const name = reader.text(map, "name") ?? slug;
  const variantRules = map && readVariantRules(map, [...reader.stages.values()], diagnostics);
  diagnostics.throwIfAny();
  reader.startAsTheCourseDoes();
  for (const each of reader.written) onCase?.(each);
  const stages = [...reader.stages.values()].map(({ names: _, ...stage }) => stage);
  const slugs = [...new Set(stages.map(({ extension }) => extension))];
  return {
    slug,
    name,
    settings: reader.settings,
    stages,
    extensions: slugs.map((each) => ({ slug: each, name: extensionNames.get(each) ?? each })),
    variantRules,
    rewordings: reader.rewordings.length > 0 ? reader.rewordings : undefined,
    files: reader.files.names,
    warnings: [...diagnostics.warnings],
  };
}
