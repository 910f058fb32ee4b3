import type { CaseName, Cause } from "../results/evidence.js";
import { severities } from "../results/evidence.js";
import type { Failure, StageResult } from "../results/results.js";
import { groupBy } from "../util/collections.js";
import { type Diagnosis, diagnose } from "./diagnose.js";

interface Member {
  name: CaseName;
  failure: Failure;
  diagnosis: Diagnosis;
}

const exampleSize = ({ failure }: Member): number => failure.reproduce?.join("\n").length || Infinity;

function causeOf(members: Member[]): Cause {
  const sorted = members.toSorted((a, b) => exampleSize(a) - exampleSize(b) || 0);
  const { id, severity, command, predicate } = (sorted[0] as Member).diagnosis;
  return { id, title: `${command} ${predicate}`, severity, cases: sorted.map(({ name }) => name) };
}

/** The causes of all failed cases: the worst first, and within a severity the one that fails most. */
export function causesOf(stages: readonly StageResult[]): Cause[] {
  const members = stages.flatMap((stage) =>
    stage.cases.flatMap(({ name, status, failure }): Member[] => {
      if (status !== "failed" || !failure) return [];
      const diagnosis = diagnose({ ...failure, subject: stage.name });
      return [{ name: { stage: stage.slug, name }, failure, diagnosis }];
    }),
  );
  const rank = ({ severity }: Cause): number => severities.indexOf(severity);
  return [...groupBy(members, ({ diagnosis }) => diagnosis.id).values()]
    .map(causeOf)
    .sort((a, b) => rank(a) - rank(b) || b.cases.length - a.cases.length);
}
