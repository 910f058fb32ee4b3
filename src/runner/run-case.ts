import { setMaxListeners } from "node:events";
import { type Case, implicitServer } from "../language/model.js";
import type { Value } from "../language/values/value.js";
import { Fault, isOfRace, Skip, statusOf } from "../results/fault.js";
import type { CaseResult, Failure } from "../results/results.js";
import { NeedsGuard } from "../server/flush-guard.js";
import { messageOf } from "../util/errors.js";
import { visible } from "../util/visible.js";
import type { Lateness } from "./clock.js";
import { addEvidence } from "./evidence.js";
import { hintsForOutput } from "./hints.js";
import type { Quirk } from "./legacy-quirks.js";
import { type CaseContext, type CaseSettings, openSession, startLimitOf } from "./open-session.js";
import { blameForStray, type Running, runSteps } from "./run-steps.js";
import { tellingLines } from "./slow-death.js";
import { requireNothingStray } from "./steps/exchange.js";

/** One attempt at a case. */
export interface Attempt {
  result: CaseResult;
  /** Set if it missed a `before`. A failure then proves nothing, and a pass less than it should. */
  late?: Lateness;
  /** Set if it was ended for outgrowing its memory quota, which proves nothing either. */
  outgrewQuota?: boolean;
  /** Set if it stopped short of something that may harm data, before the flush guard had looked. */
  needsGuard?: boolean;
  /** Set if it failed after a `beyondHosted` step had begun. */
  wentBeyondHosted?: boolean;
  /** Set if a cluster sent it to another node. */
  wasRedirected?: boolean;
  /** The legacy quirks that would have changed what it sent, if it failed. */
  unusedQuirks?: Quirk[];
  /** The values that the settings asked for, if it passed. */
  values?: Record<string, Value>;
  /** The observer's result, if it passed. */
  observed?: unknown;
}

/** A second reply is usually sent with the first. One from another thread needs a moment. */
const strayGraceMs = 5;
const shownOutputLines = 12;
const keptLogLines = 100;

async function provideServer(
  testCase: Case,
  running: Running,
  settings: CaseSettings,
  { provider }: CaseContext,
): Promise<void> {
  const { nodes } = running;
  if (testCase.implicit === "reused") {
    const { server } = await provider.acquire(startLimitOf(settings));
    return nodes.adopt(server, (command) => provider.beforeSending(command));
  }
  await nodes.claim(testCase.places);
  if (!testCase.implicit) return;
  const portFlag = testCase.places.find(({ name }) => name === implicitServer)?.port === undefined;
  const node = await nodes.start(implicitServer, { role: "candidate", args: [], portFlag });
  node.spare = await nodes.connect(node);
  if (settings.guard?.isPending && nodes.realPlaceOf(node) !== undefined) throw new NeedsGuard();
}

async function requireQuietEnd(testCase: Case, running: Running): Promise<void> {
  const { peers, clock, lastSteps } = running;
  if (testCase.implicit !== "reused" && lastSteps.size > 0) await clock.pause({ afterMs: strayGraceMs });
  for (const peer of peers.all) {
    try {
      requireNothingStray(peer);
    } catch (error) {
      blameForStray(error, lastSteps.get(peer.name), running);
      throw error;
    }
  }
}

async function explain(error: unknown, { inCourse }: Case, { nodes }: Running): Promise<Failure> {
  const noRoom = nodes.lackOfRoom();
  if (noRoom) return { kind: "harness", cause: "full-disk", message: noRoom };
  if (!(error instanceof Fault)) return { kind: "harness", message: visible(messageOf(error)) };
  const { failure } = error;
  const mayHideCrash =
    ["closed", "timeout"].includes(failure.kind) ||
    (failure.file !== undefined && nodes.dead?.hasListened === false);
  const crash = mayHideCrash ? await nodes.crashBehind(failure, !inCourse) : undefined;
  if (!crash) return failure;
  const { file, line, step, hints = [] } = failure;
  return { file, line, step, ...crash, hints: [...(crash.hints ?? []), ...hints] };
}

