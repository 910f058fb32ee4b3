import type { Command } from "commander";
import { paintFor } from "../../report/terminal/paint.js";
import { builtInSuites } from "../../suite/load.js";
import { plural } from "../../util/format.js";
import { indent, table } from "../../util/layout.js";
import { visible } from "../../util/visible.js";
import { addSelectionOptions, type SelectionFlags, selectedSuite } from "../options.js";

const examples = `
Examples:
  respcheck list --extension replication
  respcheck list --suite compat --stage lpush --cases`;

async function list(flags: SelectionFlags & { cases?: boolean }): Promise<void> {
  const paint = paintFor(process.stdout);
  const { stages, extensions } = await selectedSuite(flags);
  const hasAliases = stages.some(({ aliases }) => aliases.length > 0);
  const rows = stages.map(({ slug, aliases: [alias = ""], name }) =>
    (hasAliases ? [slug, alias, name] : [slug, name]).map(visible),
  );
  const stageLines = table(rows, { gap: 2 }).map(indent);
  const lines = extensions.flatMap((extension) => [
    paint.bold(visible(extension.slug)) +
      paint.dim(extension.name === extension.slug ? "" : `  ${visible(extension.name)}`),
    ...stages
      .filter((stage) => stage.extension === extension.slug)
      .flatMap((stage) => [
        stageLines[stages.indexOf(stage)],
        ...(flags.cases ? stage.cases : []).map(({ name, level }) =>
          paint.dim(visible(`      ${name}${level === "strict" ? " (strict)" : ""}`)),
        ),
      ]),
    "",
  ]);
  const total = `${plural(stages.length, "stage")}, ${plural(stages.flatMap(({ cases }) => cases).length, "case")}.`;
  console.log([...lines, `${total} Built-in suites: ${[...builtInSuites().keys()].join(", ")}.`].join("\n"));
}

export function define(command: Command): void {
  addSelectionOptions(command)
    .option("--cases", "list each stage's cases too")
    .addHelpText("after", examples)
    .action(list);
}
