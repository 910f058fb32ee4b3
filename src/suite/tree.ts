import type { Mistakes, Spot } from "./mistakes.js";
import { perhaps } from "./mistakes.js";

/** YAML as it was typed, with positions. `plain` tells `7` from `"7"`. */
export type Scalar = { kind: "scalar"; text: string; plain: boolean; spot: Spot };
export type List = { kind: "list"; items: Tree[]; spot: Spot };
export type Mapping = { kind: "map"; entries: [key: Scalar, value: Tree][]; spot: Spot };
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
  mistakes: Mistakes,
): Extract<Tree, { kind: Kind }> | undefined {
  if (tree === undefined) return undefined;
  if (isEmpty(tree)) return mistakes.add(tree.spot, `${what} is empty`);
  if (tree.kind === kind) return tree as Extract<Tree, { kind: Kind }>;
  return mistakes.add(tree.spot, `${what} must be ${kindNames[kind]}, not ${kindNames[tree.kind]}`);
}

export function requireKnownKeys(map: Mapping, known: string[], owner: string, mistakes: Mistakes): void {
  for (const [{ text, spot }] of map.entries.filter(([key]) => !known.includes(key.text))) {
    mistakes.add(spot, `${owner} has no key ${text}`, {
      fix: perhaps(text, known),
      note: `Its keys are ${known.join(", ")}.`,
    });
  }
}
