import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  LineCounter,
  type ParsedNode,
  parseDocument,
  type YAMLError,
} from "yaml";
import { pastingMistake } from "../../util/pasted.js";
import type { Advice, Diagnostics, SourceFile, Span } from "./diagnostics.js";
import type { Mapping, Tree } from "./tree.js";

/** Aliases count each time that they are used, so a file cannot expand beyond this. */
const nodeLimit = 2_000_000;
const depthLimit = 100;

const quoteIt = "Put the value in quotes. A command can also be written as send: [WORD, …] with expect.";

const advice: Partial<Record<YAMLError["code"], Advice>> = {
  TAB_AS_INDENT: { fix: "indent with spaces" },
  BLOCK_AS_IMPLICIT_KEY: { note: `In YAML, ": " ends a key. ${quoteIt}` },
  DUPLICATE_KEY: { note: "Each step is an item of its own, and begins with a dash." },
  BAD_ALIAS: { note: quoteIt },
  BAD_SCALAR_START: { note: quoteIt },
  UNEXPECTED_TOKEN: { note: quoteIt },
  KEY_OVER_1024_CHARS: { note: "Write a long command as send, with expect." },
};

class TooLarge extends Error {}

/** Nothing if the text is not YAML, and then `mistakes` says why. */
export function parseYaml(text: string, name: string, diagnostics: Diagnostics): Tree | undefined {
  const source: SourceFile = { name, lines: text.split("\n") };
  const lineCounter = new LineCounter();
  const spanOf = ([from = 0, to = from]: readonly number[]): Span => {
    const { line, col } = lineCounter.linePos(from);
    return { source, line: Math.max(1, line), column: Math.max(1, col), length: to - from };
  };
  const anchors = new Map<string, { tree: Tree; size: number }>();
  let size = 0;

  function convert(node: ParsedNode | null, around: Span, depth: number): Tree {
    const span = node ? spanOf(node.range) : around;
    const sizeBefore = size;
    const anchored = isAlias(node) ? anchors.get(node.source) : undefined;
    size += anchored?.size ?? 1;
    if (size > nodeLimit || depth > depthLimit) throw new TooLarge();
    if (isAlias(node) && !anchored)
      diagnostics.add(span, `*${node.source} is read as an alias, but has no anchor`, { note: quoteIt });
    if (node?.tag)
      diagnostics.add(span, "a value that starts with ! is read as a YAML tag", { note: quoteIt });
    const tree = anchored?.tree ?? contentOf(node, span, depth + 1);
    if (node?.anchor) anchors.set(node.anchor, { tree, size: size - sizeBefore });
    return tree;
  }

  function contentOf(node: ParsedNode | null, span: Span, depth: number): Tree {
    if (isSeq(node))
      return {
        kind: "list",
        span,
        items: node.items.map((item) => convert(item as ParsedNode, span, depth)),
      };
    if (!isMap(node)) {
      const scalar = isScalar(node) ? node : undefined;
      return {
        kind: "scalar",
        span,
        text: scalar?.source ?? "",
        plain: (scalar?.type ?? "PLAIN") === "PLAIN",
      };
    }
    const entries: Mapping["entries"] = [];
    const seen = new Set<string>();
    for (const pair of node.items) {
      const key = convert(pair.key as ParsedNode, span, depth);
      if (key.kind !== "scalar") diagnostics.add(key.span, "a key must be a single value", { note: quoteIt });
      else if (seen.has(key.text))
        diagnostics.add(key.span, `the key ${key.text} stands twice`, advice.DUPLICATE_KEY);
      else {
        seen.add(key.text);
        entries.push([key, convert(pair.value as ParsedNode | null, key.span, depth)]);
      }
    }
    return { kind: "map", span, entries };
  }

  try {
    // The library's own check for repeated keys takes quadratic time.
    const document = parseDocument(text, {
      lineCounter,
      schema: "failsafe",
      prettyErrors: false,
      uniqueKeys: false,
    });
    // What follows a first error is mostly its echo.
    const [error] = document.errors;
    const slip = error && pastingMistake(text);
    if (slip) return diagnostics.add(spanOf([slip.offset]), slip.message);
    if (error)
      return diagnostics.add(
        spanOf(error.pos),
        `this is not valid YAML: ${error.message}`,
        advice[error.code],
      );
    return convert(document.contents, spanOf([0]), 0);
  } catch (error) {
    if (!(error instanceof TooLarge || error instanceof RangeError)) throw error;
    const limits = `more than ${nodeLimit} values, counting each use of an alias, or over ${depthLimit} levels`;
    return diagnostics.add(spanOf([0]), `this file is too large: it has ${limits}`);
  }
}
