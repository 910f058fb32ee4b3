import type { Case, Step } from "../language/model.js";
import type { Variables } from "../language/values/variables.js";
import type { Peer, PeerObserver } from "./peer.js";
import type { ReadReply, Session } from "./session.js";

/** How a feature follows one attempt at a case, and changes it if it must. */
export interface Observer<Result = unknown> extends PeerObserver {
  /** Called for each try of a step. */
  stepBegins?(step: Step): void;
  stepPasses?(step: Step): void;
  stepUses?(peer: Peer, step: Step): void;
  /** Is shown a reply that a step has read, outside `eventually`. If it returns true, the reply passes unjudged. */
  acceptsReply?(reply: ReadReply, step: Step, variables: Variables): boolean;
  /** Called if the case passes. The result must be plain data, since it may cross to another process. */
  finish(session: Session): Result | Promise<Result>;
}

/** A worker process knows each kind by its name: see src/worker.ts. */
export interface ObserverKind<Options = unknown, Result = unknown> {
  name: string;
  create(testCase: Case, options: Options): Observer<Result>;
}
