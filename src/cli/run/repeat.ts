import { headline } from "../../report/headline.js";
import { sectionsOf } from "../../report/sections.js";
import { paintFor, seconds } from "../../report/terminal/paint.js";
import { variedLines } from "../../report/terminal/varied.js";
import type { RunReport } from "../../results/results.js";
import { exitCodeOf, exitCodes } from "../exit-codes.js";
import type { Runner } from "./runner.js";

/** Runs on consecutive seeds. The first run that does not pass is shown in full, and is the one that is reported. */
export async function repeat(
  runner: Runner,
  times: number,
  firstSeed: number,
  signal: AbortSignal,
): Promise<number> {
  const paint = paintFor(runner.stream);
  const print = (line: string): void => void runner.stream.write(`${line}\n`);
  const reports: RunReport[] = [];
  for (let seed = firstSeed; reports.length < times; seed++) {
    const report = await runner.run({ seed, signal });
    reports.push(report);
    const sign = exitCodeOf(report) === exitCodes.passed ? paint.green("✓") : paint.red("✗");
    print(
      `${sign} seed ${seed}  ${headline(report, sectionsOf(report))}  ${paint.dim(seconds(report.durationMs))}`,
    );
  }
  const withCode = (code: number): RunReport | undefined =>
    reports.find((report) => exitCodeOf(report) === code);
  const shown = withCode(exitCodes.failed) ?? withCode(exitCodes.machine) ?? reports[0];
  if (!shown) return exitCodes.passed;
  if (exitCodeOf(shown) !== exitCodes.passed) {
    print("");
    const terminal = runner.terminal();
    for (const stage of shown.stages) terminal.stage(stage);
    terminal.finish(shown);
  }
  print(["", ...variedLines(reports, paint)].join("\n"));
  return runner.conclude(shown);
}
