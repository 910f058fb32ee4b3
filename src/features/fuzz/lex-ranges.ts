/** Redis defines a range of members only in a sorted set whose scores are all the same. */
import { hasWord } from "../../language/print/readings.js";
import { type Call, keysOf } from "./conversation.js";

const zaddFlags = /^(NX|XX|GT|LT|CH)$/i;
/** These can bring any scores to a key that they name. */
const bringsScores = /^(ZINCRBY|GEOADD|GEORADIUS|GEORADIUSBYMEMBER|COPY|MOVE|RENAME(NX)?|\w+STORE)$/;

/** The scores that a call writes. `undefined` stands for a score that its arguments do not give. */
function scoresGivenBy({ name, command }: Call): (string | undefined)[] {
  if (name !== "ZADD") return bringsScores.test(name) ? [undefined] : [];
  if (hasWord(command, "INCR")) return [undefined];
  const pairs = command.slice(2).filter((word) => !zaddFlags.test(word));
  return pairs.filter((_, index) => index % 2 === 0);
}

/** Whether a call asks for a range of members where earlier calls may have left different scores. */
export function isUndefinedRange(asking: Call, earlier: readonly Call[]): boolean {
  if (!asking.name.includes("LEX") && !hasWord(asking.command, "BYLEX")) return false;
  const source = keysOf(asking).at(-1) ?? "";
  const scores = new Set(earlier.filter(({ command }) => command.includes(source)).flatMap(scoresGivenBy));
  return scores.size > 1 || scores.has(undefined);
}
