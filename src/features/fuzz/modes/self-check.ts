/** What the modes share that hold a server to itself, and so need no reference. */

import { UsageError } from "../../../util/errors.js";
import { BatchClient, type Host } from "../batch-client.js";
import type { CommandSpec } from "../catalogue.js";
import type { DiagnosedSymptom } from "../cause.js";
import type { ExaminerOptions } from "../examiner.js";
import type { SelfFinding } from "../finding.js";
import { probeCapabilities, type Scope } from "../fuzz.js";
import type { CommandSelection } from "../selection.js";
import { type ServerOptions, withCandidate } from "../servers.js";
import { emptyTally, type Tally, whyUndecided } from "../tally.js";

export interface SelfCheckOptions
  extends ServerOptions,
    CommandSelection,
    Omit<ExaminerOptions, "onFinding"> {
  seed: number;
  isOver(tally: Tally<SelfFinding>): boolean;
  /** How long the run may go on after that, to shrink what it has met or to do enough for a verdict. */
  graceMs?: number;
  onStart?(scope: Scope): void;
  onFinding?(finding: SelfFinding): void;
}

interface Mode {
  name: string;
  unit: Tally["unit"];
  /** Whether it has a use for this command. */
  takes(spec: CommandSpec): boolean;
}

/** One run: its server, its commands, its time, and the causes that it has met. */
export class SelfCheck {
  readonly tally: Tally<SelfFinding>;
  readonly client: BatchClient;
  private overSince: number | undefined;

  /** `all` also has the commands that were not asked for. */
  constructor(
    private readonly mode: Mode,
    readonly host: Host,
    readonly scope: Scope & { all: CommandSpec[] },
    readonly options: SelfCheckOptions,
  ) {
    this.client = new BatchClient(host);
    this.tally = emptyTally(
      scope.specs.map(({ name }) => name),
      mode.unit,
    );
  }

  get isLongOver(): boolean {
    if (this.tally.cutShort) return true;
    if (this.options.isOver(this.tally)) this.overSince ??= performance.now();
    return performance.now() - (this.overSince ?? Infinity) >= (this.options.graceMs ?? 10_000);
  }

  get goesOn(): boolean {
    return !this.isLongOver && (this.overSince === undefined || whyUndecided(this.tally) !== undefined);
  }

  /** Whether the cause still needs a finding. One that the baseline knows is counted. */
  isNew(cause: DiagnosedSymptom): boolean {
    const { findings, known } = this.tally;
    if (findings.has(cause.id)) return false;
    const { knowsCause, listsStage } = this.options;
    if (knowsCause?.(cause.symptom) || listsStage?.(this.slugOf(cause))) known.add(cause.id);
    return !known.has(cause.id);
  }

  add(found: Omit<SelfFinding, "slug">): void {
    if (!this.isNew(found.cause)) return;
    const finding = { ...found, slug: this.slugOf(found.cause) };
    this.tally.findings.set(found.cause.id, finding);
    this.options.onFinding?.(finding);
  }

  private slugOf({ id }: DiagnosedSymptom): string {
    return `${this.mode.name}-${id}`;
  }
}

/** Starts the server, finds out which commands it has, and lets `work` go on until the run is over. */
export function selfCheck(
  mode: Mode,
  options: SelfCheckOptions,
  work: (check: SelfCheck) => Promise<void>,
): Promise<Tally<SelfFinding>> {
  return withCandidate(options, async (host, referenceHost) => {
    const candidate = new BatchClient(host);
    const reference = referenceHost && new BatchClient(referenceHost, "reference");
    const found = await probeCapabilities(reference, candidate, options).finally(() => {
      candidate.hangUp();
      reference?.hangUp();
    });
    const specs = found.specs.filter(mode.takes);
    if (specs.length === 0)
      throw new UsageError(
        `--mode ${mode.name} has no use for any of the chosen commands that the server has.`,
      );
    const all = found.all.filter((spec) => found.available.has(spec.name) && mode.takes(spec));
    const check = new SelfCheck(mode, host, { ...found, specs, all }, options);
    options.onStart?.(check.scope);
    await work(check).finally(() => check.client.hangUp());
    return check.tally;
  });
}
