import { mayBlock } from "../protocol/resp/blocking.js";
import { type CaseName, type Cause, severities } from "../results/evidence.js";
import type { Failure, StageResult } from "../results/results.js";
import { groupBy } from "../util/collections.js";
import { familyOf } from "./commands.js";
import { type Diagnosis, diagnose, hasOnlyEchoes, type Symptom, titleOf } from "./diagnose.js";

interface FailedCase {
  name: CaseName;
  failure: Failure;
  symptom: Symptom;
}

/** So many commands do not all go wrong in a way that one reader shows, when that reader is known to be wrong. */
const accusedLimit = 3;

export const symptomOf = ({ kind, evidence }: Failure, stage: Pick<StageResult, "name">): Symptom => ({
  kind,
  evidence,
  subject: stage.name,
});

const failedCasesOf = (stages: readonly StageResult[]): FailedCase[] =>
  stages.flatMap((stage) =>
    stage.cases.flatMap(({ name, status, failure }) =>
      status === "failed" && failure
        ? { name: { stage: stage.slug, name }, failure, symptom: symptomOf(failure, stage) }
        : [],
    ),
  );

/** A wrong LRANGE fails the checks of every command on lists. If it fails its own cases too, they are all its fault. */
function blameReaders(failed: FailedCase[]): FailedCase[] {
  const asReader = ({ symptom }: FailedCase): Symptom => ({ ...symptom, subject: undefined });
  const isOwn = ({ symptom }: FailedCase): boolean => symptom.evidence?.command?.name === symptom.subject;
  const isCheck = (each: FailedCase): boolean => diagnose(each.symptom).id !== diagnose(asReader(each)).id;
  const mismatches = failed.filter(({ failure }) => failure.kind === "mismatch");
  const cleared = [...groupBy(mismatches, (each) => diagnose(asReader(each)).id).values()].flatMap(
    (alike) => {
      const accused = new Set(alike.filter(isCheck).map(({ symptom }) => familyOf(symptom.subject ?? "")));
      return accused.size >= accusedLimit && alike.some(isOwn) ? alike : [];
    },
  );
  const isCleared = new Set(cleared);
  return failed.map((each) => (isCleared.has(each) ? { ...each, symptom: asReader(each) } : each));
}

/** A client that waits has reasons of its own to go unanswered. */
const mayWait = ({ evidence }: Symptom): boolean =>
  evidence?.isPushed === true ||
  mayBlock([evidence?.command?.name ?? "", ...(evidence?.command?.options ?? [])]);

/** A server that drops the second request of a connection fails every command that it is sent. */
function blameConnections(failed: FailedCase[]): FailedCase[] {
  const general = new Set(
    failed.flatMap(({ symptom: { kind, evidence } }) => (evidence && hasOnlyEchoes(evidence) ? kind : [])),
  );
  return failed.map((each) =>
    general.has(each.symptom.kind) && !mayWait(each.symptom)
      ? { ...each, symptom: { ...each.symptom, strikesAnyCommand: true } }
      : each,
  );
}

const exampleSize = ({ failure }: FailedCase): number =>
  failure.reproduce?.join("\n").length || Number.MAX_SAFE_INTEGER;

const worstFirst = (a: Diagnosis, b: Diagnosis): number =>
  severities.indexOf(a.severity) - severities.indexOf(b.severity);

function causeOf(members: FailedCase[]): Cause {
  const sorted = members.toSorted((a, b) => exampleSize(a) - exampleSize(b));
  const symptoms = sorted.map(({ symptom }) => symptom);
  const [{ id, severity }] = symptoms.map(diagnose).sort(worstFirst) as [Diagnosis];
  return { id, title: titleOf(symptoms), severity, cases: sorted.map(({ name }) => name) };
}

/** The causes of all failed cases: the worst first, and within a severity the one that fails most. */
export function causesOf(stages: readonly StageResult[]): Cause[] {
  const groups = groupBy(
    blameConnections(blameReaders(failedCasesOf(stages))),
    ({ symptom }) => diagnose(symptom).id,
  );
  return [...groups.values()]
    .map(causeOf)
    .sort((a, b) => worstFirst(a, b) || b.cases.length - a.cases.length);
}
