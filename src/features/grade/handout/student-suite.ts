/**
 * The suite that students get. It is written from the visible cases alone, rather than by cutting the hidden ones
 * out of the instructor's files, so that no comment, table or group of a hidden case comes along.
 */
import { Document, type Node, Pair, Scalar, YAMLMap, YAMLSeq } from "yaml";
import type { Stage, Suite } from "../../../language/model.js";
import { sharedCaseFields, type WrittenCase } from "../../../language/reader/read-cases.js";
import type { Group } from "../../../language/reader/read-steps.js";
import { type Tree, valueAt } from "../../../language/reader/tree.js";

type MapEntries = [key: string | Tree, value: string | Tree | Node | undefined][];

function nodeOf(value: string | Tree | Node): Node {
  if (typeof value === "string") return new Scalar(value);
  if (!("kind" in value)) return value;
  if (value.kind === "map") return mapOf(value.entries);
  if (value.kind === "list") return listOf(value.items);
  // Quotes tell the text "7" from the integer 7.
  return Object.assign(new Scalar(value.text), { type: value.plain ? Scalar.PLAIN : Scalar.QUOTE_DOUBLE });
}

function mapOf(entries: MapEntries): YAMLMap {
  const map = new YAMLMap();
  for (const [key, value] of entries)
    if (value !== undefined) map.items.push(new Pair(nodeOf(key), nodeOf(value)));
  return map;
}

const listOf = (items: (string | Tree | Node)[]): YAMLSeq =>
  Object.assign(new YAMLSeq(), { items: items.map(nodeOf) });

/** Adds the groups that a tree names, and those that they name. */
function collectGroups(tree: Tree, groups: Map<string, Group>, used: Map<string, Group>): void {
  if (tree.kind !== "scalar") {
    for (const child of tree.kind === "list" ? tree.items : tree.entries.map(([, value]) => value))
      collectGroups(child, groups, used);
    return;
  }
  const group = groups.get(tree.text);
  if (!group || used.has(tree.text)) return;
  used.set(tree.text, group);
  for (const child of [group.steps, ...group.defaults.values()]) collectGroups(child, groups, used);
}

function caseNode({ name, map, stage }: WrittenCase): YAMLMap {
  const inherited = Object.keys(sharedCaseFields).filter((key) => !valueAt(map, key) && key !== "hidden");
  return mapOf([
    ["name", name],
    ...inherited.map((key): MapEntries[number] => [key, valueAt(stage, key)]),
    ...map.entries.filter(([{ text }]) => text !== "name" && text !== "hidden"),
  ]);
}

/** A stage without written cases is the course's, and its slug is enough. */
function stageNode({ slug, name, extension, lesson, aliases }: Stage, written: WrittenCase[]): YAMLMap {
  const entry: MapEntries = [
    ["slug", slug],
    ["name", name],
    ["primary_extension_slug", extension],
  ];
  if (written.length === 0) return mapOf(entry);
  const used = new Map<string, Group>();
  for (const { map, groups } of written) collectGroups(map, groups, used);
  const groupNodes: MapEntries = [...used].map(([title, { defaults, steps }]) => [
    title,
    defaults.size > 0
      ? mapOf([
          ["with", mapOf([...defaults])],
          ["steps", steps],
        ])
      : steps,
  ]);
  return mapOf([
    ...entry,
    ["aliases", aliases.length > 0 ? listOf(aliases) : undefined],
    ["description_md", lesson || undefined],
    ["groups", used.size > 0 ? mapOf(groupNodes) : undefined],
    ["cases", listOf(written.map(caseNode))],
  ]);
}

/** `suite` has only the cases to hand out, and `written` is how the instructor's files have any of their own. */
export function renderStudentSuite(suite: Suite, written: readonly WrittenCase[]): string {
  const handedOut = new Set(suite.stages.flatMap(({ cases }) => cases));
  const own = written.filter(({ cases }) => cases.some((each) => handedOut.has(each)));
  const settings = own[0]?.settings ?? suite.settings;
  const stages = suite.stages.map((stage) =>
    stageNode(
      stage,
      own.filter(({ cases }) => cases.some((each) => stage.cases.includes(each))),
    ),
  );
  const document = new Document(undefined, { schema: "failsafe" });
  document.contents = mapOf([
    ["slug", suite.slug],
    ["name", suite.name],
    ["settings", mapOf(Object.entries(settings).map(([key, value]) => [key, `${value}`]))],
    [
      "extensions",
      listOf(
        suite.extensions.map(({ slug, name }) =>
          mapOf([
            ["slug", slug],
            ["name", name],
          ]),
        ),
      ),
    ],
    ["stages", listOf(stages)],
  ]);
  return document.toString({ lineWidth: 0 });
}
