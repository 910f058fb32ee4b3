/** What a student may see of a result. Every file that is meant for students goes through here. */
import { caseJudgedBy } from "../results/checks.js";
import type { ClassResult, ClassStage, Grade, StudentResult } from "../results/class.js";
import type { CaseResult, Failure, RunReport } from "../results/results.js";
import { shellWord } from "../util/shell.js";

const hiddenNote = "This case is hidden, so its details are not shown.";

type Secrecy = Pick<ClassStage, "slug" | "hidden" | "revealed" | "suite">;

const concealsNothing = (stages: readonly Secrecy[]): boolean =>
  stages.every(({ hidden, revealed }) => !hidden?.length || revealed);

const isConcealed = (stage: Secrecy | undefined, name: string): boolean =>
  stage?.hidden?.includes(name) === true && !stage.revealed;

/** These come before any case has begun, so they tell nothing about one. */
const precedesCases = ({ kind }: Pick<Failure, "kind">): boolean =>
  kind === "no-script" || kind === "build-failed";

/** Keeps the name and the verdict. Even the kind of failure and the time taken are the server's to choose. */
function concealCase({ name, level, status, reason, failure }: CaseResult): CaseResult {
  const concealed: Failure = { kind: status === "errored" ? "harness" : "mismatch", message: hiddenNote };
  const shown = failure && precedesCases(failure) ? { ...failure, repeat: undefined } : failure && concealed;
  return { name, level, status, reason, durationMs: 0, transcript: [], failure: shown };
}

/** Makes the repeat line work in the student's own folder, or leaves it out. No student has a hidden case. */
function withStudentsRepeat(result: CaseResult, stage: ClassStage): CaseResult {
  if (result.advice) return caseJudgedBy("hosted", withStudentsRepeat(caseJudgedBy("lesson", result), stage));
  const { suite, hidden = [] } = stage;
  if (!result.failure || suite === undefined) return result;
  const option = suite === null || suite === "course" ? "" : ` --suite ${shellWord(suite)}`;
  const repeat = result.failure.repeat?.replace(
    /^respcheck run(?: --suite (?:'[^']*'|\S+))?/,
    () => `respcheck run${option}`,
  );
  const works = suite !== null && !hidden.includes(result.name);
  return {
    ...result,
    failure: { ...result.failure, file: undefined, line: undefined, repeat: works ? repeat : undefined },
  };
}

/** A step is quoted as its line of the file, and that line may hold a hidden case too. */
const withoutStep = ({ failure, advice, ...result }: CaseResult): CaseResult => ({
  ...result,
  failure: failure && { ...failure, step: undefined },
  advice: advice && { ...advice, step: undefined },
});

/** `stages` say which cases are hidden. */
export function concealReport(report: RunReport, stages: readonly Secrecy[]): RunReport {
  if (concealsNothing(stages)) return report;
  const shown = report.stages.map((result) => {
    const stage = stages.find(({ slug }) => slug === result.slug);
    const cases = result.cases.map((each) => {
      if (isConcealed(stage, each.name)) return concealCase(each);
      return stage?.suite === "course" ? each : withoutStep(each);
    });
    return { ...result, cases };
  });
  return { ...report, stages: shown, causes: undefined };
}

function concealScore(student: StudentResult, stages: readonly ClassStage[]): StudentResult {
  if (concealsNothing(stages) || student.stages.length === 0) return student;
  return {
    ...student,
    reason:
      student.status === "errored" || student.adjustment?.score !== undefined ? undefined : student.reason,
    flags: student.flags.map((flag) => (flag.explainsZero ? { ...flag, evidence: [] } : flag)),
    stages: student.stages.map((score, index) => {
      const { failure } = score;
      if (!failure || precedesCases(failure) || !isConcealed(stages[index], failure.case)) return score;
      return { ...score, failure: { kind: "mismatch", message: hiddenNote, case: failure.case } };
    }),
  };
}

export function studentView(
  report: RunReport,
  { stages, student }: Grade,
): { report: RunReport; grade: Grade } {
  const concealed = concealReport(report, stages);
  const shown = concealed.stages.map((result) => {
    const stage = stages.find(({ slug }) => slug === result.slug);
    return { ...result, cases: result.cases.map((each) => (stage ? withStudentsRepeat(each, stage) : each)) };
  });
  return {
    report: { ...concealed, stages: shown },
    grade: { stages, student: concealScore(student, stages) },
  };
}

/** For the reports that leave the grading folder, since a CI job's log may be a student's. */
export function concealClass(result: ClassResult): ClassResult {
  const { stages } = result;
  const unpassed = result.unpassed?.map((each) => {
    const stage = stages.find(({ slug }) => slug === each.stage);
    return isConcealed(stage, each.cases[0] ?? "") ? { ...each, message: hiddenNote } : each;
  });
  return { ...result, unpassed, students: result.students.map((student) => concealScore(student, stages)) };
}
