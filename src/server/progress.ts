/** Tells a script that is still building from one that will never listen. */

import { type Activity, activityByPs, activityOf } from "../sandbox/activity.js";
import { ProcessGroup } from "../sandbox/process-group.js";
import type { Server } from "./server.js";

const sampleEveryMs = 1000;
/** An idle runtime's timers use less of a core than this between two samples. */
const busyMs = 20;
/** Many times what the most talkative build prints. */
const floodBytes = 16 * 2 ** 20;
/** Where its processes cannot be seen at all, only its output shows progress, and it may be silent this much longer. */
const unseenFactor = 6;

function measureActivity(server: Server): Activity | undefined {
  const group = server instanceof ProcessGroup ? server.child.pid : undefined;
  return activityOf(server.processFolders()) ?? (group === undefined ? undefined : activityByPs(group));
}

/**
 * Returns a function that says whether a server is stuck. It is if it floods its output, or prints nothing new while it
 * idles for `limitMs`, or spins for twice that: a build keeps starting processes and touching new memory.
 */
export function watchProgress(server: Server, limitMs: number): () => boolean {
  const seen = new Set<string>();
  let last = { at: performance.now(), ranMs: 0, state: "" };
  let workedAt = last.at;
  let changedAt = last.at;
  let allowedMs = limitMs;

  function sample(at: number): void {
    const activity = measureActivity(server);
    const { ranMs, state } = activity ?? last;
    allowedMs = activity ? limitMs : unseenFactor * limitMs;
    const seenBefore = seen.size;
    for (const line of server.output.tail(5)) seen.add(line);
    const isAlive = seen.size > seenBefore;
    // The total also falls, when a compiler ends.
    if (isAlive || Math.abs(ranMs - last.ranMs) > busyMs) workedAt = at;
    if (isAlive || state !== last.state) changedAt = at;
    last = { at, ranMs, state };
  }

  return () => {
    const now = performance.now();
    if (now - last.at >= sampleEveryMs) sample(now);
    const hasFlooded = server.output.totalBytes > floodBytes;
    return hasFlooded || last.at - workedAt > allowedMs || last.at - changedAt > 2 * allowedMs;
  };
}
