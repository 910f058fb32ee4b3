import { allCopies } from "../../results/copies.js";
import { markedBeyondHosted, splitByChecks } from "../hosted-steps.js";
import { type Case, defaultPort, type SuiteSettings } from "../model.js";
import { versionFields } from "../step-syntax.js";
import * as shape from "../values/shape.js";
import { CaseScope } from "./case-scope.js";
import type { Diagnostics } from "./diagnostics.js";
import { readReleases } from "./history.js";
import { readConstant } from "./read-form.js";
import { readSteps, readVariables, type StepsContext } from "./read-steps.js";
import { describeRow, type TableRow } from "./tables.js";
import { type Mapping, ofKind, requireKnownKeys, valueAt } from "./tree.js";

/** The keys of a case that its stage can set for it. */
export const sharedCaseFields = {
  ...versionFields,
  protocols: shape.list(shape.choice("2", "3")),
  hidden: shape.flag,
  internals: shape.flag,
};

export const caseFields = {
  name: shape.prose,
  level: shape.choice("course", "strict"),
  fresh: shape.flag,
  disruptive: shape.flag,
  beyondHosted: shape.flag,
  copies: shape.list(shape.choice(...allCopies)),
  ...sharedCaseFields,
};

/** One row of a case as its file has it, and what it was read as. */
export interface WrittenCase extends Pick<CasesContext, "groups" | "settings"> {
  name: string;
  map: Mapping;
  stage: Mapping;
  /** One for each protocol. */
  cases: Case[];
}

export interface CasesContext
  extends Pick<StepsContext, "stepKinds" | "tables" | "groups" | "commandHints" | "history" | "budget"> {
  diagnostics: Diagnostics;
  settings: SuiteSettings;
  /** The names that the stage's cases have so far. */
  names: Set<string>;
}

const isHidden = (map: Mapping, stage: Mapping, diagnostics: Diagnostics): boolean =>
  readConstant(caseFields.hidden, valueAt(map, "hidden") ?? valueAt(stage, "hidden"), diagnostics) ?? false;

function readCase(map: Mapping, name: string, stage: Mapping, context: CasesContext): Case[] {
  const { diagnostics, settings } = context;
  requireKnownKeys(map, [...Object.keys(caseFields), "vars", "steps", "each"], "a case", diagnostics);
  const scope = new CaseScope(diagnostics);
  const stepsContext: StepsContext = { ...context, scope, using: [] };
  const countBefore = diagnostics.count;
  const written = valueAt(map, "steps");
  const steps = [
    ...readVariables(valueAt(map, "vars"), stepsContext),
    ...(written ? readSteps(written, stepsContext) : []),
  ];
  scope.check(settings.port === "default" ? defaultPort : undefined);
  if (!scope.expects && diagnostics.count === countBefore) {
    diagnostics.add(map.span, "this case expects nothing, so it cannot fail", {
      note: "Give it a step with a reply, such as PING: +PONG.",
    });
  }

  const places = [...scope.places.values()];
  const needsOwnProcess =
    readConstant(caseFields.fresh, valueAt(map, "fresh"), diagnostics) ||
    places.length > 1 ||
    scope.needsControl;
  const isBeyondHosted = readConstant(caseFields.beyondHosted, valueAt(map, "beyondHosted"), diagnostics);
  const isDisruptive = readConstant(caseFields.disruptive, valueAt(map, "disruptive"), diagnostics);
  const hidden = isHidden(map, stage, diagnostics);
  // A server that had seen a hidden case could show its commands in the next one.
  const implicit = settings.server === "reused" && !needsOwnProcess && !hidden ? "reused" : "fresh";
  const copies = readConstant(caseFields.copies, valueAt(map, "copies"), diagnostics);
  if (copies && (!settings.replay || copies.length === 0))
    diagnostics.add(map.span, "copies needs at least one copy, and settings: { replay: true }");
  const common = {
    level: readConstant(caseFields.level, valueAt(map, "level"), diagnostics) ?? "course",
    hidden: hidden || undefined,
    file: map.span.source.name,
    line: map.span.line,
    ...splitByChecks(isBeyondHosted ? steps.map(markedBeyondHosted) : steps),
    places,
    implicit: scope.servers.size === 0 ? implicit : undefined,
    ownsServer: needsOwnProcess || isDisruptive || scope.servers.size > 0 || settings.replay || undefined,
    replay: settings.replay ? (copies ?? allCopies) : undefined,
    errors: settings.errors,
    inCourse: settings.course || undefined,
    since: readReleases(valueAt(map, "since") ?? valueAt(stage, "since"), "since", diagnostics),
    until: readReleases(valueAt(map, "until") ?? valueAt(stage, "until"), "until", diagnostics),
    only: readConstant(caseFields.only, valueAt(map, "only") ?? valueAt(stage, "only"), diagnostics),
    internals:
      readConstant(
        caseFields.internals,
        valueAt(map, "internals") ?? valueAt(stage, "internals"),
        diagnostics,
      ) || undefined,
    roles: scope.roles.size > 0 ? [...scope.roles] : undefined,
    races: scope.races || undefined,
    waitsMs: scope.waitsMs,
  } satisfies Partial<Case>;
  const protocols = readConstant(
    caseFields.protocols,
    valueAt(map, "protocols") ?? valueAt(stage, "protocols"),
    diagnostics,
  );
  return (protocols?.length ? protocols : ["2"]).map((protocol) =>
    protocol === "3" ? { name: `${name} (RESP3)`, protocol: 3, ...common } : { name, protocol: 2, ...common },
  );
}

