import type { RunReport, Status } from "../../results/results.js";
import { groupBy } from "../../util/collections.js";
import { plural } from "../../util/format.js";
import { visible } from "../../util/visible.js";
import { sectionsOf, titleOf } from "../sections.js";
import type { Paint } from "./paint.js";

/** The stages that passed on some seeds and failed on others. */
export function variedLines(reports: RunReport[], paint: Paint): string[] {
  const verdicts = reports.flatMap((report) =>
    sectionsOf(report).map((section) => ({
      title: titleOf(section),
      status: section.status,
      seed: report.seed,
    })),
  );
  const varied = [...groupBy(verdicts, ({ title }) => title)].flatMap(([title, runs]) => {
    const seedsOf = (wanted: Status): number[] =>
      runs.filter(({ status }) => status === wanted).map(({ seed }) => seed);
    const passed = seedsOf("passed");
    const failed = seedsOf("failed");
    if (passed.length === 0 || failed.length === 0) return [];
    return `  ${paint.bold(visible(title))}  failed on ${failed.join(", ")}; passed on ${passed.join(", ")}`;
  });
  const seeds = plural(reports.length, "seed");
  return varied.length === 0
    ? [`No verdict varied on ${seeds}.`]
    : [`The verdict varies on ${seeds}:`, ...varied];
}
