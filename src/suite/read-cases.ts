import * as shape from "../values/shape.js";
import { CaseScope } from "./case-scope.js";
import type { Mistakes } from "./mistakes.js";
import { type Case, defaultPort, type SuiteSettings } from "./model.js";
import { readConstant } from "./read-form.js";
import { readSteps, readVariables, type StepsContext } from "./read-steps.js";
import { describeRow, type Row } from "./tables.js";
import { type Mapping, ofKind, requireKnownKeys, valueAt } from "./tree.js";

/** The keys of a case that its stage can set for it. */
export const sharedCaseFields = {
  since: shape.prose,
  until: shape.prose,
  only: shape.choice("redis", "valkey"),
  protocols: shape.list(shape.choice("2", "3")),
};

export const caseFields = {
  name: shape.prose,
  level: shape.choice("course", "strict"),
  fresh: shape.flag,
  ...sharedCaseFields,
};

export interface CasesContext extends Pick<StepsContext, "tables" | "groups" | "budget"> {
  mistakes: Mistakes;
  settings: SuiteSettings;
  /** The names that the stage's cases have so far. */
  names: Set<string>;
}

function readVersion(key: string, map: Mapping, stage: Mapping, mistakes: Mistakes): string | undefined {
  const tree = valueAt(map, key) ?? valueAt(stage, key);
  const version = readConstant(shape.prose, tree, mistakes);
  if (!tree || !version || /^\d+(\.\d+){0,2}$/.test(version)) return version;
  return mistakes.add(tree.spot, `${key} takes a version, such as 7.2`);
}

function readCase(map: Mapping, name: string, stage: Mapping, context: CasesContext): Case[] {
  const { mistakes, settings } = context;
  requireKnownKeys(map, [...Object.keys(caseFields), "vars", "steps", "each"], "a case", mistakes);
  const scope = new CaseScope(mistakes);
  const stepsContext: StepsContext = { ...context, scope, using: [] };
  const countBefore = mistakes.count;
  const written = valueAt(map, "steps");
  const steps = [
    ...readVariables(valueAt(map, "vars"), stepsContext),
    ...(written ? readSteps(written, stepsContext) : []),
  ];
  scope.check(settings.port === "default" ? defaultPort : undefined);
  if (!scope.expects && mistakes.count === countBefore) {
    mistakes.add(map.spot, "this case expects nothing, so it cannot fail", {
      note: "Give it a step with a reply, such as PING: +PONG.",
    });
  }

  const places = [...scope.places.values()];
  const needsOwnProcess =
    readConstant(caseFields.fresh, valueAt(map, "fresh"), mistakes) ||
    places.length > 1 ||
    scope.needsControl;
  const implicit = settings.server === "reused" && !needsOwnProcess ? "reused" : "fresh";
  const common = {
    level: readConstant(caseFields.level, valueAt(map, "level"), mistakes) ?? "course",
    file: map.spot.source.name,
    line: map.spot.line,
    steps,
    places,
    implicit: scope.servers.size === 0 ? implicit : undefined,
    ownsServer: needsOwnProcess || scope.servers.size > 0 || undefined,
    errors: settings.errors,
    since: readVersion("since", map, stage, mistakes),
    until: readVersion("until", map, stage, mistakes),
    only: readConstant(caseFields.only, valueAt(map, "only") ?? valueAt(stage, "only"), mistakes),
    roles: scope.roles.size > 0 ? [...scope.roles] : undefined,
    waitsMs: scope.waitsMs,
  } satisfies Partial<Case>;
  const protocols = readConstant(
    caseFields.protocols,
    valueAt(map, "protocols") ?? valueAt(stage, "protocols"),
    mistakes,
  );
  return (protocols?.length ? protocols : ["2"]).map((protocol) =>
    protocol === "3" ? { name: `${name} (RESP3)`, protocol: 3, ...common } : { name, protocol: 2, ...common },
  );
}

function repeated(names: string[]): Set<string> {
  const seen = new Set<string>();
  return new Set(names.filter((name) => seen.has(name) || !seen.add(name)));
}

/** Rows that would share a name get their cells after it, and failing that their number. */
function nameRows(rows: { filled: Mapping; row: Row }[], mistakes: Mistakes): string[] {
  const written = rows.map(({ filled }) => {
    const tree = valueAt(filled, "name");
    if (!tree)
      mistakes.add(filled.spot, "this case needs a name", {
        note: "Name it for what it requires, as a sentence.",
      });
    return (readConstant(shape.prose, tree, mistakes) ?? `line ${filled.spot.line}`).replace(/\s+/g, " ");
  });
  const shared = repeated(written);
  const withCells = written.map((name, at) =>
    shared.has(name) ? `${name}: ${describeRow(rows[at]?.row ?? new Map())}` : name,
  );
  const stillShared = repeated(withCells);
  return withCells.map((name, at) => (stillShared.has(name) ? `${name} (row ${at + 1})` : name));
}

export function readCases(stage: Mapping, context: CasesContext): Case[] {
  const { mistakes, tables, names } = context;
  const list = ofKind(valueAt(stage, "cases"), "list", "cases", mistakes);
  if (list?.items.length === 0) mistakes.add(list.spot, "this stage has no cases");
  return (list?.items ?? []).flatMap((item) => {
    const map = ofKind(item, "map", "a case", mistakes);
    const rows = map ? tables.expand(map) : [];
    const rowNames = nameRows(rows, mistakes);
    const cases = rows.flatMap(({ filled }, at) => readCase(filled, rowNames[at] ?? "", stage, context));
    for (const { name } of cases) {
      if (names.has(name)) mistakes.add(item.spot, `this stage already has a case named "${name}"`);
      names.add(name);
    }
    return cases;
  });
}
