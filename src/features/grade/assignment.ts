/** The stages that a class is held to and their points, as both `grade` and `handout` need them. */
import type { Stage, Suite } from "../../language/model.js";
import type { WrittenCase } from "../../language/reader/read-cases.js";
import type { RunOptions } from "../../run-options.js";
import { builtInSuites, loadSuite } from "../../suite/load.js";
import { select } from "../../suite/select.js";
import { digestOfStage } from "./digests.js";
import { type Rubric, rubricOf } from "./score.js";
import { type NamedStage, onePointEach, readScoringFile } from "./scoring-file.js";

export interface AssignmentOptions
  extends Pick<RunOptions, "stages" | "extensions" | "until" | "case" | "strict"> {
  /** A built-in suite's name or a file. */
  suite: string;
  scoring?: string;
  /** Where students have the handout's suite, seen from their project. */
  handout?: string;
}

export interface Assignment {
  /** With only the chosen stages and cases. */
  suite: Suite;
  rubric: Rubric;
  /** The instructor's files that it was read from. */
  files: string[];
  /** The instructor's own cases, as those files have them. */
  written: WrittenCase[];
}

/** A milestone's suite may list only some of the course's stages, while the scoring file names them all. */
function namesForScoring(suite: Suite, course: Suite): NamedStage[] {
  const taken = new Set(suite.stages.flatMap(({ slug, aliases }) => [slug, ...aliases]));
  const isTaken = ({ slug }: Stage): boolean => taken.has(slug);
  // Points for `lists` must not vanish in silence if this suite has those stages under another extension.
  const moved = new Set(course.stages.filter(isTaken).map(({ extension }) => extension));
  const absent = course.stages.filter((stage) => !isTaken(stage));
  return [
    ...absent.map((stage) => (moved.has(stage.extension) ? { ...stage, extension: undefined } : stage)),
    ...suite.stages,
  ];
}

/** Whether `respcheck run` has this stage just as it is, so that students need no file for it. */
function isInCourse(stage: Stage, course: Suite): boolean {
  const original = course.stages.find(({ slug, aliases }) => [slug, ...aliases].includes(stage.slug));
  return original !== undefined && digestOfStage(original) === digestOfStage(stage);
}

export async function loadAssignment(options: AssignmentOptions): Promise<Assignment> {
  const { scoring, stages, extensions, until, handout = null } = options;
  const written: WrittenCase[] = [];
  const whole = await loadSuite(options.suite, (each) => written.push(each));
  const course = builtInSuites().has(options.suite) ? undefined : await loadSuite("course");
  const rules =
    scoring === undefined
      ? onePointEach()
      : readScoringFile(scoring, course ? namesForScoring(whole, course) : whole.stages);
  const suite = select(whole, {
    stages,
    extensions,
    until,
    caseText: options.case,
    strict: options.strict || rules.strict > 0,
  });
  const rubric = rubricOf(rules, suite.name, suite.stages);
  const files = scoring === undefined ? [] : [scoring];
  if (!course) return { suite, rubric, files, written };

  const borrowed = whole.stages.filter((stage) => isInCourse(stage, course));
  for (const stage of rubric.stages)
    stage.suite = borrowed.some(({ slug }) => slug === stage.slug) ? "course" : handout;
  return { suite, rubric, files: [...files, ...(whole.files ?? [])], written };
}
