import { headline } from "../../report/headline.js";
import { sectionsOf } from "../../report/sections.js";
import { paintFor } from "../../report/terminal/paint.js";
import { variedLines } from "../../report/terminal/varied.js";
import type { RunReport } from "../../results/results.js";
import { newSeed } from "../../run-options.js";
import { duration } from "../../util/format.js";
import { exitCodeOf, exitCodes } from "../exit-codes.js";
import type { PrintedRun } from "./printed-run.js";

/** Runs on consecutive seeds. The first run that does not pass is shown in full, and is the one that is reported. */
export async function repeat(printed: PrintedRun, times: number): Promise<number> {
  const paint = paintFor(printed.stream);
  const print = (line: string): unknown => printed.stream.write(`${line}\n`);
  const reports: RunReport[] = [];
  for (let seed = printed.options.seed ?? newSeed(); reports.length < times; seed++) {
    const report = await printed.runQuietly({ seed });
    reports.push(report);
    const sign = exitCodeOf(report) === exitCodes.passed ? paint.green("✓") : paint.red("✗");
    print(
      `${sign} seed ${seed}  ${headline(report, sectionsOf(report))}  ${paint.dim(duration(report.durationMs))}`,
    );
    // Only a server that we start is back for the next seed.
    if (report.brokenOff && printed.options.url) break;
  }
  const withCode = (code: number): RunReport | undefined =>
    reports.find((report) => exitCodeOf(report) === code);
  const shown = withCode(exitCodes.failed) ?? withCode(exitCodes.machine) ?? reports[0];
  if (!shown) return exitCodes.passed;
  if (exitCodeOf(shown) !== exitCodes.passed) {
    print("");
    const terminal = printed.terminal();
    for (const stage of shown.stages) terminal.stage(stage);
    terminal.finish(shown);
  }
  print(["", ...variedLines(reports, paint)].join("\n"));
  await printed.writeReports(shown);
  return exitCodeOf(shown);
}