/** Runs a case from a clean server, and leaves nothing of it behind. It never throws. */
export async function runCase(
  testCase: Case,
  settings: CaseSettings,
  context: CaseContext,
): Promise<Attempt> {
  const ending = new AbortController();
  setMaxListeners(0, ending.signal);
  const running = openSession(testCase, settings, context, ending.signal);
  const { nodes, peers, clock, receiveLimit, transcript, variables } = running;
  const cancel = (): void => {
    ending.abort(caseIsOver);
    peers.close();
  };
  context.signal?.addEventListener("abort", cancel);
  receiveLimit.onExcess = cancel;

  const { name, level, file, line } = testCase;
  const attempt: Attempt = { result: { name, level, status: "passed", durationMs: 0, transcript: [] } };
  const { result } = attempt;
  try {
    await provideServer(testCase, running, settings, context);
    await runSteps(testCase.steps, running);
    await requireQuietEnd(testCase, running);
    attempt.values =
      settings.wanted && Object.fromEntries(settings.wanted.map((each) => [each, variables.lookUp(each)]));
    if (running.raced.rounds > 0) result.raced = running.raced;
    attempt.late = clock.lateness();
    attempt.observed = await context.observer?.finish(running);
  } catch (thrown) {
    const error = receiveLimit.excess ?? thrown;
    attempt.outgrewQuota = receiveLimit.excess && settings.hasMemoryQuota;
    attempt.needsGuard = error instanceof NeedsGuard;
    if (error instanceof Skip || attempt.needsGuard || context.signal?.aborted) {
      Object.assign(result, {
        status: "skipped",
        reason: error instanceof Skip ? error.message : "cancelled",
      });
    } else {
      // A lost race is proof, however late it ran.
      attempt.late = isOfRace(error) ? undefined : clock.lateness();
      result.failure = { file, line, ...(await explain(error, testCase, running)) };
      addEvidence(result.failure, error, testCase, running);
      result.status = statusOf(result.failure);
      attempt.wentBeyondHosted = running.wentBeyondHosted;
      attempt.unusedQuirks = running.spelling.suspects;
    }
  }

  context.signal?.removeEventListener("abort", cancel);
  // The servers go first: some print a stack trace when a client vanishes, which would only mislead.
  await nodes.killAll();
  cancel();
  nodes.close();
  result.durationMs = Math.round(performance.now() - transcript.startedAt);
  if (result.failure || settings.verbose) addOutput(result, running, settings);
  if (result.failure || settings.verbose || settings.keepsFiles) addFiles(result, running, settings);
  if (testCase.implicit === "reused") await context.provider.release(mayHaveBrokenServer(result));
  return attempt;
}

const caseIsOver = new Error("The case is over.");

const mayHaveBrokenServer = ({ failure }: CaseResult): boolean =>
  failure !== undefined && !["mismatch", "unsupported", "too-early"].includes(failure.kind);

/** One server's output stands apart from the conversation. Several share its time line. */
function addOutput(result: CaseResult, { nodes, transcript }: Running, { verbose }: CaseSettings): void {
  const logs = nodes.logs(keptLogLines);
  const hasSeveral = logs.some(({ source }) => source !== logs[0]?.source);
  result.transcript = transcript.render(verbose || hasSeveral ? logs : []);
  const { failure } = result;
  if (!failure) return;
  const log = logs.map(({ text }) => text);
  if (!hasSeveral)
    failure.output ??=
      failure.kind === "crashed" ? tellingLines(log, shownOutputLines) : log.slice(-shownOutputLines);
  failure.hints = [...new Set([...hintsForOutput(log), ...(failure.hints ?? [])])];
}

function addFiles(result: CaseResult, { files, nodes }: Running, settings: CaseSettings): void {
  const dumps = files.render(settings);
  if (dumps.length === 0) return;
  result.files = dumps;
  if (settings.keepsFiles) result.kept = { args: nodes.candidateArguments() };
}
