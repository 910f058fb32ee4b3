import type { Case, Step } from "../../language/model.js";
import { type Frame, MalformedReply } from "../../protocol/resp/decoder.js";
import { encodeReply } from "../../protocol/resp/encode.js";
import type { Command, Reply } from "../../protocol/resp/reply.js";
import type { Clock } from "../../runner/clock.js";
import type { Demand, Tap } from "../../runner/observer.js";
import type { Peer } from "../../runner/peer.js";
import { type Corruption, corrupt } from "./corruptions.js";

/** A corruption of one reply of a case. */
export interface Target extends Corruption {
  /** Finds the reply again in another run: by its step, its connection, and its turn among those two's replies. */
  address: string;
}

/** For a reply that does not come again, such as a scan's last page: its like, early in the step's first reply. */
export const standInFor = ({ address, path, kind }: Target): Target => ({
  kind,
  address: address.replace(/\d+$/, "0"),
  path: path.map((index) => Math.min(index, 1)),
});

/** Without a target, the wiretap only watches. */
export interface Tampering {
  target?: Target;
}

/** A value that has passed the wiretap, as the server sent it. */
export interface Passage {
  address: string;
  reply: Reply;
  /** The step that read it or else asked for it, and then the blocks around that. */
  steps: Step[];
  /** Absent if nothing read it. */
  demand?: Demand;
}

/** What happened on one connection. */
export interface Line {
  peer: Peer;
  /** `skipped` is a value that came unasked, and that a retried step passed over. */
  events: (Passage | "silence" | "skipped")[];
}

interface Watched extends Line {
  step: Step;
  /** The step that sent each command whose reply is awaited. */
  senders: Map<Command | undefined, Step>;
}

const unreadGraceMs = 10;
const unreadLimit = 100;

export const isRetried = ({ steps }: Pick<Passage, "steps">): boolean =>
  steps.some(({ modifiers }) => modifiers?.eventually !== undefined);

/** Notes what passes on a case's connections, and corrupts one reply if it is told to. */
export class Interceptor implements Tap {
  private readonly places = new Map<Step, { index: number; steps: Step[] }>();
  private readonly lines = new Map<Peer, Watched>();
  private readonly turns = new Map<string, number>();
  /** For each step that is being retried, how to forget its current try. */
  private readonly tries = new Map<Step, (() => void)[]>();

  constructor(
    testCase: Case,
    private readonly tampering: Tampering,
  ) {
    this.survey(testCase.steps, []);
  }

  /** Only a step's last try counts. So the target is corrupted in every try, as a wrong server would do. */
  begin(step: Step): void {
    if (step.modifiers?.eventually === undefined) return;
    for (const forget of this.tries.get(step) ?? []) forget();
    this.tries.set(step, []);
  }

  end(step: Step): void {
    this.tries.delete(step);
  }

  enter(peer: Peer, step: Step): void {
    const line: Watched = this.lines.get(peer) ?? { peer, step, events: [], senders: new Map() };
    this.noteSenders(line);
    line.step = step;
    this.lines.set(peer, line);
  }

  noteSilence(peer: Peer): void {
    this.lines.get(peer)?.events.push("silence");
  }

  pass(peer: Peer, frame: Frame, demand: Demand | undefined): Frame | undefined {
    const line = this.lines.get(peer);
    if (!line || !demand) return frame;
    if (!demand.isMet(frame.reply)) {
      const isUnasked = ["expect", "receive"].includes(line.step.keyword);
      if (isUnasked && isRetried(this.placeOf(line.step))) line.events.push("skipped");
      return frame;
    }
    const { address } = this.record(line, line.step, frame.reply, demand);
    const { target } = this.tampering;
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

  /** Once the case has passed: all that happened, with the replies that it left unread. */
  async finish(clock: Clock): Promise<Line[]> {
    const lines = [...this.lines.values()];
    if (lines.some(({ peer }) => peer.awaited.length > 0)) await clock.pause({ afterMs: unreadGraceMs });
    for (const line of lines) this.drain(line);
    return lines;
  }

  private drain(line: Watched): void {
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

  private noteSenders({ peer, senders, step }: Watched): void {
    for (const command of peer.awaited) if (!senders.has(command)) senders.set(command, step);
  }

  private record({ peer, events }: Line, step: Step, reply: Reply, demand?: Demand): Passage {
    const { index, steps } = this.placeOf(step);
    const reader = `${index} ${peer.name}`;
    const turn = this.turns.get(reader) ?? 0;
    const passage = { address: `${reader} ${turn}`, reply, steps, demand };
    this.turns.set(reader, turn + 1);
    events.push(passage);
    const forget = (): void => {
      if (!events.includes(passage)) return;
      events.splice(events.indexOf(passage), 1);
      this.turns.set(reader, (this.turns.get(reader) ?? 1) - 1);
    };
    for (const each of steps) this.tries.get(each)?.push(forget);
    return passage;
  }

  private placeOf(step: Step): { index: number; steps: Step[] } {
    return this.places.get(step) ?? { index: -1, steps: [step] };
  }

  private survey(inner: Step[], outer: Step[]): void {
    for (const step of inner) {
      const steps = [step, ...outer];
      this.places.set(step, { index: this.places.size, steps });
      this.survey(step.steps ?? [], steps);
    }
  }
}
