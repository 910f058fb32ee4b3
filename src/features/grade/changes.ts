/** Whose score moved since the last finished run, and why. */
import type { ScoreChange, StudentResult } from "../../results/class.js";
import type { Manifest, ScoreSheet } from "./folder/store.js";
import { personOf } from "./students.js";
import { digestOf } from "./submissions/fingerprint.js";

type SheetRow = ScoreSheet["rows"][number];

export function scoreSheet(
  students: readonly StudentResult[],
  { rubric, seed, conditions, stages }: Manifest,
): ScoreSheet {
  const rows = students.map((student) => {
    const { earned: _, comment: __, ...effects } = student.adjustment ?? {};
    const shares = student.stages.map(({ status, points }, index) =>
      status === "passed" ? 1 : (points / (rubric.stages[index]?.points || 1)).toFixed(3),
    );
    return {
      person: personOf(student),
      name: student.name,
      folder: student.folder,
      grade: student.status === "graded" ? `${student.score}` : student.status,
      submission: student.provenance?.submission,
      adjustment: JSON.stringify(effects),
      shares: shares.map(Number).join(" "),
    };
  });
  const worth = rubric.stages.map(({ slug, points, required, partial }) => [slug, points, required, partial]);
  return {
    points: digestOf([worth, rubric.extraCredit]),
    conditions: conditions && digestOf([seed, conditions]),
    stages,
    slugs: rubric.stages.map(({ slug }) => slug),
    rows,
  };
}

function stageReasons(was: SheetRow, now: SheetRow, before: ScoreSheet, after: ScoreSheet): string[] {
  if (was.shares === "" || now.shares === "") return [];
  const oldShares = was.shares.split(" ").map(Number);
  const newShares = now.shares.split(" ").map(Number);
  const reasons = after.slugs.flatMap((slug, index) => {
    const from = oldShares[before.slugs.indexOf(slug)];
    const to = newShares[index] ?? 0;
    if (from === undefined || from === to) return [];
    const isCorrected = before.stages && before.stages[slug] !== after.stages?.[slug];
    const verb =
      to === 1 ? "now passes" : from === 1 ? "now fails" : to > from ? "earns more in" : "earns less in";
    return [`${verb} ${slug}${isCorrected ? " (its cases changed)" : ""}`];
  });
  return reasons.length > 5 ? [...reasons.slice(0, 4), `${reasons.length - 4} more stages moved`] : reasons;
}

function reasonsFor(was: SheetRow, now: SheetRow, before: ScoreSheet, after: ScoreSheet): string[] {
  if (was.folder !== now.folder) {
    if (now.folder === undefined)
      return [`${was.folder} is no longer theirs, or no longer among the submissions`];
    return [`${now.folder} now counts for them`];
  }
  const stages = stageReasons(was, now, before, after);
  const reasons = [
    was.submission && now.submission && was.submission !== now.submission && "the submission changed",
    stages.length > 0 &&
      before.conditions &&
      before.conditions !== after.conditions &&
      "the seed or a setting changed",
    ...stages,
    before.points !== after.points && "the scoring or the choice of stages changed",
    was.adjustment !== now.adjustment && "the adjustments changed",
  ].filter((reason) => typeof reason === "string");
  return reasons.length > 0 ? reasons : ["graded again"];
}

export function changesBetween(before: ScoreSheet, after: ScoreSheet): ScoreChange[] {
  const unmatched = new Set(before.rows);
  const pairs = new Map<SheetRow, SheetRow>();
  // A new roster can rename a student, and a new match can give them another folder.
  const ways: ((was: SheetRow, now: SheetRow) => boolean)[] = [
    (was, now) => was.person === now.person && was.folder === now.folder,
    (was, now) =>
      was.person === now.person ||
      (was.name === now.name && (was.folder ?? now.folder) === (now.folder ?? was.folder)),
    (was, now) => was.folder !== undefined && was.folder === now.folder,
  ];
  for (const isSame of ways) {
    for (const now of after.rows.filter((row) => !pairs.has(row))) {
      const was = [...unmatched].find((row) => isSame(row, now));
      if (was && unmatched.delete(was)) pairs.set(now, was);
    }
  }
  const moved = after.rows.flatMap((now) => {
    const { name, folder, grade: to } = now;
    const was = pairs.get(now);
    if (!was)
      return folder === undefined ? [] : [{ name, folder, from: "none", to, why: "new in the class" }];
    return was.grade === to
      ? []
      : [{ name, folder, from: was.grade, to, why: reasonsFor(was, now, before, after).join("; ") }];
  });
  const gone = [...unmatched].filter(
    ({ folder }) => folder !== undefined && !after.rows.some((row) => row.folder === folder),
  );
  return [
    ...moved,
    ...gone.map(({ name, folder, grade }) => ({
      name,
      folder,
      from: grade,
      to: "none",
      why: "no longer among the submissions",
    })),
  ];
}
