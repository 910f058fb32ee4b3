import type { Grade } from "../results/class.js";
import type { Section } from "./sections.js";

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
