import type { Case } from "../language/model.js";
import type { Attempt } from "../runner/run-case.js";
import type { Job, Worker } from "./worker.js";

export interface PoolLimits {
  jobs: number;
  /** How many run at first. More are added only while no case ends: a worker costs a start, and helps only with waiting. */
  firstJobs?: number;
  /** How many more may run in the place of cases that wait: as their steps say, or for a reply that will not come. */
  spareJobs?: number;
  /** For a run that shares the machine with others. Asked only while every running case is just waiting. */
  mayAddWorker?(): boolean;
  /** Starting is the heavy part of a case. Too many starts at once would starve the timed steps of others. */
  starts: number;
  /** If not, cases that pin the same port take turns. */
  hasPrivatePorts: boolean;
}

/** When a job may run. */
export interface Placement {
  /** Goes before the jobs that are waiting, since its verdict may make them needless. */
  isUrgent?: boolean;
  /** Runs when nothing else does. */
  alone?: boolean;
  /** Has no memory quota, which only one job may do without at a time. */
  isLarge?: boolean;
}

interface Ticket extends Placement {
  job: Job;
  signal: AbortSignal;
  startedAt?: number;
  finish(attempt: Attempt | undefined): void;
  fail(error: unknown): void;
}

const stallMs = 60;
/** Hardly a case takes this long on a server that passes it. */
const longMs = 400;
/** On a busy machine every case is slow, and more servers would only add to that. */
const longTimesTypical = 20;

export const pinnedPorts = (testCase: Case): number[] => testCase.places.flatMap(({ port }) => port ?? []);

/** Hands cases to workers in the order given, and opens a new worker only when all are busy waiting. */
export class Pool {
  private readonly queue: Ticket[] = [];
  /** The queue is long, and mostly taken from its front. */
  private front = 0;
  private readonly idle: Worker[] = [];
  private readonly workers: Worker[] = [];
  private readonly running = new Set<Ticket>();
  private starting = 0;
  private width: number;
  /** Drifts towards the median time of the latest cases. */
  private typicalMs = longMs / longTimesTypical;
  private readonly stall = setInterval(() => this.onStall(), stallMs).unref();

  constructor(
    private readonly openWorker: () => Worker,
    private readonly limits: PoolLimits,
  ) {
    this.width = limits.firstJobs ?? limits.jobs;
  }

  /** Returns nothing if the job is cancelled before it starts. */
  run(job: Job, signal: AbortSignal, placement: Placement = {}): Promise<Attempt | undefined> {
    const { isUrgent, alone, isLarge } = placement;
    const settings = { ...job.settings, hasMemoryQuota: this.limits.jobs > 1 && !alone && !isLarge };
    let place = isUrgent ? this.front : this.queue.length;
    // Large cases keep their order, which is that of the run.
    while (isLarge && this.queue[place]?.isLarge) place++;
    return new Promise((finish, fail) => {
      this.queue.splice(place, 0, { ...placement, job: { ...job, settings }, signal, finish, fail });
      this.dispatch();
    });
  }

  async close(): Promise<void> {
    clearInterval(this.stall);
    await Promise.all(this.workers.map((worker) => worker.close()));
  }

  private onStall(): void {
    this.dispatch();
    this.widen();
  }

  private get isFull(): boolean {
    const since = performance.now() - Math.max(longMs, longTimesTypical * this.typicalMs);
    const isWaiting = ({ job, startedAt = 0 }: Ticket): boolean =>
      job.testCase.waitsMs > 0 || startedAt < since;
    const waiting = [...this.running].filter(isWaiting).length;
    return this.running.size >= this.width + Math.min(waiting, this.limits.spareJobs ?? 0);
  }

  private widen(): void {
    if (!this.isFull || this.width >= this.limits.jobs) return;
    const { mayAddWorker } = this.limits;
    const wouldHelp = this.starting === 0 && this.front < this.queue.length;
    if (!wouldHelp || mayAddWorker?.() === false) return;
    this.width++;
    this.dispatch();
  }

  private dispatch(): void {
    while (!this.isFull && this.starting < this.limits.starts) {
      const ticket = this.takeNext();
      if (!ticket) return;
      if (ticket.signal.aborted) ticket.finish(undefined);
      else this.start(ticket).then(ticket.finish, ticket.fail);
    }
  }

  private takeNext(): Ticket | undefined {
    const running = [...this.running];
    if (running.some(({ alone }) => alone)) return undefined;
    const taken = this.limits.hasPrivatePorts ? [] : running.flatMap(({ job }) => pinnedPorts(job.testCase));
    const hasRoom = !running.some(({ isLarge }) => isLarge);
    const canStart = ({ job, alone, isLarge, signal }: Ticket): boolean => {
      if (signal.aborted) return true;
      if (alone) return running.length === 0;
      return (hasRoom || !isLarge) && !pinnedPorts(job.testCase).some((port) => taken.includes(port));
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

  private async start(ticket: Ticket): Promise<Attempt> {
    ticket.startedAt = performance.now();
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
      const attempt = await worker.run(ticket.job, started, ticket.signal);
      if (ticket.isLarge || ticket.alone) await worker.recycle?.();
      if (!worker.isBroken) this.idle.push(worker);
      return attempt;
    } finally {
      clearTimeout(patience);
      endStart();
      this.running.delete(ticket);
      this.typicalMs *= performance.now() - ticket.startedAt > this.typicalMs ? 1.05 : 1 / 1.05;
      this.stall.refresh();
      // After the result has been handled, which may cancel the cases that come next.
      setImmediate(() => this.dispatch());
    }
  }

  private open(): Worker {
    const worker = this.openWorker();
    this.workers.push(worker);
    return worker;
  }
}
