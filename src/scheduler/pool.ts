import type { Outcome } from "../runner/run-case.js";
import type { Job, Worker } from "./worker.js";

export interface PoolLimits {
  jobs: number;
  /** How many run at first. More join only while none ends, since each costs a start and only helps with waiting. */
  firstJobs?: number;
  /** Starting is the heavy part of a case. Too many starts at once would starve the timed steps of others. */
  starts: number;
  /** If not, cases that pin the same port take turns. */
  hasPrivatePorts: boolean;
}

interface Ticket {
  job: Job;
  signal: AbortSignal;
  /** Runs when nothing else does. */
  alone: boolean;
  /** Has all the memory that a case may use, which only one can have at a time. */
  isLarge?: boolean;
  finish(outcome: Outcome | undefined): void;
  fail(error: unknown): void;
}

const stallMs = 60;

export const pinnedPorts = ({ testCase }: Pick<Job, "testCase">): number[] =>
  testCase.places.flatMap(({ port }) => port ?? []);

/** Hands cases to workers in the order given, and opens a new worker only when all are busy waiting. */
export class Pool {
  private readonly queue: Ticket[] = [];
  /** The queue is long, and mostly taken from its front. */
  private front = 0;
  private readonly idle: Worker[] = [];
  private readonly workers: Worker[] = [];
  private readonly running = new Set<Ticket>();
  private readonly seen = new WeakSet<Job["testCase"]>();
  private starting = 0;
  private width: number;
  private readonly stall = setInterval(() => this.widen(), stallMs).unref();

  constructor(
    private readonly openWorker: () => Worker,
    private readonly limits: PoolLimits,
    private readonly onClosed?: () => void,
  ) {
    this.width = limits.firstJobs ?? limits.jobs;
  }

  /** Nothing if it is cancelled before it starts. */
  async run(job: Job, signal: AbortSignal, alone = false): Promise<Outcome | undefined> {
    const settings = { ...job.settings, hasMemoryQuota: this.limits.jobs > 1 && !alone };
    const outcome = await this.enqueue({ job: { ...job, settings }, signal, alone });
    return outcome?.needsRoom ? this.enqueue({ job, signal, alone, isLarge: true }) : outcome;
  }

  async close(): Promise<void> {
    clearInterval(this.stall);
    await Promise.all(this.workers.map((worker) => worker.close()));
    this.onClosed?.();
  }

  /** A case that runs again goes first, since its verdict may make all that wait needless. */
  private enqueue(request: Omit<Ticket, "finish" | "fail">): Promise<Outcome | undefined> {
    let place = this.seen.has(request.job.testCase) ? this.front : this.queue.length;
    // Large cases keep their order, which is that of the run.
    while (request.isLarge && this.queue[place]?.isLarge) place++;
    this.seen.add(request.job.testCase);
    return new Promise((finish, fail) => {
      this.queue.splice(place, 0, { ...request, finish, fail });
      this.dispatch();
    });
  }

  private widen(): void {
    if (this.running.size < this.width || this.width >= this.limits.jobs) return;
    this.width++;
    this.dispatch();
  }

  private dispatch(): void {
    while (this.running.size < this.width && this.starting < this.limits.starts) {
      const ticket = this.takeNext();
      if (!ticket) return;
      if (ticket.signal.aborted) ticket.finish(undefined);
      else this.start(ticket).then(ticket.finish, ticket.fail);
    }
  }

  private takeNext(): Ticket | undefined {
    const running = [...this.running];
    if (running.some(({ alone }) => alone)) return undefined;
    const taken = this.limits.hasPrivatePorts ? [] : running.flatMap(({ job }) => pinnedPorts(job));
    const hasRoom = !running.some(({ isLarge }) => isLarge);
    const canStart = ({ job, alone, isLarge, signal }: Ticket): boolean => {
      if (signal.aborted) return true;
      if (alone) return running.length === 0;
      return (hasRoom || !isLarge) && !pinnedPorts(job).some((port) => taken.includes(port));
    };
    for (let index = this.front; index < this.queue.length; index++) {
      const ticket = this.queue[index];
      if (!ticket || !canStart(ticket)) continue;
      this.queue.copyWithin(this.front + 1, this.front, index);
      this.front++;
      return ticket;
    }
    return undefined;
  }

  private async start(ticket: Ticket): Promise<Outcome> {
    this.running.add(ticket);
    this.starting++;
    let isStarting = true;
    const endStart = (): void => {
      if (isStarting) this.starting--;
      isStarting = false;
    };
    const started = (): void => {
      endStart();
      queueMicrotask(() => this.dispatch());
    };
    // A server that never listens must not hold up the others for all of its time.
    const patience = setTimeout(started, 2000);
    try {
      const worker = this.idle.pop() ?? this.open();
      const outcome = await worker.run(ticket.job, started, ticket.signal);
      if (ticket.isLarge || ticket.alone) await worker.recycle?.();
      if (!worker.isBroken) this.idle.push(worker);
      return outcome;
    } finally {
      clearTimeout(patience);
      endStart();
      this.running.delete(ticket);
      this.stall.refresh();
      // After the result has been heard, which may cancel the cases that come next.
      setImmediate(() => this.dispatch());
    }
  }

  private open(): Worker {
    const worker = this.openWorker();
    this.workers.push(worker);
    return worker;
  }
}
