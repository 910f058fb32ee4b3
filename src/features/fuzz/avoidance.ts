import type { CommandSpec } from "./catalogue.js";
import { type Difference, isBreakdown } from "./compare.js";
import type { Call, Conversation } from "./conversation.js";
import type { DifferentialRun } from "./differential-run.js";
import type { Finding } from "./finding.js";
import { isStranded } from "./scenes.js";

/** A command is no longer sent at all, or only in forms that the reference accepts. */
export type Avoided = Map<string, "always" | "when refused">;

const withoutStranded = (calls: Call[]): Call[] => calls.filter((call, at) => !isStranded(call, at, calls));

/** Keeps what crashes or stalls the candidate out of later conversations, since each time costs a restart or a wait. */
export class Avoidance {
  /** The commands that are avoided on suspicion, each with the cause that has yet to be confirmed. */
  private readonly suspects = new Map<string, string>();
  private readonly blocking: Set<string>;
  private pipelining: "whole" | "up to a blocking command" | "none" = "whole";

  constructor(
    private readonly avoided: Avoided,
    specs: readonly CommandSpec[],
  ) {
    this.blocking = new Set(specs.filter(({ traits }) => traits.has("blocking")).map(({ name }) => name));
  }

  async apply(generated: Conversation, differential: DifferentialRun): Promise<Conversation> {
    const { avoided } = this;
    const allowed = this.batched(
      withoutStranded(generated.calls.filter(({ name }) => avoided.get(name) !== "always")),
    );
    const conversation = { ...generated, pipelined: this.pipelining !== "none", calls: allowed };
    const doubtful = allowed.filter(({ name }) => avoided.has(name));
    if (doubtful.length === 0) return conversation;
    const accepted = await differential.acceptedCalls(conversation);
    return {
      ...conversation,
      calls: withoutStranded(allowed.filter((call) => !doubtful.includes(call) || accepted.has(call))),
    };
  }

  /** An avoided call still turns up in a conversation that began earlier, and in shrinking. */
  covers(difference: Difference): boolean {
    const when = isBreakdown(difference) && this.avoided.get(difference.call.name);
    return when === "always" || (when === "when refused" && difference.expected.type === "error");
  }

  /** Avoids the call that broke down, without waiting for it to be shrunk and confirmed. */
  suspect(difference: Difference, causeId: string): void {
    this.suspects.set(difference.call.name, causeId);
    this.avoid(difference.call.name, difference);
  }

  /** Sends the commands again that were suspected of this cause. */
  acquit(causeId: string): void {
    for (const [name, suspected] of this.suspects) {
      if (suspected !== causeId) continue;
      this.suspects.delete(name);
      this.avoided.delete(name);
    }
  }

  learnFrom({ command, pipelined, failing, steps }: Finding): void {
    if (!isBreakdown(failing)) return;
    if (!pipelined) {
      this.suspects.delete(command);
      if (!this.covers(failing)) this.avoid(command, failing);
    } else if (failing.received !== "stray-bytes" && this.pipelining !== "none") {
      const isAfterBlocking = steps
        .slice(0, -1)
        .some(({ call }) => this.blocking.has(call.name) && !call.endsBatch);
      this.pipelining = isAfterBlocking ? "up to a blocking command" : "none";
    }
  }

  private avoid(name: string, { expected }: Difference): void {
    this.avoided.set(name, expected.type === "error" && !this.avoided.has(name) ? "when refused" : "always");
  }

  private batched(calls: Call[]): Call[] {
    if (this.pipelining !== "up to a blocking command") return calls;
    return calls.map((call) => (this.blocking.has(call.name) ? { ...call, endsBatch: true } : call));
  }
}
