import type { Failure } from "../results/results.js";
import type { JudgedCase } from "./result-collector.js";

export interface HealthOptions {
  /** A running server is not started again for the next case, so one silence may mean that it is gone. */
  isExternal: boolean;
  /** Whether the server still starts, or with `mustAnswer` still answers. */
  probe(mustAnswer: boolean): Promise<boolean>;
  record(judged: JudgedCase): void;
  /** Called once, with the first of the failures that showed it, if the server is gone for good. */
  onGone(first: JudgedCase, hasListened: boolean): void;
}

/** How many failed starts in a row, or how long a silence, make it worth asking whether a server can work at all. */
const startsToAskAfter = 2;
const silenceToAskAfterMs = 5000;

const isFailedStart = (failure: Failure | undefined): boolean =>
  failure?.kind === "not-listening" ||
  failure?.kind === "exited-early" ||
  failure?.kind === "toolchain-missing";

const isSilence = ({ kind }: Failure): boolean => kind === "timeout" || kind === "closed";

/**
 * Notices a server that never listens or has stopped answering for good, on which each further case would fail alike.
 * Failures that may be the first signs of that are held back until it is known, so that it is reported once.
 */
export class HealthCheck {
  private held: JudgedCase[] = [];
  private heldSince = 0;
  private probing: Promise<void> | undefined;
  private isGone = false;

  constructor(private readonly options: HealthOptions) {}

  add(judged: JudgedCase): void {
    const { result } = judged;
    if (this.isGone) return;
    if (!this.isSign(judged)) {
      if (result.status !== "skipped" && !this.probing) this.release();
      this.options.record(judged);
      return;
    }
    if (this.held.push(judged) === 1) this.heldSince = performance.now();
    if (this.isWorthAsking()) this.probing ??= this.probe();
  }

  /** Call once all results are in. */
  async finish(): Promise<void> {
    await this.probing;
    if (!this.isGone) this.release();
  }

  private isSign({ testCase, result: { failure, transcript } }: JudgedCase): boolean {
    if (!failure) return false;
    if (this.options.isExternal) return isSilence(failure) || failure.kind === "crashed";
    const heardNothing = isSilence(failure) && !transcript.some(({ kind }) => kind === "received");
    // A learner's server may be silent on all that it has not been taught.
    return isFailedStart(failure) || (heardNothing && !testCase.inCourse);
  }

  private get failedStarts(): number {
    return this.held.filter(({ result }) => isFailedStart(result.failure)).length;
  }

  private isWorthAsking(): boolean {
    const hasLasted = performance.now() - this.heldSince > silenceToAskAfterMs;
    return this.options.isExternal || this.failedStarts >= startsToAskAfter || hasLasted;
  }

  private async probe(): Promise<void> {
    const isAlive = await this.options.probe(this.failedStarts < this.held.length);
    const [first] = this.held;
    this.probing = undefined;
    this.isGone = !isAlive;
    if (first && !isAlive) this.options.onGone(first, !isFailedStart(first.result.failure));
    else this.release();
  }

  private release(): void {
    for (const judged of this.held.splice(0)) this.options.record(judged);
  }
}
