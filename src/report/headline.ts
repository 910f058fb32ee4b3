import { passesBy } from "../results/checks.js";
import type { Grade, StudentResult } from "../results/class.js";
import type { Checks, Level, RunReport } from "../results/results.js";
import { addRaceTallies, casesOf, describeRaceTally } from "../results/tally.js";
import { duration, plural } from "../util/format.js";
import { countOutcomes, describeCounts, makesRunRed, whyNothingWasJudged } from "./outcome.js";
import { adjustmentRemarks, pointsText } from "./points.js";
import { checksOf, findingsOf, isCourse, type Section } from "./sections.js";

const scoreText = ({ status, score, maximum }: StudentResult): string =>
  status === "excused" ? "Excused" : `${pointsText(score)} of ${pointsText(maximum)} points`;

/** Rounded down, so that 100% means all. */
export const percent = (part: number, whole: number): string =>
  `${whole > 0 ? Math.floor((100 * part) / whole) : 0}%`;

export const isGreen = (sections: readonly Section[]): boolean =>
  !sections.flatMap(checksOf).some(makesRunRed) && !whyNothingWasJudged(sections.flatMap(checksOf));

const ofLevel = (sections: readonly Section[], level: Level): Section[] =>
  sections.filter((section) => section.level === level);

/** The result in a few words: points for a student, stages for the course, cases for any other suite. */
export function headline(report: RunReport, sections: readonly Section[], grade?: Grade): string {
  if (grade) return scoreText(grade.student);
  const course = ofLevel(sections, "course");
  const countsStages = isCourse(report) && course.length > 0;
  const cases = casesOf(course.length > 0 ? course : sections).filter(({ status }) => status !== "skipped");
  const counted = countsStages ? course : cases;
  const passed = counted.filter(({ status }) => status === "passed").length;
  return `${passed} of ${counted.length} ${countsStages ? "stages" : "cases"} passed`;
}

/** Where the two counts differ. Else the headline gives both. */
export function bothCounts(sections: readonly Section[]): string | undefined {
  const stages = ofLevel(sections, "course");
  const count = (checks: Checks): number => stages.filter((stage) => passesBy(checks, stage)).length;
  if (count("hosted") === count("lesson")) return undefined;
  return `Stages passed: ${count("hosted")} by the hosted tester's checks, ${count("lesson")} by all that the lessons teach.`;
}

/** A race that passes is evidence and no proof, so this says how much. */
export function raceCounts(sections: readonly Section[]): string | undefined {
  const tallies = casesOf(sections).flatMap(({ raced }) => raced ?? []);
  if (tallies.length === 0) return undefined;
  return `${plural(tallies.length, "passed case")} ${describeRaceTally(addRaceTallies(tallies))}.`;
}

/** What a reader must know in addition to the headline, one sentence each. */
export function remarks(sections: readonly Section[], grade?: Grade): string[] {
  const countsOf = (level: Level): string => describeCounts(countOutcomes(casesOf(ofLevel(sections, level))));
  const course = countsOf("course");
  const strict = countsOf("strict");
  const errored = findingsOf(sections, ({ status }) => status === "errored").length > 0;
  return [
    grade ? grade.student.reason : whyNothingWasJudged(sections.flatMap(checksOf)),
    ...(grade ? adjustmentRemarks(grade.student) : []),
    grade?.student.extraCredit &&
      grade.student.adjustment?.score === undefined &&
      `The score includes ${pointsText(grade.student.extraCredit)} for extra credit.`,
    bothCounts(sections),
    raceCounts(sections),
    course && `Cases: ${course}.`,
    strict && `Strict cases: ${strict}.`,
    errored &&
      "This result is not final: an errored case is a fault of respcheck or the machine, not of the server.",
  ].filter((remark): remark is string => Boolean(remark));
}

/** What was run, for whoever wants to repeat it. */
export const runFacts = ({ suite, profile, seed, durationMs }: RunReport): string =>
  // A file called suite.yml that has no slug gets the name "suite", which tells nothing.
  [
    suite !== "suite" && `suite ${suite}`,
    profile && `profile ${profile}`,
    `seed ${seed}`,
    duration(durationMs),
  ]
    .filter(Boolean)
    .join(" · ");
