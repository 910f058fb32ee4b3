/** Sets of cases, each known by its stage and its name, that serve a suite and its results alike. */
import type { Suite } from "../../language/model.js";

export const caseKey = (slug: string, name: string): string => `${slug} ${name}`;

export const casesWhere = <Stage extends { slug: string; cases: { name: string }[] }>(
  stages: Stage[],
  test: (each: Stage["cases"][number], stage: Stage) => unknown,
): Set<string> =>
  new Set(
    stages.flatMap((stage) =>
      stage.cases.filter((each) => test(each, stage)).map(({ name }) => caseKey(stage.slug, name)),
    ),
  );

export function narrowed(suite: Suite, chosen: Set<string>): Suite {
  const stages = suite.stages.map((stage) => ({
    ...stage,
    cases: stage.cases.filter(({ name }) => chosen.has(caseKey(stage.slug, name))),
  }));
  return { ...suite, stages: stages.filter(({ cases }) => cases.length > 0) };
}
