import type { DifferentialRun } from "./differential-run.js";

type Work = (differential: DifferentialRun) => Promise<void>;

/**
 * Pairs of servers that work side by side, so that a wait for one that hangs holds up no other.
 * A candidate that never hangs or crashes needs only the first.
 */
export class Workers {
  private readonly running: Promise<void>[] = [];
  private readonly errors: unknown[] = [];

  /** `openPair` gives nothing if there can be no more. */
  constructor(
    private readonly work: Work,
    private readonly openPair: () => Promise<DifferentialRun | undefined>,
  ) {}

  /** Once one has thrown, the others should stop. */
  get hasFailed(): boolean {
    return this.errors.length > 0;
  }

  /** Returns when all have ended, and throws the first error of any. */
  async run(first: DifferentialRun): Promise<void> {
    this.start(first);
    // The list may grow meanwhile.
    for (const worker of this.running) await worker;
    if (this.hasFailed) throw this.errors[0];
  }

  async add(): Promise<void> {
    const differential = await this.openPair();
    if (differential) this.start(differential);
  }

  private start(differential: DifferentialRun): void {
    const working = this.work(differential).catch((error: unknown) => {
      this.errors.push(error);
    });
    this.running.push(working.finally(() => differential.hangUp()));
  }
}
