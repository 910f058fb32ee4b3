import fs from "node:fs";
import path from "node:path";
import { diagnose, type Symptom } from "../causes/diagnose.js";
import type { Suite } from "../language/model.js";
import type { Cause } from "../results/evidence.js";
import type { StageResult } from "../results/results.js";
import { MachineError, messageOf, UsageError } from "../util/errors.js";
import { checkWritable, readUserText, writeAtomically } from "../util/files.js";
import { type BaselineContent, codeOf, emptySuiteEntry, listingsOf } from "./baseline/content.js";
import { whyDeclined } from "./baseline/declined.js";
import { BaselineDocument } from "./baseline/document.js";
import { BaselineJudge, isGrave } from "./baseline/judge.js";
import { readBaseline } from "./baseline/read.js";
import { type UpdateCounts, updateContent } from "./baseline/update.js";

const textOf = (file: string): string => (fs.existsSync(file) ? readUserText(file, 8 * 1024 * 1024) : "");

/** Waits for another update of the same file, and returns the function that unlocks it. */
async function lock(file: string): Promise<() => Promise<void>> {
  const { default: lockfile } = await import("proper-lockfile");
  const target = fs.existsSync(file) ? fs.realpathSync(file) : path.resolve(file);
  const lockfilePath = path.join(path.dirname(target), `.${path.basename(target)}.lock`);
  const retries = { retries: 300, factor: 1, minTimeout: 100 };
  try {
    fs.mkdirSync(path.dirname(target), { recursive: true });
    return await lockfile.lock(target, { realpath: false, lockfilePath, retries });
  } catch (error) {
    throw new MachineError(`Cannot lock ${file}: ${messageOf(error)}.`);
  }
}

/** A file of the differences that a server is known to have. */
export class Baseline {
  private readonly content: BaselineContent;

  constructor(
    readonly file: string,
    willUpdate = false,
  ) {
    if (willUpdate) checkWritable(file);
    else if (!fs.existsSync(file))
      throw new UsageError(`There is no baseline ${file}. Write it with --update-baseline.`);
    this.content = readBaseline(textOf(file), file);
  }

  /** Whether any suite has a known case in a stage with this slug. */
  listsStage(slug: string): boolean {
    const causes = [...this.content.suites.values()].flatMap((entry) => [...entry.causes.values()]);
    return (
      this.content.differences.has(slug) || causes.flatMap(listingsOf).some(({ stage }) => stage === slug)
    );
  }

  judgeOf(suite: Suite): BaselineJudge {
    return new BaselineJudge(this.content, suite);
  }

  /** Whether any suite lists the cause of this failure, or it needs something that is declined. */
  knowsCause(symptom: Symptom): boolean {
    const { suites, declined } = this.content;
    const { id } = diagnose(symptom);
    const isListed = [...suites.values()].some(({ causes }) => causes.has(id));
    return isListed || (!isGrave(symptom) && whyDeclined(declined, symptom) !== undefined);
  }

  /** The entries that name no case of the suite. They are kept, as a renamed case's reason should not be lost. */
  strangers({ slug, stages }: Suite): string[] {
    const codes = new Set(
      stages.flatMap(({ slug, cases }) => cases.map(({ name }) => codeOf({ stage: slug, name }))),
    );
    const { causes, flaky } = this.content.suites.get(slug) ?? emptySuiteEntry();
    // `differences` does not say whose its entries are, so a stage that is not here may be another suite's.
    const own = [...this.content.differences].filter(([stage]) => stages.some((each) => each.slug === stage));
    const named = [...flaky, ...own].flatMap(([stage, cases]) =>
      [...cases.keys()].map((name) => ({ stage, name, code: codeOf({ stage, name }) })),
    );
    const gone = [...named, ...[...causes.values()].flatMap(listingsOf)].filter(
      ({ code }) => !codes.has(code),
    );
    return [...new Set(gone.map(({ stage, name, code }) => `${stage}: ${name ?? code}`))];
  }

  /** Records what these runs of a suite have found. */
  update(suite: Suite, runs: StageResult[][]): Promise<UpdateCounts> {
    return this.rewrite((content, document) =>
      updateContent(content, suite, runs, (name) => document.hasComment(name)),
    );
  }

  /** Accepts whole causes, for failures that are not cases of a suite yet. */
  acceptCauses(slug: string, causes: readonly Omit<Cause, "cases">[]): Promise<void> {
    return this.rewrite(({ suites }) => {
      const entry = suites.get(slug) ?? emptySuiteEntry();
      suites.set(slug, entry);
      for (const { id, title, severity } of causes)
        entry.causes.set(id, entry.causes.get(id) ?? { severity, title, reason: "", cases: "all" });
    });
  }

  /** The file is read again, since a person or another run may have changed it meanwhile. */
  private async rewrite<Result>(
    change: (content: BaselineContent, document: BaselineDocument) => Result,
  ): Promise<Result> {
    const unlock = await lock(this.file);
    try {
      const text = textOf(this.file);
      const content = readBaseline(text, this.file);
      const document = new BaselineDocument(text);
      const result = change(content, document);
      writeAtomically(this.file, document.textWith(content));
      return result;
    } finally {
      await unlock();
    }
  }
}
