import type { Case, Step } from "../../language/model.js";
import { type Frame, MalformedReply } from "../../protocol/resp/decoder.js";
import { encodeReply } from "../../protocol/resp/encode.js";
import type { Command, Reply } from "../../protocol/resp/reply.js";
import type { Observer, ObserverKind } from "../../runner/observer.js";
import type { Demand, Peer } from "../../runner/peer.js";
import type { Session } from "../../runner/session.js";
import { type ConnectionLog, type Intercepted, isRetried, readsOf } from "./connection-log.js";
import { type CorruptionTarget, corrupt } from "./corruptions.js";
import { type AuditTrial, trialsOf } from "./trials.js";

interface WatchedLog extends ConnectionLog {
  step: Step;
  /** The step that sent each command whose reply is awaited. */
  senders: Map<Command | undefined, Step>;
}

const unreadGraceMs = 10;
const unreadLimit = 100;

/** Notes what passes on a case's connections, and corrupts one reply if it is told to. */
class Interceptor implements Observer<AuditTrial[]> {
  private readonly places = new Map<Step, { index: number; steps: Step[] }>();
  private readonly lines = new Map<Peer, WatchedLog>();
  private readonly turns = new Map<string, number>();
  /** For each step that is being retried, how to forget its current try. */
  private readonly tries = new Map<Step, (() => void)[]>();

  constructor(
    testCase: Case,
    /** Without a target, it only watches. */
    private readonly target: CorruptionTarget | undefined,
  ) {
    this.numberSteps(testCase.steps, []);
  }

  /** Only a step's last try counts. So the target is corrupted in every try, as a wrong server would do. */
  stepBegins(step: Step): void {
    if (step.modifiers?.eventually === undefined) return;
    for (const forget of this.tries.get(step) ?? []) forget();
    this.tries.set(step, []);
  }

  stepPasses(step: Step): void {
    this.tries.delete(step);
  }

  stepUses(peer: Peer, step: Step): void {
    const line: WatchedLog = this.lines.get(peer) ?? { peer, step, events: [], senders: new Map() };
    this.noteSenders(line);
    line.step = step;
    this.lines.set(peer, line);
  }

  checksForStrayBytes(peer: Peer): void {
    this.lines.get(peer)?.events.push("silence");
  }

  valueArrives(peer: Peer, frame: Frame, demand: Demand | undefined): Frame | undefined {
    const line = this.lines.get(peer);
    if (!line || !demand) return frame;
    if (!demand.isMet(frame.reply)) {
      const reads = readsOf(line.step);
      const isUnasked = reads === "next-value" || reads === "command";
      if (isUnasked && isRetried(this.placeOf(line.step))) line.events.push("skipped");
      return frame;
    }
    const { address } = this.record(line, line.step, frame.reply, demand);
    const { target } = this;
    const replies = target?.address === address ? corrupt(frame.reply, target) : undefined;
    if (!replies) return frame;
    const [first, extra] = replies;
    if (extra) {
      const { decoder } = peer.connection;
      const { unread } = decoder;
      decoder.skip(unread.length);
      decoder.push(encodeReply(extra) + unread);
    }
    return first && { reply: first, raw: encodeReply(first) };
  }

  /** The replies that the case left unread count too. */
  async finish({ clock }: Session): Promise<AuditTrial[]> {
    const lines = [...this.lines.values()];
    if (lines.some(({ peer }) => peer.awaited.length > 0)) await clock.pause({ afterMs: unreadGraceMs });
    for (const line of lines) this.drain(line);
    return trialsOf(lines, this.target);
  }

  private drain(line: WatchedLog): void {
    const { awaited, connection } = line.peer;
    this.noteSenders(line);
    try {
      for (let at = 0; at < unreadLimit; at++) {
        const frame = connection.decoder.next();
        if (!frame) return;
        const sender = at < awaited.length ? line.senders.get(awaited[at]) : undefined;
        this.record(line, sender ?? line.step, frame.reply);
      }
    } catch (error) {
      // A snapshot that nobody reads is no reply.
      if (!(error instanceof MalformedReply)) throw error;
    }
  }

  private noteSenders({ peer, senders, step }: WatchedLog): void {
    for (const command of peer.awaited) if (!senders.has(command)) senders.set(command, step);
  }

  private record({ peer, events }: ConnectionLog, step: Step, reply: Reply, demand?: Demand): Intercepted {
    const { index, steps } = this.placeOf(step);
    const reader = `${index} ${peer.name}`;
    const turn = this.turns.get(reader) ?? 0;
    const intercepted = { address: `${reader} ${turn}`, reply, steps, demand };
    this.turns.set(reader, turn + 1);
    events.push(intercepted);
    const forget = (): void => {
      if (!events.includes(intercepted)) return;
      events.splice(events.indexOf(intercepted), 1);
      this.turns.set(reader, (this.turns.get(reader) ?? 1) - 1);
    };
    for (const each of steps) this.tries.get(each)?.push(forget);
    return intercepted;
  }

  private placeOf(step: Step): { index: number; steps: Step[] } {
    return this.places.get(step) ?? { index: -1, steps: [step] };
  }

  private numberSteps(inner: Step[], outer: Step[]): void {
    for (const step of inner) {
      const steps = [step, ...outer];
      this.places.set(step, { index: this.places.size, steps });
      this.numberSteps(step.steps ?? [], steps);
    }
  }
}

export const interceptor: ObserverKind<CorruptionTarget | undefined, AuditTrial[]> = {
  name: "interceptor",
  create: (testCase, target) => new Interceptor(testCase, target),
};
