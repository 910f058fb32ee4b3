import type { Grade } from "../results/class.js";
import type { RunReport } from "../results/results.js";
import { runPage } from "./html/run-page.js";
import { supportPage } from "./html/support-page.js";

export { classPage as renderClass } from "./html/class-page.js";

export const renderRun = (report: RunReport, grade?: Grade): string =>
  report.byCommand && !grade ? supportPage(report) : runPage(report, grade);
