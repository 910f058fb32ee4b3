/** Whether a stage file has said that a corruption may pass. */
import { createJudge } from "../../language/matchers/judge.js";
import type { Expectation } from "../../language/values/shape.js";
import type { Reply } from "../../protocol/resp/reply.js";
import type { Demand, Peer } from "../../runner/peer.js";
import { type Intercepted, readsOf } from "./connection-log.js";
import type { Corruption } from "./corruptions.js";
import { mayBeIgnored } from "./predict.js";

/** Why a corruption passes: the keyword of the stage file that allows it, or else the fault of the case. */
export type Leniency = { keyword: string } | { hole: string };

/** These only hand a reply on to the matchers inside them. */
const wrappers = ["allOf", "byProtocol", "byDialect", "push", "verbatim"];

/** These two hold for nearly every reply, so they say nothing of what may vary. */
const isVague = ({ matcher, argument }: Expectation): boolean =>
  matcher === "not" || (matcher === "any" && argument === "reply");

/** The matchers that accept the changed part, or else the nearest part around it. Inner ones come first. */
function acceptors(
  { expectation, judgeOf }: NonNullable<Demand["basis"]>,
  changed: Reply,
  path: number[],
): Expectation[] {
  const accepted = new Map<Reply, Expectation[]>([[changed, []]]);
  let part: Reply | undefined = changed;
  for (const index of path) {
    part = part && "items" in part ? part.items[index] : undefined;
    if (part) accepted.set(part, []);
  }
  const judge = createJudge(judgeOf(changed));
  const { match } = judge;
  judge.match = (inner, reply) => {
    const mismatch = match(inner, reply);
    if (!mismatch && !wrappers.includes(inner.matcher)) accepted.get(reply)?.push(inner);
    return mismatch;
  };
  judge.match(expectation, changed);
  return [...accepted.values()].findLast((found) => found.length > 0) ?? [expectation];
}

function causeInMatcher(found: Expectation[]): Leniency {
  const choice = found.find(({ matcher }) => matcher === "oneOf");
  const telling = found.find((each) => !isVague(each) && each !== choice);
  if (telling) return { keyword: (choice ?? telling).matcher };
  const written = found[0]?.matcher === "not" ? "not" : "any: reply";
  return {
    hole: `{ ${written} } does not even check the wire type. Expect the reply, or at least its type.`,
  };
}

export function causeOf(
  intercepted: Intercepted,
  { kind, path }: Corruption,
  arriving: Reply[],
  peer: Peer,
): Leniency {
  const { steps, demand, reply } = intercepted;
  const [changed = reply] = arriving;
  if (steps.some(({ modifiers }) => modifiers?.lenient !== undefined)) return { keyword: "lenient" };
  if (demand && kind !== "extra" && kind !== "none" && demand.isMet(changed)) {
    if (!demand.basis || readsOf(steps[0]) === "pages") return { keyword: steps[0]?.keyword ?? "" };
    return causeInMatcher(acceptors(demand.basis, changed, path));
  }
  if (mayBeIgnored(changed, peer)) return { keyword: peer.heartbeat ? "heartbeat" : "ignore" };
  if (peer.ignoresRest) return { keyword: "ignoreRest" };
  if (!demand) return { hole: "No step reads this reply. Expect it." };
  if (kind === "extra")
    return { hole: "Nothing looks for stray bytes after this reply. End with a PING or a silence." };
  return { hole: "Another reply passes for this one. Expect that one too." };
}
