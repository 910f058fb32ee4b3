/** The results of grading a class. Transcripts stay in each submission's own report, so a large class is small. */
import type { FailureKind, Status } from "./results.js";

/** What each submission's folder holds. */
export const submissionFiles = { report: "report.json", feedback: "feedback.html" } as const;

export interface ClassStage {
  slug: string;
  name: string;
  extension: string;
  /** What passing it is worth. */
  points: number;
  required?: boolean;
}

export interface StageScore {
  status: Status;
  /** What it earned, without extra credit. */
  points: number;
  /** The first course case that failed or errored. */
  failure?: { kind: FailureKind; message: string; case: string };
}

/**
 * - `missing`: on the roster, but handed in nothing.
 * - `refused`: the archive was corrupt, unsafe or too large, so nothing was run.
 * - `errored`: the grader could not judge every stage. The score is not final and needs the instructor.
 */
export type StudentStatus = "graded" | "missing" | "refused" | "errored";

/** Something for the instructor to look at. It changes no score, and the student's page does not show it. */
export interface Flag {
  /** Such as "wraps a real Redis". */
  label: string;
  evidence: string[];
}

export interface StudentResult {
  /** The roster's name, or else the submission's. */
  name: string;
  /** The roster's identifiers, by the heading of their column. */
  ids: Record<string, string>;
  /** The submission's folder in the output directory. Absent when nothing was handed in. */
  folder?: string;
  status: StudentStatus;
  /** Why the status is not `graded`, or why the score is not the sum of the stages' points. */
  reason?: string;
  /** Includes `extraCredit`, so it can exceed `maximum`. */
  score: number;
  maximum: number;
  extraCredit: number;
  flags: Flag[];
  /** In the order of the class's `stages`. Empty when nothing was run. */
  stages: StageScore[];
}

export interface ClassResult {
  schema: 1;
  suite: string;
  seed: number;
  /** The output directory. Reports link into it and read from it, but never name it. */
  directory: string;
  stages: ClassStage[];
  students: StudentResult[];
}

/** One submission's score, with what each stage was worth. */
export interface Grade {
  stages: ClassStage[];
  student: StudentResult;
}
