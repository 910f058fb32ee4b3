/** From the results in a grading folder to each student's score, with what only the whole class can show. */
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { type Flag, type StudentResult, submissionFiles, type UnpassedCases } from "../../results/class.js";
import type { RunReport } from "../../results/results.js";
import { groupBy } from "../../util/collections.js";
import { adjust, assignAdjustments } from "./adjustments.js";
import { isAboutNoCase, skipFlag, zeroFlag } from "./causes.js";
import { fingerprintOfResult } from "./digests.js";
import { type Manifest, readWholeResult, type StoredResult } from "./folder/store.js";
import { keyOf } from "./roster/columns.js";
import { noScore, type Rubric, scoreOf } from "./score.js";
import { isInShard } from "./shard.js";
import { type GradebookRow, personOf, rowsForClass } from "./students.js";
import { digestOf } from "./submissions/fingerprint.js";

export function scoreRow(row: GradebookRow, stored: StoredResult | undefined, rubric: Rubric): StudentResult {
  if (row.folder === undefined) return { ...row, ...noScore(rubric) };
  if (!stored)
    return { ...row, ...noScore(rubric), status: "errored", reason: "It has not been graded yet." };
  const { report, notRun, flags, date, respcheck, toolchain = [], submission } = stored;
  const provenance = date && respcheck && submission ? { date, respcheck, toolchain, submission } : undefined;
  // The class page shows the reason in place of stages that were never tried.
  const score = notRun ? { ...noScore(rubric), ...notRun } : scoreOf(report.stages, rubric);
  const refusal = { label: "nothing could be unpacked", evidence: [score.reason ?? ""], explainsZero: true };
  const cause =
    score.status === "refused"
      ? refusal
      : score.status === "graded" && (zeroFlag(report.stages) ?? skipFlag(report.stages, rubric.stages));
  return { ...row, ...score, provenance, flags: [...(cause ? [cause] : []), ...flags, ...row.flags] };
}

/** Counts who passed and failed each case, so that no report has to stay in memory. */
class CaseTally {
  private readonly stages = new Map<
    string,
    Map<string, { passed: number; failed: number; message: string }>
  >();

  add({ stages }: RunReport): void {
    for (const { slug, cases } of stages) {
      const counts = this.stages.get(slug) ?? new Map();
      this.stages.set(slug, counts);
      for (const { name, status, failure } of cases) {
        const count = counts.get(name) ?? { passed: 0, failed: 0, message: "" };
        counts.set(name, count);
        if (status === "passed") count.passed++;
        if (status !== "failed" || !failure || isAboutNoCase(failure)) continue;
        count.failed++;
        count.message ||= failure.message;
      }
    }
  }

  /** One submission that fails a case says nothing about the case. */
  unpassed(): UnpassedCases[] {
    return [...this.stages].flatMap(([stage, counts]) => {
      const cases = [...counts].filter(([, { passed, failed }]) => passed === 0 && failed > 1);
      return cases[0] ? [{ stage, cases: cases.map(([name]) => name), message: cases[0][1].message }] : [];
    });
  }
}

/** Without a starter to compare with, copies that pass nothing are taken for it. Teammates may hand in the same files. */
function flagCopies(
  students: StudentResult[],
  contents: Map<string | undefined, string>,
  starter: string | undefined,
): void {
  for (const [digest, group] of groupBy(students, ({ folder }) => contents.get(folder))) {
    for (const student of digest === undefined ? [] : group) {
      const isStranger = (other: StudentResult): boolean =>
        other.folder !== student.folder &&
        personOf(other) !== personOf(student) &&
        (!other.ids.Group || other.ids.Group !== student.ids.Group);
      const evidence = [...new Set(group.filter(isStranger).map(({ folder }) => folder))].slice(0, 10);
      const passesNothing = student.stages.every(({ status }) => status !== "passed");
      let flag: Flag | undefined;
      if (digest === starter) flag = { label: "is the starter, unchanged", evidence: [] };
      else if (evidence.length > 0 && (starter !== undefined || !passesNothing))
        flag = {
          label: "identical to another submission",
          evidence: [`The same files as: ${evidence.join(", ")}`],
        };
      if (flag) student.flags = [...student.flags, flag];
    }
  }
}

