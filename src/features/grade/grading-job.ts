/** One submission's way from what the grading folder has for it to a whole result. */
import path from "node:path";
import type { Suite } from "../../language/model.js";
import { summariesOf } from "../../results/tally.js";
import { messageOf } from "../../util/errors.js";
import { visible } from "../../util/visible.js";
import { fingerprintOfResult, firstReleaseDigest } from "./digests.js";
import { type Manifest, readResult, type StoredResult, writeMarker, writeResult } from "./folder/store.js";
import { verdictWithoutRun } from "./partial-report.js";
import { pendingParts, unchangedStages, withPart } from "./parts.js";
import { type GradeOptions, packageVersion } from "./plan.js";
import type { Judging, Verdict } from "./sandbox/messages.js";
import type { RunInSandbox } from "./sandbox/sandboxes.js";
import { whyUndecided } from "./score.js";
import type { Submission } from "./submissions/discover.js";
import { fingerprintOf } from "./submissions/fingerprint.js";
import { emptyGitLink, isEmptyGitLink } from "./submissions/git-links.js";

/** Results are read again when they are needed, since a large class's transcripts would fill the memory. */
export class GradingJob {
  private readonly folder: string;
  /** A digest of what was handed in. */
  private handedIn = "";
  /** Why its files cannot be had, if they cannot. */
  private problem?: string;

  constructor(
    readonly submission: Submission,
    private readonly options: GradeOptions,
    private readonly manifest: Manifest,
    /** Whether to disregard what is stored. */
    private isAfresh: boolean,
  ) {
    this.folder = path.join(options.out, submission.folder);
  }

  private fingerprint(conditions = this.manifest.conditions ?? ""): string {
    return fingerprintOfResult(this.handedIn, this.manifest.seed, conditions);
  }

  async readSubmission(): Promise<void> {
    try {
      if (await isEmptyGitLink(this.submission)) this.problem = emptyGitLink;
      else this.handedIn = await fingerprintOf(this.submission.sources, this.options.limits);
    } catch (error) {
      this.problem = `Cannot read the submission: ${visible(messageOf(error))}`;
    }
  }

  /** A result of version 0.1.0 that still stands gets today's marker. */
  private readStored(): StoredResult | undefined {
    const stored = readResult(this.folder);
    const { suite } = this.options;
    if (
      !stored ||
      stored.stages ||
      stored.fingerprint !== this.fingerprint(firstReleaseDigest(suite, this.options))
    )
      return stored;
    const upgraded = {
      ...stored,
      fingerprint: this.fingerprint(),
      submission: this.handedIn,
      stages: this.manifest.stages,
    };
    writeMarker(this.folder, upgraded);
    return upgraded;
  }

  /** What still stands of the stored result, and the runs that would complete it. */
  private state(): { standing?: StoredResult; isWhole: boolean; parts: Suite[] } {
    const { suite, rubric } = this.options;
    const stored = this.isAfresh ? undefined : this.readStored();
    const isWhole = JSON.stringify(stored?.stages) === JSON.stringify(this.manifest.stages);
    const isOfNoUse = stored?.notRun && (stored.notRun.status === "errored" || !isWhole);
    if (!stored || isOfNoUse || stored.fingerprint !== this.fingerprint())
      return { isWhole: false, parts: pendingParts(suite, undefined, false) };

    const stages = unchangedStages(stored, this.manifest.stages ?? {});
    const standing = { ...stored, report: { ...stored.report, ...summariesOf(stages) } };
    const retries = whyUndecided(stages, rubric) !== undefined;
    return { standing, isWhole, parts: pendingParts(suite, standing.report, retries) };
  }

  /** The slugs of the stages that have to run. If there are none, the stored result is now that of the chosen stages. */
  pendingStages(): string[] {
    const { standing, isWhole, parts } = this.state();
    if (standing && !isWhole && parts.length === 0) {
      const { report } = withPart(this.options.suite, standing, {
        flags: [],
        report: { ...standing.report, stages: [], durationMs: 0 },
      });
      writeResult(this.folder, { ...standing, report, stages: this.manifest.stages });
    }
    return [...new Set(parts.flatMap(({ stages }) => stages.map(({ slug }) => slug)))];
  }

  /** For a submission that is not to be graded now. */
  upgradeOnly(): void {
    this.readStored();
  }

  private async judge(judging: Judging, runInSandbox: RunInSandbox): Promise<Verdict> {
    const { folder: name, sources } = this.submission;
    if (this.problem) return verdictWithoutRun(name, judging, { status: "errored", reason: this.problem });
    const { standing, parts } = this.state();
    let verdict: Verdict | undefined = standing;
    for (const suite of parts) {
      const part = await runInSandbox({ name, sources }, { ...judging, suite });
      if (part.notRun && !verdict) return verdictWithoutRun(name, judging, part.notRun);
      verdict = withPart(judging.suite, verdict, part);
    }
    return (
      verdict ?? verdictWithoutRun(name, judging, { status: "errored", reason: "It has no stage to run." })
    );
  }

  async run(judging: Judging, runInSandbox: RunInSandbox): Promise<StoredResult> {
    const stored: StoredResult = {
      ...(await this.judge(judging, runInSandbox)),
      fingerprint: this.fingerprint(),
      stages: this.manifest.stages,
      submission: this.handedIn,
      date: new Date().toISOString().replace(/\.\d+Z$/, "Z"),
      respcheck: packageVersion(),
    };
    writeResult(this.folder, stored);
    this.isAfresh = false;
    return stored;
  }
}
