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
  /** Whether each passed case earns its share of the points. */
  partial?: boolean;
  /** The names of its hidden cases. */
  hidden?: string[];
  /** Whether students now see those cases like any other. */
  revealed?: boolean;
  /** In an instructor's own suite: the `--suite` with which students can run it, or null if they cannot. */
  suite?: string | null;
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
 * - `excused`: an adjustment gave `EX` in place of a score.
 */
export type StudentStatus = "graded" | "missing" | "refused" | "errored" | "excused";

/** Something for the instructor to look at. It changes no score, and the student's page does not show it. */
export interface Flag {
  /** Such as "wraps a real Redis". */
  label: string;
  evidence: string[];
  /** Set if it tells why nothing was judged, as a failed build does. */
  explainsZero?: boolean;
}

/** What the instructor did to a score by hand. */
export interface Adjustment {
  /** The score that the stages earned. */
  earned: number;
  add?: number;
  /** A percentage, taken after `add`. */
  penalty?: number;
  score?: number | "EX";
  comment?: string;
}

/** When and with what a submission was graded, for appeals. */
export interface Provenance {
  date: string;
  respcheck: string;
  /** What each tool printed as its version. */
  toolchain: string[];
  /** A digest of what was handed in. */
  submission: string;
}

export interface StudentResult {
  /** The roster's name, or else the submission's. */
  name: string;
  /** The roster's identifiers, by the heading of their column. */
  ids: Record<string, string>;
  /** The submission's folder in the output directory. Absent when nothing was handed in. */
  folder?: string;
  /** The student's feedback page in that folder. */
  page?: string;
  /** Set for a submission that belongs to nobody on the roster. */
  unlisted?: boolean;
  /** The LMS's mark for late work: "yes", or how late. */
  late?: string;
  status: StudentStatus;
  /** Why the status is not `graded`, or why the score is not the sum of the stages' points. */
  reason?: string;
  /** Includes `extraCredit`, so it can exceed `maximum`. */
  score: number;
  maximum: number;
  extraCredit: number;
  flags: Flag[];
  adjustment?: Adjustment;
  provenance?: Provenance;
  /** In the order of the class's `stages`. Empty when nothing was run. */
  stages: StageScore[];
}

/** Cases of one stage that every submission that ran them failed. */
export interface UnpassedCases {
  stage: string;
  cases: string[];
  /** Why one submission failed the first of them. */
  message: string;
}

/** A score that is not what the last finished run gave. */
export interface ScoreChange {
  name: string;
  folder?: string;
  /** A score, or else a status. */
  from: string;
  to: string;
  why: string;
}

export interface ClassResult {
  schema: 1;
  suite: string;
  seed: number;
  /** The output directory. Reports link into it and read from it, but never name it. */
  directory: string;
  stages: ClassStage[];
  students: StudentResult[];
  unpassed?: UnpassedCases[];
  changes?: ScoreChange[];
  /** What the instructor should know about the files, such as who is left out of an export. */
  notes?: string[];
  /** How long this run of `grade` took. */
  durationMs?: number;
}

/** One submission's score, with what each stage was worth. */
export interface Grade {
  stages: ClassStage[];
  student: StudentResult;
}
