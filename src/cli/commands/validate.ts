import type { Command } from "commander";
import { loadSuite } from "../../suite/load.js";
import { plural } from "../../util/format.js";
import { visible } from "../../util/visible.js";

const examples = `
Examples:
  respcheck validate homework/suite.yml
  respcheck validate homework/counters.yml`;

async function validate(files: string[]): Promise<void> {
  for (const file of files) {
    const { stages, warnings = [] } = await loadSuite(file);
    for (const warning of warnings) console.error(warning);
    const cases = stages.flatMap((stage) => stage.cases);
    console.log(`✓ ${visible(file)}  ${plural(stages.length, "stage")}, ${plural(cases.length, "case")}`);
  }
}

export function define(command: Command): void {
  command
    .argument("<file...>", "a suite file or a stage file")
    .addHelpText("after", examples)
    .action(validate);
}
