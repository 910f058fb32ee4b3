/**
 * No reply shows that a server has blocked a client, listed a replica or seen a client leave.
 * So a pause after such input goes on until the server has dealt with it, but never into a time that it was told.
 */
import type { Step } from "../language/model.js";
import { resolve } from "../language/values/conversions.js";
import type { Moment } from "../language/values/shape.js";
import { ValueError } from "../language/values/value.js";
import { blockingTimeoutMs } from "../protocol/resp/blocking.js";
import { hasUnreadInput } from "../sandbox/sockets.js";
import type { Peer } from "./peer.js";
import type { Session } from "./session.js";

/** A pause may use this share of a timeout or a deadline. The rest is for the steps that must beat it. */
const usableShare = 0.5;

/** A block ends after the steps inside it, and only then do its `mark` and `before` apply. */
const inEndingOrder = (steps: Step[]): Step[] =>
  steps.flatMap((step) => [...inEndingOrder(step.steps ?? []), step]);

function timeoutBounds({ awaited, sentAt = 0 }: Peer): number[] {
  const timeouts = awaited.flatMap((command) => (command && blockingTimeoutMs(command)) ?? []);
  return timeouts.map((timeoutMs) => sentAt + timeoutMs * usableShare);
}

/** Nothing if it depends on a variable that a later step sets. */
function deadlineOf({ modifiers }: Step, { variables }: Session): Moment | undefined {
  try {
    return resolve(modifiers?.before, variables.lookUp) as Moment;
  } catch (error) {
    if (error instanceof ValueError) return undefined;
    throw error;
  }
}

/** One for each `before` whose time is running already. */
function deadlineBounds(pausing: Step, session: Session): number[] {
  const steps = inEndingOrder(session.testCase.steps);
  const marksToCome = new Set<unknown>();
  const bounds: number[] = [];
  for (const step of steps.slice(steps.indexOf(pausing))) {
    marksToCome.add(step.modifiers?.mark);
    if (step.modifiers?.before === undefined) continue;
    const { mark, afterMs = 0 } = deadlineOf(step, session) ?? {};
    if (!mark && inEndingOrder([step]).includes(pausing)) bounds.push(0);
    const began = mark && !marksToCome.has(mark) ? session.clock.beginningOf(mark) : undefined;
    if (began !== undefined) bounds.push(began + afterMs * usableShare);
  }
  return bounds;
}

/** Call it after a pause of `pausedMs`. It returns at once if a reply has confirmed all that the case did. */
export async function letServersCatchUp(pausing: Step, pausedMs: number, session: Session): Promise<void> {
  const { peers, clock, testCase } = session;
  const unconfirmed = peers.all.filter((peer) => peer.isUnconfirmed);
  if (unconfirmed.length === 0) return;
  const written = unconfirmed.filter((peer) => peer.mayHaveUnreadOutput);
  // The socket table is slow to read. A server that is fit to be reused wakes at input, and so is seen not to rest.
  const ports =
    testCase.implicit === "reused" ? [] : written.flatMap(({ connection }) => connection.ports ?? []);
  const isDone = await clock.catchUp({
    pausedMs,
    notAfter: Math.min(...peers.all.flatMap(timeoutBounds), ...deadlineBounds(pausing, session)),
    hasUnreadInput: () => hasUnreadInput(ports),
    // Other suites are for finished servers, and have hundreds of these pauses.
    waitsIfUnseen: testCase.inCourse === true,
  });
  if (isDone) for (const peer of unconfirmed) peer.confirm();
}
