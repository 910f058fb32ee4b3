import type { Command, Reply } from "../protocol/resp/reply.js";
import type { Failure, FailureKind, Status } from "./results.js";

const notTheCandidates: FailureKind[] = ["harness", "port-taken", "toolchain-missing"];

export const statusOf = ({ kind }: Failure): Status =>
  notTheCandidates.includes(kind) ? "errored" : "failed";

const startFailures: FailureKind[] = [
  "no-script",
  "build-failed",
  "toolchain-missing",
  "exited-early",
  "not-listening",
];

/** Whether the server failed before any step ran. That says nothing about one case, and is no known difference. */
export const serverNeverStarted = ({ kind, step }: Failure): boolean =>
  startFailures.includes(kind) && step === undefined;

/** Whether there was no working server, so that the failure is never a known difference. */
export const serverWasBroken = (failure: Failure): boolean =>
  serverNeverStarted(failure) || failure.cause === "server-gone";

/** The exchange at which a conversation went wrong, still with its values. */
export interface FailedExchange {
  /** The command that was being answered, or else the last one that was sent. */
  command?: Command;
  isPushed?: boolean;
  /** Set if it was being raced: what the other clients sent. */
  rivals?: Command[];
  /** A reply that would have passed, or just its type. */
  expected?: Reply | Reply["type"];
  /** Absent if no whole reply came. */
  received?: Reply;
}

/** Carries a failure from where it is seen up to the case that it ends. */
export class Fault extends Error {
  /** Whether it has a hint that fits what was received, so that it needs no general one. */
  isExplained?: boolean;

  constructor(
    readonly failure: Failure,
    /** Set if it happened while a reply was awaited or judged. */
    public exchange?: FailedExchange,
  ) {
    super(failure.message);
  }
}

/** Whether it came while clients raced. Another try might pass, and would prove nothing. */
export const isOfRace = (error: unknown): boolean =>
  error instanceof Fault && error.exchange?.rivals !== undefined;

/** Ends a case without a verdict. The message is the reason. */
export class Skip extends Error {}
