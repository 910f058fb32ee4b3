/** Writes a baseline's content back into its file's text, so that comments and untouched entries stay as they were typed. */
import {
  type Document,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Pair,
  parseDocument,
  Scalar,
  visit,
  YAMLMap,
} from "yaml";
import { type CaseName, severities } from "../../results/evidence.js";
import { groupBy } from "../../util/collections.js";
import type { BaselineContent, CaseReasons, KnownCause, Listing, SuiteEntry } from "./content.js";

const heading = ` Known differences, one cause a line. Type a reason between its quotes. \`cases: all\` accepts a whole cause.
 \`respcheck run --update-baseline\` rewrites the cases, and keeps reasons and comments.`;

/** A cause with more cases has their codes in place of their names, to stay on one line. */
const namedCases = 3;

const keyOf = ({ key }: Pair): string => String(isScalar(key) ? key.value : key);

const pairAt = (map: unknown, key: string): Pair | undefined =>
  isMap(map) ? map.items.find((pair) => keyOf(pair) === key) : undefined;

const commentsOn = (node: unknown): string[] =>
  isNode(node) ? [node.commentBefore, node.comment].filter((text) => typeof text === "string") : [];

const commentsOf = (pair: Pair | undefined): string[] => [pair?.key, pair?.value].flatMap(commentsOn);

const noReason = (): Scalar => Object.assign(new Scalar(null), { source: "" });

const quoted = (text: string): Scalar => Object.assign(new Scalar(text), { type: Scalar.QUOTE_DOUBLE });

const byText = (a: string, b: string): number => Number(a > b) - Number(a < b);

function casesValue(listings: Listing[]): Map<string, unknown> {
  const isNamed = listings.length <= namedCases && listings.every(({ name }) => name !== undefined);
  const sorted = listings.toSorted(
    (a, b) => byText(a.stage, b.stage) || byText(a.code + a.way, b.code + b.way),
  );
  const byName = (ofStage: Listing[]): Map<unknown, string> =>
    new Map(
      [...groupBy(ofStage, ({ name }) => name)].map(([name, ways]) => [
        name,
        ways.map(({ way }) => way).join(" "),
      ]),
    );
  const byCode = (ofStage: Listing[]): string => ofStage.map(({ code, way }) => `${code}.${way}`).join(" ");
  return new Map(
    [...groupBy(sorted, ({ stage }) => stage)].map(([stage, ofStage]) => [
      stage,
      (isNamed ? byName : byCode)(ofStage),
    ]),
  );
}

export class BaselineDocument {
  private readonly document: Document;
  private readonly top: YAMLMap;

  constructor(text: string) {
    this.document = parseDocument(text, { stringKeys: true, uniqueKeys: false });
    this.top = isMap(this.document.contents) ? this.document.contents : new YAMLMap();
    this.document.contents = this.top;
    // The parser gives the comment above a map's first entry to the map.
    visit(this.document, {
      Map(_, map) {
        const key = map.items[0]?.key;
        if (map.flow || !map.commentBefore || !isNode(key)) return;
        key.commentBefore = [map.commentBefore, ...commentsOn(key).slice(0, key.commentBefore ? 1 : 0)].join(
          "\n",
        );
        map.commentBefore = undefined;
      },
    });
  }

  /** Whether a case in `differences` has a comment. */
  hasComment({ stage, name }: CaseName): boolean {
    const cases = pairAt(pairAt(this.top, "differences")?.value, stage)?.value;
    return commentsOf(pairAt(cases, name)).length > 0;
  }

  textWith({ suites, differences }: BaselineContent): string {
    const { top } = this;
    if (!top.has("version")) top.items.unshift(this.document.createPair("version", 2));
    top.set("version", 2);
    top.flow = false;
    if (top.has("differences")) this.setReasons(top, "differences", differences);
    const isFirstUpdate = !top.has("suites");
    const entries = this.mapIn(top, "suites");
    if (isFirstUpdate)
      Object.assign(pairAt(top, "suites")?.key ?? {}, { commentBefore: heading, spaceBefore: true });
    for (const [slug, entry] of suites) this.setSuite(this.mapIn(entries, slug), entry);
    return this.document.toString({ lineWidth: 0 });
  }

  private setSuite(map: YAMLMap, { flaky, causes, checked }: SuiteEntry): void {
    this.setReasons(map, "flaky", flaky);
    const rank = (id: string): number => severities.indexOf(causes.get(id)?.severity ?? "crash");
    const lines = this.mapIn(map, "causes");
    this.setKeys(
      lines,
      [...causes.keys()].sort((a, b) => rank(a) - rank(b) || byText(a, b)),
    );
    for (const [id, cause] of causes) this.setCause(pairAt(lines, id) as Pair, cause);
    if (checked.size > 0) map.set("checked", [...checked].sort().join(""));
    const order = ["flaky", "causes", "checked"];
    map.items.sort((a, b) => order.indexOf(keyOf(a)) - order.indexOf(keyOf(b)));
  }

  private setCause(pair: Pair, { severity, title, reason, cases }: KnownCause): void {
    if (!isMap(pair.value))
      pair.value = this.document.createNode(
        { severity, what: title, reason: quoted(reason) },
        { flow: true },
      );
    const map = pair.value as YAMLMap;
    if (title) map.set("what", title);
    if (reason && !map.get("reason")) map.set("reason", quoted(reason));
    const old = map.get("cases", true);
    const node = this.document.createNode(cases === "all" ? cases : casesValue(cases), { flow: true });
    map.set("cases", Object.assign(node, { comment: old?.comment, commentBefore: old?.commentBefore }));
  }

  /** A stage or section that is left empty goes, unless it has a comment. */
  private setReasons(parent: YAMLMap, key: string, reasons: CaseReasons): void {
    const stages = this.mapIn(parent, key);
    const kept = [...reasons].filter(
      ([slug, cases]) => cases.size > 0 || commentsOf(pairAt(stages, slug)).length > 0,
    );
    this.setKeys(stages, kept.map(([slug]) => slug).sort());
    for (const [slug, cases] of kept) {
      const listed = pairAt(stages, slug)?.value;
      if (isSeq(listed) && listed.items.length === cases.size) continue;
      this.setKeys(this.mapIn(stages, slug), [...cases.keys()].sort());
    }
    if (kept.length === 0 && commentsOf(pairAt(parent, key)).length === 0) parent.delete(key);
  }

  /** Makes a map hold just these keys, in this order. */
  private setKeys(map: YAMLMap, keys: string[]): void {
    const present = new Map(map.items.map((pair) => [keyOf(pair), pair]));
    map.items = keys.map((key) => present.get(key) ?? this.document.createPair(key, noReason()));
    map.flow = keys.length === 0;
  }

  private mapIn(parent: YAMLMap, key: string): YAMLMap {
    const pair = pairAt(parent, key) ?? this.document.createPair(key, null);
    if (!parent.items.includes(pair)) parent.items.push(pair);
    parent.flow = false;
    if (isMap(pair.value)) return pair.value;
    const map = Object.assign(new YAMLMap(), {
      commentBefore: commentsOn(pair.value).join("\n") || undefined,
    });
    pair.value = map;
    return map;
  }
}
