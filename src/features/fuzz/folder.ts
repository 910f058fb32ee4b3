import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { type Document, isMap, isSeq, parseDocument, type YAMLSeq } from "yaml";
import { UsageError } from "../../util/errors.js";
import { checkWritable, readUserText, writeAtomically } from "../../util/files.js";
import type { AnyFinding } from "./finding.js";
import { mark, stageText } from "./output.js";

export const suiteSlug = "fuzz";

const emptySuite = `${mark}. It lists every finding in this folder.
slug: ${suiteSlug}
name: Differences found by fuzzing
settings: { errors: code }
stages:
`;

/** The last line of a stage file. It tells whether anyone has changed the file since. */
const checksumLine = (text: string): string =>
  `# Checksum ${createHash("sha256").update(text).digest("hex").slice(0, 8)}: fuzz may replace this file until it is edited.\n`;

function textOf(file: string): string {
  try {
    return readUserText(file);
  } catch {
    return "";
  }
}

function mayReplace(file: string): boolean {
  if (!fs.lstatSync(file, { throwIfNoEntry: false })) return true;
  const text = textOf(file);
  const body = text.slice(0, -checksumLine("").length);
  return text === body + checksumLine(body);
}

const slugOf = (entry: unknown): string =>
  isMap(entry) ? String(entry.get("slug") ?? entry.get("include")).replace(/\.yml$/, "") : "";

/** Where a finding went. */
export interface Saved {
  /** Absent if every name for it was taken. */
  file?: string;
  /** The file of its name, if that was left alone because it may hold someone's work. */
  kept?: string;
}

/** The folder of stage files. Findings of earlier runs stay, so that it grows into a regression suite. */
export class FindingFolder {
  readonly suiteFile: string;

  constructor(
    private readonly directory: string,
    private readonly seed: number,
  ) {
    this.suiteFile = path.join(directory, "suite.yml");
    checkWritable(this.suiteFile);
    this.readSuite();
  }

  /** Writes at once, so that an interrupted run keeps what it found. */
  add(finding: AnyFinding): Saved {
    const named = this.fileOf(finding.slug);
    const file = [named, `${named}.new`].find(mayReplace);
    const text = stageText(finding, this.seed);
    if (file) writeAtomically(file, text + checksumLine(text));
    if (textOf(named).startsWith(mark)) this.list(finding.slug);
    return { file, kept: file === named ? undefined : named };
  }

  private fileOf(slug: string): string {
    return path.join(this.directory, `${slug}.yml`);
  }

  /** Adds a stage to the suite as it is now, so that edits stay. A stage whose file has been deleted is dropped. */
  private list(slug: string): void {
    const { document, stages } = this.readSuite();
    const isOrphan = (entry: unknown): boolean =>
      isMap(entry) && entry.items.length === 1 && !fs.existsSync(this.fileOf(slugOf(entry)));
    stages.items = stages.items.filter((entry) => !isOrphan(entry));
    for (const wanted of fs.existsSync(this.suiteFile) ? [slug] : this.slugsInFolder()) {
      if (stages.items.some((entry) => slugOf(entry) === wanted)) continue;
      const before = stages.items.findLastIndex((entry) => slugOf(entry) < wanted);
      stages.items.splice(before + 1, 0, document.createNode(this.entryOf(wanted)));
    }
    writeAtomically(this.suiteFile, document.toString({ lineWidth: 0 }));
  }

  /** Only a file that is included can have settings of its own. */
  private entryOf(slug: string): Record<string, string> {
    return /^settings:/m.test(textOf(this.fileOf(slug))) ? { include: `${slug}.yml` } : { slug };
  }

  private slugsInFolder(): string[] {
    const slugs = fs
      .readdirSync(this.directory)
      .flatMap((name) => /^([a-z0-9-]+)\.yml$/.exec(name)?.[1] ?? []);
    return slugs.filter((slug) => textOf(this.fileOf(slug)).startsWith(mark));
  }

  private readSuite(): { document: Document; stages: YAMLSeq } {
    const { suiteFile } = this;
    const text = fs.existsSync(suiteFile) ? readUserText(suiteFile) : emptySuite;
    if (!text.startsWith(mark))
      throw new UsageError(
        `${suiteFile} was not written by respcheck fuzz. Choose another folder for --out.`,
      );
    const document: Document = parseDocument(text);
    if (document.errors.length === 0 && isMap(document.contents) && !document.get("stages"))
      document.set("stages", document.createNode([]));
    const stages = document.get("stages");
    if (document.errors.length === 0 && isSeq(stages)) return { document, stages };
    throw new UsageError(
      `${suiteFile} has no readable list of stages. Correct it, or delete it to get a new one.`,
    );
  }
}
