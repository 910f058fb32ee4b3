import type { Diagnostics, Span } from "./diagnostics.js";
import { perhaps } from "./diagnostics.js";

/** YAML as it was typed, with positions. `plain` tells `7` from `"7"`. */
export type Scalar = { kind: "scalar"; text: string; plain: boolean; span: Span };
export type List = { kind: "list"; items: Tree[]; span: Span };
export type Mapping = { kind: "map"; entries: [key: Scalar, value: Tree][]; span: Span };
export type Tree = Scalar | List | Mapping;

export const kindNames: Record<Tree["kind"], string> = {
  scalar: "a single value",
  list: "a list",
  map: "a map",
};

export const isEmpty = (tree: Tree): boolean => tree.kind === "scalar" && tree.plain && tree.text === "";

export const valueAt = (map: Mapping, key: string): Tree | undefined =>
  map.entries.find(([name]) => name.text === key)?.[1];

export const without = (map: Mapping, ...keys: string[]): Mapping => ({
  ...map,
  entries: map.entries.filter(([name]) => !keys.includes(name.text)),
});

/** The tree if it is of this kind. Otherwise a mistake that says `what` it should be. */
export function ofKind<Kind extends Tree["kind"]>(
  tree: Tree | undefined,
  kind: Kind,
  what: string,
  diagnostics: Diagnostics,
): Extract<Tree, { kind: Kind }> | undefined {
  if (tree === undefined) return undefined;
  if (isEmpty(tree)) return diagnostics.add(tree.span, `${what} is empty`);
  if (tree.kind === kind) return tree as Extract<Tree, { kind: Kind }>;
  return diagnostics.add(tree.span, `${what} must be ${kindNames[kind]}, not ${kindNames[tree.kind]}`);
}

export function requireKnownKeys(
  map: Mapping,
  known: string[],
  owner: string,
  diagnostics: Diagnostics,
): void {
  for (const [{ text, span }] of map.entries.filter(([key]) => !known.includes(key.text))) {
    diagnostics.add(span, `${owner} has no key ${text}`, {
      fix: perhaps(text, known),
      note: `Its keys are ${known.join(", ")}.`,
    });
  }
}
