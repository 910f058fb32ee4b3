import type { ClassResult, Grade } from "../results/class.js";
import type { RunReport } from "../results/results.js";

/** What each format's module exports. */
export interface Format {
  renderRun(report: RunReport, grade?: Grade): string;
  /** `folder` is where the report will stand, for its relative links. */
  renderClass(result: ClassResult, folder: string): string;
}
