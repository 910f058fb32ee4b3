import type { Failure, FailureKind, Status } from "./results.js";

const notTheCandidates: FailureKind[] = ["harness", "port-taken", "toolchain-missing"];

export const statusOf = ({ kind }: Failure): Status =>
  notTheCandidates.includes(kind) ? "errored" : "failed";

/** Carries a failure from where it is seen up to the case that it ends. */
export class Fault extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

/** Ends a case without a verdict. The message is the reason. */
export class Skip extends Error {}
