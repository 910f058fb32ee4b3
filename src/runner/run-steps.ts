import type { Step } from "../language/model.js";
import type { Modifiers } from "../language/step-syntax.js";
import { resolve } from "../language/values/conversions.js";
import { ValueError } from "../language/values/value.js";
import { Fault, isOfRace, Skip, statusOf } from "../results/fault.js";
import type { FailureKind } from "../results/results.js";
import type { Observer } from "./observer.js";
import type { Session } from "./session.js";
import { addHint, isRecognised, type PendingHint } from "./step-hints.js";
import { StrayBytes } from "./steps/exchange.js";
import type { StepContext } from "./steps/step.js";
import { stepKinds } from "./steps/table.js";
import { faultOfValue } from "./verdict.js";

/** What may come right if the step is tried again. After a timeout, a late reply would be taken for the next. */
const retriedFailures: FailureKind[] = ["mismatch", "closed"];

interface LastStep {
  step: Step;
  hint?: PendingHint;
}

export interface Running extends Session {
  signal?: AbortSignal;
  /** The last step on each connection, which is blamed for bytes found there later. */
  lastSteps: Map<string, LastStep>;
  observer?: Observer;
  inCourse?: boolean;
  /** Set once a `beyondHosted` step has begun. */
  wentBeyondHosted?: boolean;
}

/** What a block hands down to its steps. */
interface Inherited {
  on?: string;
  hint?: PendingHint;
  isRetried?: boolean;
}

function locate(fault: Fault, { file, line, source }: Step): void {
  if (fault.failure.file === undefined) Object.assign(fault.failure, { file, line, step: source });
}

/** In a course a step's hint is about what it teaches, which is not the cause if the bytes show another. */
function offerHint(fault: Fault, hint: PendingHint | undefined, running: Running): void {
  fault.isExplained ??= running.inCourse === true && isRecognised(fault);
  addHint(fault, hint, running.judge());
}

/** Stray bytes are caused by the step before them, not by the one that finds them. */
export function blameForStray(error: unknown, cause: LastStep | undefined, running: Running): void {
  if (!(error instanceof StrayBytes) || !cause) return;
  locate(error, cause.step);
  offerHint(error, cause.hint, running);
}

const asFault = (error: unknown, step: Step): unknown =>
  error instanceof ValueError ? faultOfValue(error, step) : error;

async function retry(
  step: Step,
  attempt: () => Promise<void>,
  limitMs: number,
  running: Running,
  on?: string,
): Promise<void> {
  const { clock, transcript, nodes, peers } = running;
  const began = performance.now();
  let last: unknown;
  let lastTryAt: number | undefined;
  const passed = await clock.allow(clock.scaled(limitMs), async (ms) => {
    for (const end = performance.now() + ms; ; ) {
      if (lastTryAt !== undefined) transcript.forgetSince(lastTryAt, on && peers.find(on)?.name);
      lastTryAt = performance.now();
      try {
        await attempt();
        return true;
      } catch (error) {
        last = asFault(error, step);
        if (isOfRace(last)) throw last;
        if (!(last instanceof Fault && retriedFailures.includes(last.failure.kind)) || nodes.dead) throw last;
      }
      if (performance.now() >= end) return false;
      await clock.sleep(Math.min(50, 3 + (performance.now() - began) / 10));
    }
  });
  if (passed) return;
  transcript.note("", `tried again for ${Math.round(performance.now() - began)} ms`);
  throw last;
}

async function perform(
  step: Step,
  within: Inherited,
  scope: Session["variables"],
  running: Running,
): Promise<void> {
  running.signal?.throwIfAborted();
  running.observer?.stepBegins?.(step);
  let earlier: LastStep | undefined;
  // Named one by one, since a spread here takes a twentieth of a run.
  const { testCase, files, nodes, peers, clock, receiveLimit, transcript, raced, random, spelling } = running;
  const context: StepContext = {
    testCase,
    files,
    nodes,
    peers,
    clock,
    receiveLimit,
    transcript,
    raced,
    random,
    spelling,
    judge: running.judge,
    outgoing: running.outgoing,
    arguments: running.arguments,
    step,
    variables: scope,
    inner: step.steps ?? [],
    run: (steps: Step[], inner = scope) => runSteps(steps, running, inner, within),
    async peer() {
      const peer = await running.peers.get(within.on, within.isRetried);
      running.observer?.stepUses?.(peer, step);
      earlier = running.lastSteps.get(peer.name);
      running.lastSteps.set(peer.name, { step, hint: within.hint });
      return peer;
    },
    acceptsReply: (reply) =>
      !within.isRetried && running.observer?.acceptsReply?.(reply, step, scope) === true,
  };
  const options = resolve(step.options ?? {}, scope.lookUp) as Record<string, unknown>;
  try {
    await stepKinds[step.keyword]?.run(resolve(step.argument, scope.lookUp), options, context);
  } catch (error) {
    blameForStray(error, earlier, running);
    throw error;
  }
}

async function runStep(
  step: Step,
  running: Running,
  scope: Session["variables"],
  outer: Inherited,
): Promise<void> {
  const began = performance.now();
  const { hint: written, ...others } = step.modifiers ?? {};
  const ownHint = written === undefined ? undefined : { written, lookUp: scope.lookUp };
  const hint = ownHint ?? outer.hint;
  let given: Modifiers = {};
  try {
    given = resolve(others, scope.lookUp) as Modifiers;
    const { on = outer.on, eventually } = given;
    running.wentBeyondHosted ||= given.beyondHosted;
    const within = { on, hint, isRetried: outer.isRetried || eventually !== undefined };
    const attempt = (): Promise<void> => perform(step, within, scope, running);
    await (eventually === undefined
      ? attempt()
      : retry(step, attempt, eventually, running, step.steps ? undefined : on));
    running.observer?.stepPasses?.(step);
    if (given.mark) running.clock.mark(given.mark, began);
    if (given.before) running.clock.noteDeadline(given.before, began);
    if (given.ignoreRest) (await running.peers.get(on)).ignoresRest = true;
  } catch (thrown) {
    const error = asFault(thrown, step);
    if (!(error instanceof Fault)) throw error;
    const { failure } = error;
    if (given.orSkip && statusOf(failure) === "failed") throw new Skip(given.orSkip);
    locate(error, step);
    if (!(error instanceof StrayBytes)) offerHint(error, ownHint, running);
    if (step.commandHint && !hint && !failure.hints?.length) failure.hints = [step.commandHint];
    // A server that never answers has not merely been late.
    if (given.before && failure.kind !== "timeout") running.clock.noteDeadline(given.before, began);
    throw error;
  }
}

export async function runSteps(
  steps: Step[],
  running: Running,
  scope = running.variables,
  inherited: Inherited = {},
): Promise<void> {
  for (const step of steps) await runStep(step, running, scope, inherited);
}
