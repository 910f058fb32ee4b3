import { matchers } from "../matchers/table.js";
import { convert, type Deferred } from "../values/conversions.js";
import { type Expression, isLiteral, variablesOf } from "../values/expression.js";
import { generators } from "../values/generators.js";
import type { Fields, Form, ScalarKind, Shape } from "../values/shape.js";
import { isCanonicalInteger, parseNumber, ValueError } from "../values/value.js";
import { type Diagnostics, perhaps, type Span } from "./diagnostics.js";
import { parseCommandLine, parseText } from "./parse-template.js";
import {
  isEmpty,
  kindNames,
  type Mapping,
  ofKind,
  requireKnownKeys,
  type Scalar,
  type Tree,
  valueAt,
} from "./tree.js";

export interface FormContext {
  diagnostics: Diagnostics;
  /** Told of each variable that is used. */
  use(name: string, span: Span): void;
  /** Told of each command that is written. */
  useCommand?(command: Expression): void;
}

export const listableKinds: ScalarKind[] = ["value", "values", "words", "command"];

export const isCommandKey = ({ text }: Scalar): boolean => /^[A-Z][^a-z\s]*(\s|$)/.test(text);

/** Narrows a variable's place from its whole scalar to its own letters, where they can be found. */
function spanOfVariable(name: string, span: Span): Span {
  const typed = span.source.lines[span.line - 1]?.slice(span.column - 1, span.column - 1 + span.length) ?? "";
  const written = typed.includes(`$${name}`) ? `$${name}` : name;
  const at = typed.indexOf(written);
  return at < 0 ? span : { ...span, column: span.column + at, length: written.length };
}

function expressionOf(tree: Tree, parse: (text: string) => Expression, context: FormContext): Expression {
  if (tree.kind === "list")
    return { listed: tree.items.map((item) => expressionOf(item, parseText, context)) };
  if (tree.kind === "map")
    throw new ValueError('a map cannot stand here. Text with braces or ": " needs quotes');
  const expression = parse(tree.text);
  for (const name of variablesOf(expression)) context.use(name, spanOfVariable(name, tree.span));
  return expression;
}

function readScalar(as: ScalarKind, tree: Tree, context: FormContext): unknown {
  if (!listableKinds.includes(as) && !ofKind(tree, "scalar", "this", context.diagnostics)) return undefined;
  try {
    const expression = expressionOf(tree, as === "command" ? parseCommandLine : parseText, context);
    if (as === "command") context.useCommand?.(expression);
    const deferred: Deferred = { deferred: as, expression };
    return isLiteral(expression) ? convert(deferred, () => "") : deferred;
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    return context.diagnostics.add(tree.span, error.message);
  }
}

const hasDeferred = (tree: unknown): boolean =>
  typeof tree === "object" && tree !== null && ("deferred" in tree || Object.values(tree).some(hasDeferred));

/** Reads a one-key map whose key picks a matcher or a generator. */
function readKeyed(
  map: Mapping,
  table: Record<string, { shape: Form }>,
  noun: string,
  context: FormContext,
): [string, unknown] {
  const [[key, value] = [], second] = map.entries;
  const entry = key && Object.hasOwn(table, key.text) ? table[key.text] : undefined;
  if (key && value && entry && !second) return [key.text, read(entry.shape, value, context)];
  const note = `The ${noun}s are ${Object.keys(table).join(", ")}.`;
  if (key && !entry)
    context.diagnostics.add(key.span, `there is no ${noun} ${key.text}`, {
      fix: perhaps(key.text, Object.keys(table)),
      note,
    });
  else
    context.diagnostics.add((second?.[0] ?? map).span, `a ${noun} is a map with one key`, {
      note: "Text with a comma needs quotes.",
    });
  return ["", undefined];
}

function readExpectation(tree: Tree, context: FormContext): unknown {
  if (tree.kind === "list")
    return { matcher: "array", argument: tree.items.map((item) => readExpectation(item, context)) };
  if (tree.kind === "map") {
    const countBefore = context.diagnostics.count;
    const [matcher, argument] = readKeyed(tree, matchers, "matcher", context);
    const isKnown = context.diagnostics.count === countBefore && !hasDeferred(argument);
    const problem = isKnown && matchers[matcher]?.problem?.(argument);
    if (problem) context.diagnostics.add(tree.span, problem);
    return { matcher, argument };
  }
  const { text, plain } = tree;
  if (plain && isCanonicalInteger(text)) return { matcher: "integer", argument: text };
  if (plain && text === "null") return { matcher: "nil", argument: "bulk" };
  if (!plain || !/^[+-][A-Z]/.test(text)) return readScalar("expectation", tree, context);
  return {
    matcher: text[0] === "+" ? "simple" : "error",
    argument: readScalar("text", { ...tree, text: text.slice(1) }, context),
  };
}

function readGenerator(tree: Tree, context: FormContext): unknown {
  if (tree.kind === "map") {
    const [generator, argument] = readKeyed(tree, generators, "generator", context);
    return { generator, argument };
  }
  if (
    tree.kind === "scalar" &&
    tree.plain &&
    !tree.text.includes("$") &&
    Number.isNaN(parseNumber(tree.text))
  ) {
    if (tree.text === "word") return { generator: "word", argument: true };
    return context.diagnostics.add(tree.span, `there is no generator ${tree.text}`, {
      fix: perhaps(tree.text, ["word"]) ?? "for this very text, put it in quotes",
      note: "Others take an argument, as in { integer: [1, 99] }.",
    });
  }
  return { generator: "value", argument: readScalar("value", tree, context) };
}

