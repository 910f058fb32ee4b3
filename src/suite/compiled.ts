/**
 * A built-in suite as the build leaves it: a line of JSON for its outline, one for the cases of each stage, and one for
 * each distinct step. Tables, groups and variants repeat most steps, so sharing them saves half of the memory.
 */
import fs from "node:fs";
import path from "node:path";
import type { Case, Stage, Step, Suite } from "../language/model.js";
import { packageRoot } from "../util/package-root.js";

const fileOf = (name: string): string => path.join(packageRoot, "dist", "suites", `${name}.jsonl`);

/** Its steps are given by their places among the step lines. */
type Stored<Owner> = Omit<Owner, "steps"> & { steps?: number[] };

export function writeCompiled(name: string, suite: Suite): void {
  const places = new Map<string, number>();
  function store<Owner extends Case | Step>(owner: Owner, usedInCase: Set<string>): Stored<Owner> {
    const steps = owner.steps?.map((step) => {
      let line = JSON.stringify(store(step, usedInCase));
      // Within a case, a step is known by its identity.
      while (usedInCase.has(line)) line += " ";
      usedInCase.add(line);
      const place = places.get(line) ?? places.size;
      places.set(line, place);
      return place;
    });
    return { ...owner, steps };
  }
  const outline = { ...suite, stages: suite.stages.map((stage) => ({ ...stage, cases: [] })) };
  const stages = suite.stages.map(({ cases }) => cases.map((each) => store(each, new Set())));
  const lines = [...[outline, ...stages].map((line) => JSON.stringify(line)), ...places.keys()];
  fs.mkdirSync(path.dirname(fileOf(name)), { recursive: true });
  fs.writeFileSync(fileOf(name), `${lines.join("\n")}\n`);
}

/** Most runs choose a few stages, so cases are parsed at their first use. */
function withCases(stage: Stage, read: () => Case[]): Stage {
  let cases: Case[] | undefined;
  return {
    ...stage,
    get cases(): Case[] {
      cases ??= read();
      return cases;
    },
  };
}

export function readCompiled(name: string): Suite | undefined {
  if (!/^[a-z-]+$/.test(name) || !fs.existsSync(fileOf(name))) return undefined;
  const bytes = fs.readFileSync(fileOf(name));
  const starts = [0];
  for (let end = bytes.indexOf(10); end >= 0; end = bytes.indexOf(10, end + 1)) starts.push(end + 1);
  const parse = <Line>(index: number): Line =>
    JSON.parse(bytes.toString("utf8", starts[index], starts[index + 1]));
  const outline = parse<Suite>(0);

  const shared = new Map<number, Step>();
  function stepAt(place: number): Step {
    const step = shared.get(place) ?? restore<Step>(parse(1 + outline.stages.length + place));
    shared.set(place, step);
    return step;
  }
  const restore = <Owner>(stored: Stored<Owner>): Owner =>
    Object.assign(stored, stored.steps && { steps: stored.steps.map(stepAt) }) as Owner;

  const stages = outline.stages.map((stage, at) =>
    withCases(stage, () => parse<Stored<Case>[]>(1 + at).map(restore<Case>)),
  );
  return { ...outline, stages };
}
