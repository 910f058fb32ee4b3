import type {
  ClassResult,
  ClassStage,
  ScoreChange,
  StageScore,
  StudentResult,
  UnpassedCases,
} from "../results/class.js";
import { groupBy, mean, median } from "../util/collections.js";
import { plural } from "../util/format.js";
import { toPlainLetters } from "../util/letters.js";
import { stopsEveryCase } from "./outcome.js";
import { pointsText } from "./points.js";

const mostListed = 10;

/** Students with a final score. An errored score may still rise, and would drag the figures down. */
const gradedOf = ({ students }: ClassResult): StudentResult[] =>
  students.filter(({ status }) => status === "graded");

/** Named figures, such as ["Median", "71 of 115"]. */
export function classFigures(result: ClassResult): [name: string, value: string][] {
  const { students } = result;
  const scores = gradedOf(result).map(({ score }) => score);
  const shown = (points?: number): string => (points === undefined ? "none" : pointsText(points));
  const count = (wanted: (student: StudentResult) => boolean): string =>
    String(students.filter(wanted).length);
  return [
    ["Graded", `${scores.length} of ${students.length}`],
    ["Median", shown(median(scores))],
    ["Mean", shown(mean(scores))],
    ["Errored", count(({ status }) => status === "errored")],
    ["Refused", count(({ status }) => status === "refused")],
    ["Missing", count(({ status }) => status === "missing")],
    ["Flagged", count(({ flags }) => flags.length > 0)],
  ];
}

/** How many students scored in each tenth of the maximum. The last includes full marks and beyond. */
export function distribution(result: ClassResult): number[] {
  const tenths = gradedOf(result).map(({ score, maximum }) =>
    maximum > 0 ? Math.min(9, Math.floor((10 * score) / maximum + 1e-9)) : 0,
  );
  return Array.from({ length: 10 }, (_, tenth) => tenths.filter((each) => each === tenth).length);
}

export interface StageRate {
  stage: ClassStage;
  passed: number;
  failed: number;
}

export const stageRates = ({ stages, students }: ClassResult): StageRate[] =>
  stages.map((stage, index) => {
    const count = (status: string): number =>
      students.filter((student) => student.stages[index]?.status === status).length;
    return { stage, passed: count("passed"), failed: count("failed") };
  });

export const hardestStages = (result: ClassResult): StageRate[] =>
  stageRates(result)
    .filter(({ failed }) => failed > 0)
    .sort((a, b) => b.failed - a.failed)
    .slice(0, mostListed);

export interface FirstFailure {
  student: StudentResult;
  stage: ClassStage;
  failure: NonNullable<StageScore["failure"]>;
}

/** The first failure in each extension, or in `base` alone: the later ones mostly follow from it. */
function firstFailuresOf(student: StudentResult, stages: readonly ClassStage[]): FirstFailure[] {
  const failures = stages.flatMap((stage, index) => {
    const { status, failure } = student.stages[index] ?? {};
    return status === "failed" && failure ? [{ student, stage, failure }] : [];
  });
  const [first] = failures;
  if (first && (first.stage.extension === "base" || stopsEveryCase(first.failure.kind))) return [first];
  return [...groupBy(failures, ({ stage }) => stage.extension).values()].flatMap((group) =>
    group.slice(0, 1),
  );
}

const largestFirst = (
  failures: readonly FirstFailure[],
  keyOf: (failure: FirstFailure) => string,
): FirstFailure[][] => [...groupBy(failures, keyOf).values()].sort((a, b) => b.length - a.length);

/** The cases that stopped most students. Each shows its commonest message, and lists the students with that message first. */
export function commonFailures({
  stages,
  students,
}: ClassResult): (FirstFailure & { students: StudentResult[] })[] {
  const failures = students.flatMap((student) => firstFailuresOf(student, stages));
  return largestFirst(failures, ({ stage, failure }) => `${stage.slug}\n${failure.case}\n${failure.kind}`)
    .slice(0, mostListed)
    .flatMap((group) => {
      const ordered = largestFirst(group, ({ failure }) => failure.message).flat();
      return ordered
        .slice(0, 1)
        .map((typical) => ({ ...typical, students: ordered.map(({ student }) => student) }));
    });
}

export interface Concern {
  student: StudentResult;
  kind: "errored" | "zero" | "flagged" | "refused" | "missing";
  text: string;
  evidence: string[];
}

/** What the instructor has to look at, the most pressing first. */
export function concernsOf({ students }: ClassResult): Concern[] {
  const withStatus = (kind: Concern["kind"], fallback: string): Concern[] =>
    students
      .filter(({ status }) => status === kind)
      .map((student) => ({ student, kind, text: student.reason ?? fallback, evidence: [] }));
  // A refusal has a flag too, but is listed by its status.
  const flagged = (kind: "zero" | "flagged"): Concern[] =>
    students.flatMap((student) =>
      student.flags
        .filter(({ explainsZero }) =>
          kind === "zero" ? explainsZero && student.status !== "refused" : !explainsZero,
        )
        .map(({ label, evidence }) => ({ student, kind, text: label, evidence })),
    );
  return [
    ...withStatus("errored", "The grader could not judge every stage."),
    ...flagged("zero"),
    ...flagged("flagged"),
    ...withStatus("refused", "The submission could not be unpacked."),
    ...withStatus("missing", "Nothing was handed in."),
  ];
}

export const concernTitles: Record<Concern["kind"], string> = {
  errored: "No score, since the grader could not judge them. Fix the cause and run the same command again",
  zero: "No case could be judged, so the stages earned 0",
  flagged: "Worth a look",
  refused: "Could not be unpacked, so nothing was run",
  missing: "Handed in nothing",
};

export const unpassedTitle =
  "Nobody passes these cases. Check them against your own solution, since they may be wrong";

export const describeUnpassed = ({ stage, cases: [first, ...others], message }: UnpassedCases): string =>
  `${stage}: "${first}"${others.length > 0 ? ` and ${plural(others.length, "more case")}` : ""}. ${message}`;

export const describeChange = ({ from, to, why }: ScoreChange): string => `${from} → ${to}: ${why}.`;

/** Gives the function that names a student, with an identifier where two share a name. */
export function studentNames(students: readonly StudentResult[]): (student: StudentResult) => string {
  const namesakes = groupBy(students, ({ name }) => toPlainLetters(name));
  return (student) => {
    const others = namesakes.get(toPlainLetters(student.name))?.filter((other) => other !== student) ?? [];
    const own = Object.entries(student.ids).find(([column, id]) =>
      others.every(({ ids }) => ids[column] !== id),
    );
    const id = others.length > 0 && (own?.[1] ?? student.folder);
    return id ? `${student.name} (${id})` : student.name;
  };
}
