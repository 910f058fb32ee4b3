/** An expectation accepts many replies, and not each of them is one that a lesson would teach. */
import type { Expectation } from "../../language/values/shape.js";

/** Returns an expectation whose sample makes a better example, or nothing if its own will do. */
type Narrowing = (argument: never) => Expectation | undefined;

const narrowings: Record<string, Narrowing> = {
  oneOf: ([first]: Expectation[]) => first,

  /** Members with equal scores are sorted by name, so that is the one order that no lesson rules out. */
  unordered(items: Expectation[]) {
    if (items.some(({ matcher }) => matcher !== "bulk")) return undefined;
    const byName = items.toSorted((a, b) => (String(a.argument) < String(b.argument) ? -1 : 1));
    return { matcher: "array", argument: byName };
  },

  /** A whole number gets the decimals that its tolerance asks for, such as 0.0000 for a distance. */
  near([target, tolerance]: [number, number]) {
    if (!Number.isInteger(target) || tolerance <= 0 || tolerance >= 1) return undefined;
    return { matcher: "bulk", argument: target.toFixed(Math.min(20, Math.round(-Math.log10(tolerance)))) };
  },

  /** A code alone is how an error begins, and no whole reply. */
  error: (text: unknown) =>
    typeof text === "string" && !text.includes(" ")
      ? { matcher: "error", argument: { starts: `${text} ` } }
      : undefined,
};

export function narrowed<Tree>(tree: Tree): Tree {
  if (typeof tree !== "object" || tree === null) return tree;
  if (Array.isArray(tree)) return tree.map(narrowed) as Tree;
  const { matcher, argument } = tree as Partial<Expectation>;
  if (!matcher) return tree;
  const better = narrowings[matcher]?.(argument as never);
  return better ? narrowed(better as Tree) : { ...tree, argument: narrowed(argument) };
}
