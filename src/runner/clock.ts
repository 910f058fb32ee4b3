import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import type { Moment } from "../language/values/shape.js";
import { ValueError } from "../language/values/value.js";
import { coreTimeOf, isAnyBusy } from "../sandbox/processes.js";

export const replyLimitMs = 2000;

/** How much CPU time a busy server gets to catch up. It may never rest at all. */
const fairShareMs = 20;
const settleLimitMs = 3000;
/** Most replies come sooner, and for those /proc is never read. */
const promptMs = 25;
const extensionLimit = 3;
/** The hosted tester pauses this long after a blocking command. */
const catchUpLimitMs = 1000;
/** Servers are at rest if they use under a tenth of a core for this long. That leaves room for their timers. */
const restingMs = 2;
const restingShare = 0.1;

export interface CatchUp {
  /** How long the case has just paused. */
  pausedMs: number;
  /** By `performance.now()`. */
  notAfter: number;
  hasUnreadInput(): Promise<boolean>;
  /** Whether a server whose processes cannot be seen gets the whole limit. */
  waitsIfUnseen: boolean;
}

export interface Lateness {
  byMs: number;
  /** Whether the harness or a server has had to queue for a core for as long. */
  machineWasBusy: boolean;
}

/** A case's sense of time. It allows for a machine that keeps the harness or the servers from running. */
export class Clock {
  private lateByMs = 0;
  private ownDelayMs = 0;
  private readonly marks = new Map<string, { began: number; ended: number }>();

  constructor(
    private readonly timeScale: number,
    private readonly processFolders: () => string[],
    private readonly signal?: AbortSignal,
    /** Whether a server has logged a fatal signal since that moment, by `performance.now()`. */
    private readonly isDying?: (since: number) => boolean,
  ) {}

  /** Stretches a limit, never a time that the server was told. */
  scaled(limitMs: number): number {
    return limitMs * this.timeScale;
  }

  mark(name: string, began: number): void {
    this.marks.set(name, { began, ended: performance.now() });
  }

  beginningOf(mark: string): number | undefined {
    return this.marks.get(mark)?.began;
  }

  /** The server acted at some point within the marked step, so a deadline counts from that step's start. */
  noteDeadline({ mark, afterMs }: Moment, stepBegan: number): void {
    const deadline = (mark ? this.marked(mark).began : stepBegan) + afterMs;
    // Servers round their clocks to a millisecond.
    this.lateByMs = Math.max(this.lateByMs, performance.now() + 1 - deadline);
  }

  /** Waits out the time, counted from the end of a marked step, and then until the servers have caught up. */
  async pause({ mark, afterMs }: Moment): Promise<void> {
    const end = (mark ? this.marked(mark).ended : performance.now()) + afterMs;
    await this.sleepUntil(end);
    await this.settle();
  }

  /**
   * Goes on with a pause until the servers have read their input and all their threads rest, and stretches it.
   * Returns false if `notAfter` has cut it short.
   */
  async catchUp({ pausedMs, notAfter, hasUnreadInput, waitsIfUnseen }: CatchUp): Promise<boolean> {
    const began = performance.now() - pausedMs;
    // A scale below 1 shortens limits, but a shorter pause would only fail right servers.
    const stretch = Math.max(1, this.timeScale);
    const end = began + catchUpLimitMs * stretch;
    if (this.processFolders().length > 0) await this.awaitRest(hasUnreadInput, end, notAfter);
    else if (waitsIfUnseen) await this.sleepUntil(Math.min(end, notAfter));
    // This comes last, since it is for a server that sleeps once it has read.
    await this.sleepUntil(Math.min(performance.now() + pausedMs * (stretch - 1), notAfter));
    return performance.now() < notAfter;
  }

  async sleep(ms: number): Promise<void> {
    const end = performance.now() + Math.ceil(ms);
    await sleep(Math.ceil(ms), undefined, { signal: this.signal });
    this.ownDelayMs = Math.max(this.ownDelayMs, performance.now() - end);
  }

  /**
   * Gives `wait` the limit to succeed in, and then as long again as the servers had to queue for a core.
   * `wait` may be called several times. It returns true once there is no point in waiting more.
   */
  async allow(limitMs: number, wait: (ms: number) => Promise<boolean>): Promise<boolean> {
    const began = performance.now();
    if (await wait(Math.min(limitMs, promptMs))) return true;
    let leftMs = began + limitMs - performance.now();
    for (let round = 0; round <= extensionLimit && (round === 0 || leftMs > promptMs); round++) {
      const waitedBefore = this.serversWaitedMs();
      if (await wait(Math.max(0, leftMs))) return true;
      await this.settle();
      // More time would only go to its crash handler, which takes the cores from other cases.
      if (this.isDying?.(began)) break;
      leftMs = Math.min(limitMs, this.serversWaitedMs() - waitedBefore);
    }
    return wait(0);
  }

  /** Nothing, unless a step has ended after its `before`. */
  lateness(): Lateness | undefined {
    const byMs = this.lateByMs;
    if (byMs === 0) return undefined;
    const queuedMs = Math.max(this.ownDelayMs, this.serversWaitedMs());
    return { byMs, machineWasBusy: queuedMs >= Math.min(byMs, promptMs) };
  }

  private async sleepUntil(end: number): Promise<void> {
    while (performance.now() < end) await this.sleep(end - performance.now());
  }

  /** Time that the servers spend queueing for a core does not count towards `end`. */
  private async awaitRest(
    hasUnreadInput: CatchUp["hasUnreadInput"],
    end: number,
    notAfter: number,
  ): Promise<void> {
    const waitedBefore = this.serversWaitedMs();
    const extensionMs = (): number => Math.min(settleLimitMs, this.serversWaitedMs() - waitedBefore);
    const hasTime = (now: number): boolean => now < notAfter && (now < end || now < end + extensionMs());
    // The input comes first: a thread that has only just read it is still to do the work.
    while (hasTime(performance.now()) && (await hasUnreadInput())) await this.sleep(promptMs);
    while (hasTime(performance.now()) && !(await this.staysAtRest())) await this.sleep(promptMs);
  }

  /** One look is not enough, since work can pass from thread to thread while we read their states. */
  private async staysAtRest(): Promise<boolean> {
    const folders = this.processFolders();
    const before = coreTimeOf(folders).ranMs;
    await this.sleep(restingMs);
    return !isAnyBusy(folders) && Math.abs(coreTimeOf(folders).ranMs - before) < restingMs * restingShare;
  }

  private serversWaitedMs(): number {
    return coreTimeOf(this.processFolders()).waitedMs;
  }

  private async settle(): Promise<void> {
    const folders = this.processFolders();
    if (isAnyBusy(folders)) {
      const enough = coreTimeOf(folders).ranMs + fairShareMs;
      const end = performance.now() + settleLimitMs;
      do await this.sleep(2);
      while (isAnyBusy(folders) && coreTimeOf(folders).ranMs < enough && performance.now() < end);
    }
    // Lets us read what they sent meanwhile.
    await nextTurn();
  }

  private marked(name: string): { began: number; ended: number } {
    const times = this.marks.get(name);
    if (!times) throw new ValueError(`no step has the mark ${name}`);
    return times;
  }
}
