import fs from "node:fs";
import path from "node:path";
import { type Command, Option } from "commander";
import { render as html } from "../../report/compare/html.js";
import { render as markdown } from "../../report/compare/markdown.js";
import { type MatrixColumn, matrixOf } from "../../report/compare/matrix.js";
import { render as text } from "../../report/compare/text.js";
import { parseTarget, takesStandardOutput, writeTarget } from "../../report/formats.js";
import { readReport } from "../../results/read-report.js";
import { UsageError } from "../../util/errors.js";
import { reportFiles, requireDistinct } from "../../util/outputs.js";
import { visible } from "../../util/visible.js";

const renderers = { markdown, html };

const examples = `
Examples:
  respcheck compare redis.json valkey.json kvrocks.json
  respcheck compare before=old/report.json after=report.json --by command
  respcheck compare reports/*.json --report markdown=matrix.md --report html=matrix.html`;

function splitLabel(argument: string): { label?: string; file: string } {
  const [, label, file] = /^([^=]+)=(.+)$/s.exec(argument) ?? [];
  return file === undefined || fs.existsSync(argument) ? { file: argument } : { label, file };
}

/** A column is named for its file, or for its folder where two files share a name. */
function columnsOf(args: readonly string[]): MatrixColumn[] {
  const inputs = args.map(splitLabel);
  const stem = (file: string): string => path.basename(file).replace(/(?<=.)\.json$/i, "");
  const columns = inputs.map(({ label, file }) => {
    const isShared = inputs.filter((other) => !other.label && stem(other.file) === stem(file)).length > 1;
    const fallback = isShared ? path.basename(path.dirname(path.resolve(file))) : stem(file);
    return { label: label ?? fallback, report: readReport(file) };
  });
  const twin = columns.find(
    ({ label }, index) => columns.findIndex((other) => other.label === label) < index,
  );
  if (twin)
    throw new UsageError(`Two reports are both called "${visible(twin.label)}". Name them as NAME=PATH.`);
  if (new Set(columns.map(({ report }) => report.suite)).size > 1) {
    const suites = columns.map(({ label, report }) => `${label} ran ${report.suite}`).join(", ");
    throw new UsageError(`Only reports of one suite can be compared, but ${visible(suites)}.`);
  }
  return columns;
}

async function compare(
  args: string[],
  options: { by: "group" | "command"; report?: string[] },
): Promise<void> {
  const targets = (options.report ?? []).map((option) => parseTarget(option, ["markdown", "html"]));
  const inputs = args.map((argument) => ({ path: splitLabel(argument).file, role: "a report to compare" }));
  requireDistinct(reportFiles(targets), inputs);
  const matrix = matrixOf(columnsOf(args), options.by);
  if (!takesStandardOutput(targets)) process.stdout.write(text(matrix));
  for (const target of targets) await writeTarget(target.path, renderers[target.format](matrix));
}

export function define(command: Command): void {
  command
    .argument("<reports...>", "JSON reports of one suite, each as PATH or NAME=PATH")
    .addOption(
      new Option("--by <row>", "what a row stands for").choices(["group", "command"]).default("group"),
    )
    .option(
      "--report <format=path>",
      "also write the matrix as markdown or html; - is standard output",
      (option: string, earlier: string[] = []) => [...earlier, option],
    )
    .addHelpText("after", examples)
    .action(compare);
}
