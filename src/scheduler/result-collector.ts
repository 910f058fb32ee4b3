import { setMaxListeners } from "node:events";
import { baseExtension, type Case, type Stage } from "../language/model.js";
import { serverNeverStarted, statusOf } from "../results/fault.js";
import type { CaseResult, Failure, StageResult } from "../results/results.js";
import { overallStatus } from "../results/tally.js";

/** What a failing stage stops: nothing, the rest of its `extension` (or all, if it is a base stage), or `all`. */
export type Stopping = "nothing" | "extension" | "all";

export const skipped = ({ name, level }: Case, reason: string): CaseResult => ({
  name,
  level,
  status: "skipped",
  durationMs: 0,
  reason,
  transcript: [],
});

const stopsOthers = ({ level, status, failure }: CaseResult): boolean =>
  level === "course" && !failure?.beyondHosted && (status === "failed" || status === "errored");

export function stageResult({ slug, aliases, name, extension }: Stage, cases: CaseResult[]): StageResult {
  const course = cases.filter(({ level }) => level === "course");
  const status = overallStatus(course);
  const reason = status === "skipped" ? (course[0]?.reason ?? "only strict cases were chosen") : undefined;
  const durationMs = cases.reduce((sum, each) => sum + each.durationMs, 0);
  return { slug, aliases, name, extension, status, durationMs, reason, cases };
}

/** The first of the stages that were cut off carries the failure. */
export const cutOff = (stages: Stage[], failure: Failure, reason: string): StageResult[] =>
  stages.map((stage, index) => {
    const cases = stage.cases.map((each) => skipped(each, reason));
    const carrier = index === 0 && (cases.find(({ level }) => level === "course") ?? cases[0]);
    if (carrier) Object.assign(carrier, { status: statusOf(failure), reason: undefined, failure });
    return stageResult(stage, cases);
  });

/** A case of the stage at `index`, with its result. */
export interface JudgedCase {
  index: number;
  testCase: Case;
  result: CaseResult;
}

interface PendingStage {
  stage: Stage;
  results: Map<Case, CaseResult>;
  cancelling: AbortController;
  /** The first earlier stage whose failure stops this one. */
  stoppedBy?: number;
}

/**
 * Takes results in any order, and hands on stages in the suite's order. A case may run before an earlier stage has
 * failed. Its result is then dropped, so that the report does not depend on how many cases ran at once.
 */
export class ResultCollector {
  /** Why the run ended early, if it did. */
  brokenOff: string | undefined;
  private readonly finished: StageResult[] = [];
  private readonly stages: PendingStage[];

  constructor(
    stages: Stage[],
    private readonly stopping: Stopping,
    private readonly onStage: (result: StageResult) => void,
    signal: AbortSignal,
  ) {
    this.stages = stages.map((stage) => ({ stage, results: new Map(), cancelling: new AbortController() }));
    for (const { cancelling } of this.stages) setMaxListeners(0, cancelling.signal);
    signal.addEventListener("abort", () => this.cancelAll());
  }

  /** Fires when the stage's results are no longer wanted. */
  signalOf(index: number): AbortSignal {
    return this.stages[index]?.cancelling.signal ?? AbortSignal.abort();
  }

  private cancelAll(): void {
    for (const { cancelling } of this.stages) cancelling.abort();
  }

  record({ index, testCase, result }: JudgedCase): void {
    const pending = this.stages[index];
    if (!pending || pending.cancelling.signal.aborted) return;
    pending.results.set(testCase, result);
    if (this.stopping !== "nothing" && stopsOthers(result)) this.stopAfter(index, pending.stage);
    this.giveOut();
  }

  /** Ends the run with this result. Every case that has none is skipped for `reason`. */
  breakOff(last: JudgedCase, reason: string): void {
    this.brokenOff = reason;
    const open = this.stages.flatMap(({ stage, results }) =>
      stage.cases.filter((testCase) => !results.has(testCase)).map((testCase) => ({ testCase, results })),
    );
    // A failure to start is every case's alike. The first one reports it, whichever met it first.
    const { failure } = last.result;
    const reporter = failure && serverNeverStarted(failure) ? open[0]?.testCase : last.testCase;
    for (const { testCase, results } of open) {
      const { name, level, file, line } = testCase;
      const own = {
        ...last.result,
        name,
        level,
        failure: failure && { ...failure, ...(!failure.step && { file, line }) },
      };
      results.set(testCase, testCase === reporter ? own : skipped(testCase, reason));
    }
    this.cancelAll();
    this.giveOut();
  }

  private stopAfter(index: number, { extension }: Stage): void {
    const stopsAll = this.stopping === "all" || extension === baseExtension;
    for (const later of this.stages.slice(index + 1)) {
      if (!stopsAll && later.stage.extension !== extension) continue;
      later.stoppedBy = Math.min(later.stoppedBy ?? index, index);
      later.cancelling.abort();
    }
  }

  private giveOut(): void {
    for (
      let pending = this.stages[this.finished.length];
      pending;
      pending = this.stages[this.finished.length]
    ) {
      const { stage, results, stoppedBy } = pending;
      if (stoppedBy === undefined && results.size < stage.cases.length) return;
      const blockedBy = stoppedBy === undefined ? undefined : this.finished[stoppedBy]?.slug;
      const cases = stage.cases.flatMap((each) =>
        blockedBy ? { ...skipped(each, `${blockedBy} did not pass`), blockedBy } : (results.get(each) ?? []),
      );
      const result = stageResult(stage, cases);
      this.finished.push(result);
      this.onStage(result);
    }
  }
}