function isOutOfDate({ fingerprint, submission, stages }: StoredResult, manifest: Manifest): boolean {
  if (!manifest.conditions) return false;
  const expected = fingerprintOfResult(submission ?? "", manifest.seed, manifest.conditions);
  return (
    fingerprint !== expected ||
    manifest.rubric.stages.some(({ slug }) => stages?.[slug] !== manifest.stages?.[slug])
  );
}

/** A team shares one page. A member with adjustments of their own gets another, which their teammates do not see. */
export function pagesOfClass(manifest: Manifest) {
  const rows = rowsForClass(manifest.submissions, manifest.roster);
  const adjustments = assignAdjustments(rows, manifest.adjustments ?? []);
  const teams = groupBy(rows, ({ folder }) => folder);
  return rows.map((row) => {
    const { shared = [], personal = [] } = adjustments.get(row) ?? {};
    const hasOwnPage = personal.length > 0 && (teams.get(row.folder)?.length ?? 0) > 1;
    const ownPage = `feedback-${keyOf(row.name).slice(0, 40)}-${digestOf(personOf(row)).slice(0, 6)}.html`;
    return { row, shared, personal, page: hasOwnPage ? ownPage : submissionFiles.feedback };
  });
}

export interface ScoredClass {
  students: StudentResult[];
  unpassed: UnpassedCases[];
  /** The folders whose result was reached with other stages or settings than the manifest's. */
  outOfDate: string[];
}

/** `onPage` hears of each feedback page while its report is in memory. */
export async function scoreClass(
  directory: string,
  manifest: Manifest,
  onPage?: (file: string, report: RunReport, student: StudentResult) => void,
): Promise<ScoredClass> {
  const { rubric, shard } = manifest;
  const members = pagesOfClass(manifest).filter(
    ({ row }) => !shard || (row.folder !== undefined && isInShard(row.folder, shard)),
  );
  const scored = new Map<GradebookRow, StudentResult>();
  const contents = new Map<string | undefined, string>();
  const tally = new CaseTally();
  const outOfDate: string[] = [];
  for (const [folder, team] of groupBy(members, ({ row }) => row.folder)) {
    // The lock is renewed by a timer, which a large class must not hold up.
    await setImmediate();
    const stored = folder === undefined ? undefined : readWholeResult(path.join(directory, folder), manifest);
    for (const { row, shared, personal, page } of team) {
      const student = adjust(scoreRow(row, stored, rubric), [...shared, ...personal]);
      scored.set(row, stored ? { ...student, page } : student);
      if (stored && (team.length === 1 || page !== submissionFiles.feedback))
        onPage?.(`${folder}/${page}`, stored.report, student);
    }
    if (folder === undefined || !stored) continue;
    if (team[0] && team.length > 1) {
      const together = { name: team.map(({ row }) => row.name).join(" · "), ids: {}, folder, flags: [] };
      const forAll = team[0].shared.filter((line) => team.every(({ shared }) => shared.includes(line)));
      onPage?.(
        `${folder}/${submissionFiles.feedback}`,
        stored.report,
        adjust(scoreRow(together, stored, rubric), forAll),
      );
    }
    tally.add(stored.report);
    const digest = stored.contents ?? stored.submission;
    if (digest && !stored.notRun) contents.set(folder, digest);
    if (isOutOfDate(stored, manifest)) outOfDate.push(folder);
  }
  const students = members.flatMap(({ row }) => scored.get(row) ?? []);
  flagCopies(students, contents, manifest.starter);
  return { students, unpassed: shard ? [] : tally.unpassed(), outOfDate };
}
