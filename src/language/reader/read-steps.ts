import { truncate } from "../../util/format.js";
import { visible } from "../../util/visible.js";
import { implicitServer, type Step } from "../model.js";
import { type Declarations, modifiers, type StepSyntax, type StepTable } from "../step-syntax.js";
import type { Expectation, Moment } from "../values/shape.js";
import type { ConnectionUse } from "./case-connections.js";
import type { CaseScope } from "./case-scope.js";
import { type Advice, perhaps } from "./diagnostics.js";
import { type History, needsOf, readReleases } from "./history.js";
import { isCommandKey, read, readFields } from "./read-form.js";
import { rowOf, SuiteTooLarge, type TableRow, type Tables, textOf } from "./tables.js";
import { type Mapping, ofKind, requireKnownKeys, type Scalar, type Tree, valueAt, without } from "./tree.js";

export interface Group {
  defaults: TableRow;
  steps: Tree;
}

export interface StepsContext {
  stepKinds: StepTable;
  scope: CaseScope;
  /** The `on` of the nearest block around these steps that has one. */
  on?: ConnectionUse;
  tables: Tables;
  groups: Map<string, Group>;
  /** By the name of a command. */
  commandHints: Map<string, string>;
  history: History;
  /** The groups that are being written out, to catch one that uses itself. */
  using: string[];
  /** How many more steps the suite may have. */
  budget: { steps: number };
}

export const caseStepLimit = 20_000;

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

function noKeyword({ entries, span }: Mapping, { scope, stepKinds }: StepsContext): Step[] {
  const key = entries[0]?.[0];
  const text = key?.text ?? "";
  const fix = perhaps(text, [...Object.keys(stepKinds), "use"]);
  scope.diagnostics.add(key?.span ?? span, `${text || "this"} is neither a command nor a step`, {
    fix,
    note: fix ? undefined : "A command's name is in upper case. For any other, write send: with expect.",
  });
  return [];
}

/** One `let` a variable, so that each can use those before it. */
export function readVariables(tree: Tree | undefined, context: StepsContext): Step[] {
  const map = ofKind(tree, "map", "the list of variables", context.scope.diagnostics);
  return (map?.entries ?? []).flatMap(([key, value]) => {
    read({ kind: "name" }, key, context.scope);
    const single: Mapping = { kind: "map", entries: [[key, value]], span: key.span };
    return buildStep("let", { ...single, entries: [[keyed("let", key), single]] }, context);
  });
}

const keysOf = ({ options = {}, hasBody }: StepSyntax): string[] => [
  ...Object.keys(options),
  ...(hasBody ? ["steps"] : []),
];

/** The key that says what kind of step this is. Beside `send`, `expect` is an option and no keyword. */
function keywordOf({ entries }: Mapping, stepKinds: StepTable): string | undefined {
  const keywords = entries.map(([{ text }]) => text).filter((text) => Object.hasOwn(stepKinds, text));
  const options = keywords.flatMap((keyword) => (stepKinds[keyword] ? keysOf(stepKinds[keyword]) : []));
  return keywords.find((keyword) => !options.includes(keyword));
}

function startStep(keyword: string, { span: { source, line, column } }: Mapping): Step {
  const typed = source.lines[line - 1]?.trim().replace(/^- +/, "") ?? "";
  return {
    keyword,
    argument: undefined,
    file: source.name,
    line,
    column,
    source: visible(truncate(typed, 100)),
  };
}

const connectionAt = (name: unknown, tree: Tree | undefined): ConnectionUse | undefined =>
  name === undefined || !tree ? undefined : { name: name as ConnectionUse["name"], span: tree.span };

function readBody(body: Tree, declarations: Declarations, fromReply: boolean, context: StepsContext): Step[] {
  const { scope } = context;
  const { variables, connections } = scope;
  const { innerVariables = [], concurrent } = declarations;
  if (!concurrent) return variables.within(innerVariables, fromReply, () => readSteps(body, context));

  const isShared = variables.definedSoFar(innerVariables);
  const branches: ConnectionUse[][] = [];
  const readBranch = (map: Mapping): Step[] => {
    const countBefore = connections.uses.length;
    const steps = readStep(map, context);
    branches.push(connections.uses.slice(countBefore));
    return steps;
  };
  const steps = scope.inAnyOrder(() =>
    variables.within(innerVariables, fromReply, () => readSteps(body, context, readBranch)),
  );
  // Every round uses all the connections that the steps name.
  connections.requireApart(concurrent === "rounds" ? [branches.flat(), branches.flat()] : branches, isShared);
  return steps;
}

/** Takes note of `mark` and `before`, once the step and those inside it are read. */
function declareTiming(given: Record<string, unknown>, map: Mapping, scope: CaseScope): void {
  const { span } = valueAt(map, "before") ?? map;
  const from = (given.before as Moment | undefined)?.mark;
  if (typeof given.mark === "string") scope.declare({ creates: { kind: "mark", name: given.mark } }, span);
  if (from) scope.declare({ refersTo: { kind: "mark", name: from } }, span);
}

