import { modifiers } from "../../runner/steps/step.js";
import { stepKinds } from "../../runner/steps/table.js";
import { truncate } from "../../util/format.js";
import { visible } from "../../util/visible.js";
import type { Step } from "../model.js";
import type { CaseScope } from "./case-scope.js";
import { type Advice, perhaps } from "./diagnostics.js";
import { isCommandKey, read, readFields } from "./read-form.js";
import { Overgrown, type Row, rowOf, type Tables, textOf } from "./tables.js";
import { type Mapping, ofKind, requireKnownKeys, type Scalar, type Tree, valueAt, without } from "./tree.js";

export interface Group {
  defaults: Row;
  steps: Tree;
}

export interface StepsContext {
  scope: CaseScope;
  tables: Tables;
  groups: Map<string, Group>;
  /** The groups that are being written out, to catch one that uses itself. */
  using: string[];
  /** Counts down, across the suite. */
  budget: { steps: number };
}

export const caseStepLimit = 20_000;

const keywords = Object.keys(stepKinds);

const keyed = (text: string, { span }: Tree): Scalar => ({ kind: "scalar", text, plain: true, span });

function adviceOnBareString({ span }: Scalar): Advice {
  return /\s#/.test(span.source.lines[span.line - 1]?.slice(span.column) ?? "")
    ? { note: 'In YAML " #" starts a comment. Write send: [WORD, "#"] with expect.' }
    : {
        fix: "add a colon, a space and the reply",
        note: "To send a command and read nothing, write send: before it.",
      };
}

/** `GET k: v` is short for `send: GET k` with `expect: v`. */
function longForm(map: Mapping, { scope }: StepsContext): Mapping | undefined {
  const [first, second] = map.entries.filter(([key]) => isCommandKey(key));
  if (!first) return map;
  const other = second?.[0] ?? map.entries.find(([{ text }]) => text === "send" || text === "expect")?.[0];
  if (other)
    return scope.diagnostics.add(other.span, "a step has one command and one reply", {
      fix: "begin a new step, with a dash",
    });
  const [command, reply] = first;
  const rest = map.entries.filter((entry) => entry !== first);
  return { ...map, entries: [[keyed("send", command), command], [keyed("expect", command), reply], ...rest] };
}

const asBlock = (steps: Tree, rest: Mapping): Mapping => ({
  ...rest,
  entries: [[keyed("steps", rest), steps], ...rest.entries],
});

function readGroupUse(map: Mapping, name: Tree, context: StepsContext): Step[] {
  const { scope, groups, tables, using } = context;
  const title = textOf(name);
  const group = groups.get(title);
  if (!group)
    return (
      scope.diagnostics.add(name.span, `there is no group ${title}`, {
        fix: perhaps(title, groups.keys()),
      }) ?? []
    );
  if (using.includes(title)) return scope.diagnostics.add(name.span, `the group ${title} uses itself`) ?? [];
  const given = rowOf(ofKind(valueAt(map, "with"), "map", "with", scope.diagnostics));
  const steps = tables.fill(group.steps, new Map([...group.defaults, ...given]));
  return readStep(asBlock(steps, without(map, "use", "with")), { ...context, using: [...using, title] });
}

function noKeyword({ entries, span }: Mapping, { scope }: StepsContext): Step[] {
  const key = entries[0]?.[0];
  const text = key?.text ?? "";
  const fix = perhaps(text, [...keywords, "use"]);
  scope.diagnostics.add(key?.span ?? span, `${text || "this"} is neither a command nor a step`, {
    fix,
    note: fix ? undefined : "A command's name is in upper case. For any other, write send: with expect.",
  });
  return [];
}

/** One `let` a variable, so that each can use those before it. */
export function readVariables(tree: Tree | undefined, context: StepsContext): Step[] {
  const map = ofKind(tree, "map", "the list of variables", context.scope.diagnostics);
  return (map?.entries ?? []).map(([key, value]) => {
    read({ kind: "name" }, key, context.scope);
    const single: Mapping = { kind: "map", entries: [[key, value]], span: key.span };
    return buildStep("let", { ...single, entries: [[keyed("let", key), single]] }, context);
  });
}

function buildStep(keyword: string, map: Mapping, context: StepsContext): Step {
  const { scope } = context;
  const { diagnostics } = scope;
  const { shape = "steps", options: optionForms = {}, hasBody, declares } = stepKinds[keyword] ?? {};
  if (--context.budget.steps < 0 || ++scope.stepCount > caseStepLimit) throw new Overgrown();
  const known = [
    keyword,
    ...Object.keys(optionForms),
    ...(hasBody ? ["steps"] : []),
    ...Object.keys(modifiers),
    "each",
  ];
  requireKnownKeys(map, known, `the step ${keyword}`, diagnostics);

  const { source, line, column } = map.span;
  const typed = source.lines[line - 1]?.trim().replace(/^- +/, "") ?? "";
  const step: Step = {
    keyword,
    argument: undefined,
    file: source.name,
    line,
    column,
    source: visible(truncate(typed, 100)),
  };
  const countBefore = diagnostics.count;
  const own = valueAt(map, keyword) ?? map;
  if (shape !== "steps") step.argument = read(shape, own, scope);
  const options = readFields(optionForms, without(map, keyword), scope);
  const given = readFields(modifiers, map, scope);
  scope.address(given.on, valueAt(map, "on")?.span ?? map.span);
  if (typeof given.eventually === "number") scope.waitsMs += given.eventually / 10;

  // With a mistake in it, a step is still taken at its word, so that the mistake is not reported twice.
  const isSound = diagnostics.count === countBefore;
  const declarations =
    step.argument === undefined ? { expects: !isSound } : (declares?.(step.argument, options) ?? {});
  const fromReplies = scope.declare(
    isSound ? declarations : { ...declarations, expects: true, problem: undefined },
    own.span,
  );
  if (fromReplies.length > 0) step.fromReplies = fromReplies;

  const body = shape === "steps" ? own : hasBody ? valueAt(map, "steps") : undefined;
  if (hasBody && !body) diagnostics.add(map.span, `${keyword} needs steps`);
  if (body) step.steps = scope.within(declarations.innerVariables ?? [], () => readSteps(body, context));
  if (Object.keys(options).length > 0) step.options = options;
  if (Object.keys(given).length > 0) step.modifiers = given;
  return step;
}

function readStep(written: Mapping, context: StepsContext): Step[] {
  const group = valueAt(written, "use");
  if (group) return readGroupUse(written, group, context);
  const map = longForm(written, context);
  if (!map) return [];
  const keyword = keywords.find((each) => valueAt(map, each));
  if (!keyword) return noKeyword(map, context);
  if (keyword !== "let") return [buildStep(keyword, map, context)];
  const draws = valueAt(map, "let");
  if (map.entries.length === 1) return readVariables(draws, context);
  const bare: Mapping = { ...map, entries: map.entries.filter(([{ text }]) => text === "let") };
  return readStep(asBlock({ kind: "list", items: [bare], span: map.span }, without(map, "let")), context);
}

export function readSteps(tree: Tree, context: StepsContext): Step[] {
  const { diagnostics } = context.scope;
  return (ofKind(tree, "list", "steps", diagnostics)?.items ?? []).flatMap((item) => {
    // A table's cell can hold several steps.
    if (item.kind === "list") return readSteps(item, context);
    if (item.kind === "map")
      return context.tables.expand(item).flatMap(({ filled }) => readStep(filled, context));
    return (
      diagnostics.add(
        item.span,
        "this step is a bare string, with no expected reply",
        adviceOnBareString(item),
      ) ?? []
    );
  });
}
