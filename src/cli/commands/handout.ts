import type { Command } from "commander";
import { writeHandout } from "../../features/grade/handout/handout.js";
import { plural } from "../../util/format.js";
import { visible } from "../../util/visible.js";
import { addSelectionOptions, type SelectionFlags } from "../options.js";

interface HandoutFlags extends SelectionFlags {
  out: string;
  scoring?: string;
}

const examples = `
Examples:
  respcheck handout --extension base --out handout
  respcheck handout --suite assignment.yml --scoring scoring.yml --out handout`;

async function handout(flags: HandoutFlags): Promise<void> {
  const { files, hidden, warnings } = await writeHandout(
    { ...flags, stages: flags.stage, extensions: flags.extension },
    flags.out,
  );
  for (const warning of warnings) console.error(warning);
  console.log(
    visible(`Wrote ${files.join(" and ")}${hidden > 0 ? `, without ${plural(hidden, "hidden case")}` : ""}.`),
  );
}

export function define(command: Command): void {
  command
    .requiredOption("--out <directory>", "where the page and the students' suite go")
    .option("--scoring <yaml>", "the points to show (default: one point a stage)");
  addSelectionOptions(command).addHelpText("after", examples).action(handout);
}