function readExchange(tree: Tree, context: FormContext): unknown {
  if (tree.kind !== "map") return { command: readScalar("command", tree, context) };
  const [[key, value] = [], second] = tree.entries;
  if (key && value && !second && isCommandKey(key)) {
    return {
      command: readScalar("command", key, context),
      expect: read({ kind: "expectation" }, value, context),
    };
  }
  const { send, expect } = readFields(
    { send: { kind: "scalar", as: "command" }, expect: { kind: "expectation" } },
    tree,
    context,
  );
  requireKnownKeys(tree, ["send", "expect"], "an item of a pipeline", context.diagnostics);
  return send ? { command: send, expect } : context.diagnostics.add(tree.span, "this item has no command");
}

/** Reads those of a map's keys that are among the fields. */
export function readFields(fields: Fields, map: Mapping, context: FormContext): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const [{ text }, tree] of map.entries) {
    const form = Object.hasOwn(fields, text) ? fields[text] : undefined;
    if (form) values[text] = read(form, tree, context);
  }
  return values;
}

function readWord(choices: readonly string[], tree: Tree, { diagnostics }: FormContext): string | undefined {
  const text = ofKind(tree, "scalar", "this", diagnostics)?.text;
  if (text === undefined || choices.includes(text)) return text;
  return diagnostics.add(tree.span, `this must be ${choices.join(" or ")}`, { fix: perhaps(text, choices) });
}

function kindOf(form: Form): Tree["kind"] {
  if (form.kind === "list" || form.kind === "tuple") return "list";
  return form.kind === "record" || form.kind === "fields" ? "map" : "scalar";
}

function readCollection(form: Extract<Form, { of: unknown }>, tree: Tree, context: FormContext): unknown {
  const { diagnostics } = context;
  if (form.kind === "either") {
    const chosen = form.of.find((each) => kindOf(each) === tree.kind);
    return chosen
      ? read(chosen, tree, context)
      : diagnostics.add(tree.span, `${kindNames[tree.kind]} cannot stand here`);
  }
  if (!ofKind(tree, kindOf(form), "this", diagnostics)) return [];
  const items = tree.kind === "list" ? tree.items : [];
  const entries = tree.kind === "map" ? tree.entries : [];
  if (form.kind === "tuple") {
    if (items.length !== form.of.length)
      diagnostics.add(tree.span, `this list must have ${form.of.length} items`);
    return form.of.map((each, at) => items[at] && read(each, items[at], context));
  }
  if (form.kind !== "fields") {
    return [
      ...items.map((item) => read(form.of, item, context)),
      ...entries.map(([key, value]) => [readScalar("text", key, context), read(form.of, value, context)]),
    ];
  }
  const map: Mapping = { kind: "map", entries, span: tree.span };
  requireKnownKeys(map, Object.keys(form.of), "this map", diagnostics);
  for (const key of form.required.filter((each) => !valueAt(map, each)))
    diagnostics.add(tree.span, `this map needs ${key}`);
  return readFields(form.of, map, context);
}

/** Reads a part of a file by its form. A value that has variables is left as a `Deferred`. */
export function read(form: Form, tree: Tree, context: FormContext): unknown {
  const { diagnostics } = context;
  if (isEmpty(tree)) {
    return diagnostics.add(tree.span, "a value is missing here", {
      note: 'Write null for the null reply, and "" for an empty string.',
    });
  }
  switch (form.kind) {
    case "scalar":
      return readScalar(form.as, tree, context);
    case "prose":
      return ofKind(tree, "scalar", "this", diagnostics)?.text.trim();
    case "name": {
      const text = ofKind(tree, "scalar", "a name", diagnostics)?.text ?? "name";
      return /^[a-zA-Z_][\w-]*$/.test(text)
        ? text
        : diagnostics.add(tree.span, "a name is made of letters, digits and _");
    }
    case "flag":
      return readWord(["true", "false"], tree, context) === "true";
    case "choice":
      return readWord(form.choices, tree, context);
    case "expectation":
      return readExpectation(tree, context);
    case "expectations":
      return tree.kind === "list"
        ? tree.items.map((item) => readExpectation(item, context))
        : readScalar("expectations", tree, context);
    case "generator":
      return readGenerator(tree, context);
    case "exchange":
      return readExchange(tree, context);
    default:
      return readCollection(form, tree, context);
  }
}

/** For the keys of cases, stages and suites, where no variable has a value. */
export function readConstant<Meaning>(
  shape: Shape<Meaning>,
  tree: Tree | undefined,
  diagnostics: Diagnostics,
): Meaning | undefined {
  const countBefore = diagnostics.count;
  const use = (name: string, span: Span): void => diagnostics.add(span, `$${name} cannot be used here`);
  const meaning = tree && read(shape, tree, { diagnostics, use });
  return diagnostics.count === countBefore ? (meaning as Meaning | undefined) : undefined;
}