function repeated(names: string[]): Set<string> {
  const seen = new Set<string>();
  return new Set(names.filter((name) => seen.has(name) || !seen.add(name)));
}

/** Rows that would share a name get their cells after it, and failing that their number. A hidden row's cells are secret. */
function nameRows(
  rows: { filled: Mapping; row: TableRow }[],
  stage: Mapping,
  diagnostics: Diagnostics,
): string[] {
  const written = rows.map(({ filled }) => {
    const tree = valueAt(filled, "name");
    if (!tree)
      diagnostics.add(filled.span, "this case needs a name", {
        note: "Name it for what it requires, as a sentence.",
      });
    return (readConstant(shape.prose, tree, diagnostics) ?? `line ${filled.span.line}`).replace(/\s+/g, " ");
  });
  const shared = repeated(written);
  const withCells = rows.map(({ filled, row }, at) => {
    const name = written[at] ?? "";
    if (!shared.has(name)) return name;
    return isHidden(filled, stage, diagnostics) ? `${name} (row ${at + 1})` : `${name}: ${describeRow(row)}`;
  });
  const stillShared = repeated(withCells);
  return withCells.map((name, at) => (stillShared.has(name) ? `${name} (row ${at + 1})` : name));
}

export function readCases(stage: Mapping, context: CasesContext): WrittenCase[] {
  const { diagnostics, tables, names, groups, settings } = context;
  const list = ofKind(valueAt(stage, "cases"), "list", "cases", diagnostics);
  if (list?.items.length === 0) diagnostics.add(list.span, "this stage has no cases");
  return (list?.items ?? []).flatMap((item) => {
    const map = ofKind(item, "map", "a case", diagnostics);
    const rows = map ? tables.expand(map) : [];
    const rowNames = nameRows(rows, stage, diagnostics);
    const written = rows.map(({ filled }, at): WrittenCase => {
      const name = rowNames[at] ?? "";
      return { name, map: filled, stage, groups, settings, cases: readCase(filled, name, stage, context) };
    });
    for (const { name } of written.flatMap(({ cases }) => cases)) {
      if (names.has(name)) diagnostics.add(item.span, `this stage already has a case named "${name}"`);
      names.add(name);
    }
    return written;
  });
}
