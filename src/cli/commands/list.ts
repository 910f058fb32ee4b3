import type { Command } from "commander";
import { paintFor } from "../../report/terminal/paint.js";
import { builtInSuites } from "../../suite/load.js";
import { plural } from "../../util/format.js";
import { visible } from "../../util/visible.js";
import { addSelectionOptions, type SelectionFlags, selectedSuite } from "../options.js";

const examples = `
Examples:
  respcheck list --extension replication
  respcheck list --suite compat --stage lpush --cases`;

async function list(flags: SelectionFlags & { cases?: boolean }): Promise<void> {
  const paint = paintFor(process.stdout);
  const { stages, extensions } = await selectedSuite(flags);
  const widest = (texts: string[]): number => Math.max(...texts.map((text) => text.length));
  const slugWidth = widest(stages.map(({ slug }) => slug));
  const aliasWidth = widest(stages.map(({ aliases }) => aliases[0] ?? ""));
  const lines = extensions.flatMap((extension) => [
    paint.bold(visible(extension.slug)) +
      paint.dim(extension.name === extension.slug ? "" : `  ${visible(extension.name)}`),
    ...stages
      .filter((stage) => stage.extension === extension.slug)
      .flatMap(({ slug, aliases: [alias = ""], name, cases }) => [
        visible(`  ${slug.padEnd(slugWidth)}  ${aliasWidth ? `${alias.padEnd(aliasWidth)}  ` : ""}${name}`),
        ...(flags.cases ? cases : []).map(({ name, level }) =>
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