/** A suite's hint says how a command works, which is no help where it should have been refused. */
function commandHintFor(
  command: Tree,
  expected: unknown,
  { commandHints }: StepsContext,
): string | undefined {
  const [name = ""] = textOf(command).split(" ", 1);
  return (expected as Expectation | undefined)?.matcher === "error" ? undefined : commandHints.get(name);
}

/** Call once the step's own commands are read, and before those of the steps inside it. */
function readVersions(step: Step, map: Mapping, { scope, history }: StepsContext): void {
  for (const key of ["since", "until"]) readReleases(valueAt(map, key), key, scope.diagnostics);
  const needs = scope.takeCommands().flatMap((command) => needsOf(command, history));
  if (needs.length > 0) step.needs = [...new Set(needs)];
}

function buildStep(keyword: string, map: Mapping, context: StepsContext): Step[] {
  const { scope, stepKinds } = context;
  const { diagnostics, variables } = scope;
  const kind = stepKinds[keyword];
  if (!kind) return noKeyword(map, context);
  if (--context.budget.steps < 0 || ++scope.stepCount > caseStepLimit) throw new SuiteTooLarge();
  const known = [keyword, ...keysOf(kind), ...Object.keys(modifiers), "each"];
  requireKnownKeys(map, known, `the step ${keyword}`, diagnostics);

  const step = startStep(keyword, map);
  const countBefore = diagnostics.count;
  const own = valueAt(map, keyword) ?? map;
  if (kind.shape !== "steps") step.argument = read(kind.shape, own, scope);
  const options = readFields(kind.options ?? {}, without(map, keyword), scope);
  const given = readFields(modifiers, map, scope);
  readVersions(step, map, context);
  if (typeof given.eventually === "number") scope.waitsMs += given.eventually / 10;

  // A step with a mistake still declares what it can, so that later steps do not report the same mistake.
  const isReadable = kind.shape === "steps" || step.argument !== undefined;
  const declarations = isReadable ? kind.declares(step.argument, options) : {};
  const isSound = diagnostics.count === countBefore;
  scope.declare(isSound ? declarations : { ...declarations, expects: true, problem: undefined }, own.span);

  const repliesUsed = variables.takeRepliesUsed();
  if (repliesUsed.length > 0) step.fromReplies = repliesUsed;
  const fromReply = declarations.fromReply === true || repliesUsed.length > 0;
  variables.define(declarations.variables ?? [], fromReply);

  const on = connectionAt(given.on, valueAt(map, "on")) ?? context.on;
  const connection = kind.connectionFrom === "argument" ? connectionAt(step.argument, own) : on;
  if (kind.connectionFrom !== "nowhere")
    scope.connections.use(connection ?? { name: implicitServer, span: own.span }, declarations.connection);

  const body = kind.shape === "steps" ? own : kind.hasBody ? valueAt(map, "steps") : undefined;
  if (kind.hasBody && !body) diagnostics.add(map.span, `${keyword} needs steps`);
  if (body) step.steps = readBody(body, declarations, fromReply, { ...context, on });
  declareTiming(given, map, scope);
  if (Object.keys(options).length > 0) step.options = options;
  if (Object.keys(given).length > 0) step.modifiers = given;
  const commandHint = keyword === "send" && !given.hint && commandHintFor(own, options.expect, context);
  if (commandHint) step.commandHint = commandHint;
  return [step];
}

function readStep(written: Mapping, context: StepsContext): Step[] {
  const group = valueAt(written, "use");
  if (group) return readGroupUse(written, group, context);
  const map = longForm(written, context);
  if (!map) return [];
  const keyword = keywordOf(map, context.stepKinds);
  if (!keyword) return noKeyword(map, context);
  if (keyword !== "let") return buildStep(keyword, map, context);
  const draws = valueAt(map, "let");
  if (map.entries.length === 1) return readVariables(draws, context);
  const bare: Mapping = { ...map, entries: map.entries.filter(([{ text }]) => text === "let") };
  return readStep(asBlock({ kind: "list", items: [bare], span: map.span }, without(map, "let")), context);
}

export function readSteps(
  tree: Tree,
  context: StepsContext,
  readOne = (map: Mapping): Step[] => readStep(map, context),
): Step[] {
  const { diagnostics } = context.scope;
  return (ofKind(tree, "list", "steps", diagnostics)?.items ?? []).flatMap((item) => {
    // A table's cell can hold several steps.
    if (item.kind === "list") return readSteps(item, context, readOne);
    if (item.kind === "map") return context.tables.expand(item).flatMap(({ filled }) => readOne(filled));
    return (
      diagnostics.add(
        item.span,
        "this step is a bare string, with no expected reply",
        adviceOnBareString(item),
      ) ?? []
    );
  });
}
