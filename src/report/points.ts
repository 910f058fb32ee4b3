import type { Adjustment, Grade, StudentResult } from "../results/class.js";
import type { Section } from "./sections.js";

export const pointsText = (points: number): string => String(Math.round(points * 100) / 100);

export interface Points {
  earned: number;
  possible: number;
  required: boolean;
}

/** What a stage earned in a grade. Strict cases have no points of their own: they count as extra credit. */
export function pointsFor({ slug, level }: Section, { stages, student }: Grade): Points | undefined {
  const index = stages.findIndex((stage) => stage.slug === slug);
  const stage = stages[index];
  if (level === "strict" || !stage) return undefined;
  return {
    earned: student.stages[index]?.points ?? 0,
    possible: stage.points,
    required: stage.required ?? false,
  };
}

/** Such as "2 added, then 10% off". Nothing for a comment alone. */
export function describeAdjustment({ add, penalty, score }: Adjustment): string | undefined {
  if (score !== undefined) return score === "EX" ? "excused" : `set to ${score}`;
  const steps = [add && `${Math.abs(add)} ${add > 0 ? "added" : "taken off"}`, penalty && `${penalty}% off`];
  return steps.filter(Boolean).join(", then ") || undefined;
}

/** What a student is told about an adjustment, one sentence each. */
export function adjustmentRemarks({ adjustment }: StudentResult): string[] {
  const change = adjustment && describeAdjustment(adjustment);
  return [
    ...(change
      ? [`The stages earned ${pointsText(adjustment.earned)}. Adjusted by the instructor: ${change}.`]
      : []),
    ...(adjustment?.comment ? [`Comment: ${adjustment.comment}`] : []),
  ];
}
