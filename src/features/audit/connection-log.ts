/** What the interceptor notes of a case. */
import type { Step } from "../../language/model.js";
import type { Reply } from "../../protocol/resp/reply.js";
import type { Demand, Peer } from "../../runner/peer.js";
import type { Reads } from "../../runner/steps/step.js";
import { stepKinds } from "../../runner/steps/table.js";

/** A value that has passed the interceptor, as the server sent it. */
export interface Intercepted {
  address: string;
  reply: Reply;
  /** The step that read it or else asked for it, and then the blocks around that. */
  steps: Step[];
  /** Absent if nothing read it. */
  demand?: Demand;
}

/** What happened on one connection. */
export interface ConnectionLog {
  peer: Peer;
  /** `skipped` is a value that came unasked, and that a retried step passed over. */
  events: (Intercepted | "silence" | "skipped")[];
}

export const isRetried = ({ steps }: Pick<Intercepted, "steps">): boolean =>
  steps.some(({ modifiers }) => modifiers?.eventually !== undefined);

export const readsOf = (step: Step | undefined): Reads | undefined => step && stepKinds[step.keyword]?.reads;
