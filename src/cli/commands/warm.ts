import fs from "node:fs";
import type { Command } from "commander";
import { warmCache } from "../../features/grade/sandbox/warm.js";
import { checkWritable } from "../../util/files.js";
import { shellWord } from "../../util/shell.js";
import { visible } from "../../util/visible.js";
import { interruption } from "../interruption.js";

const examples = `
It runs each project's package manager as you, with your network and no sandbox.
Give it your own starters, and never a student's submission.

Examples:
  respcheck warm starters/java starters/python --cache packages
  respcheck grade submissions --out grades --cache packages`;

async function warm(projects: string[], { cache }: { cache: string }): Promise<void> {
  checkWritable(`${cache}/packages`);
  // Even when no project names a package, since the last line tells the user to grade with it.
  fs.mkdirSync(cache, { recursive: true });
  const signal = interruption();
  for (const project of projects) {
    const names = (await warmCache(project, cache, signal)).map(({ name }) => name);
    console.log(
      `${visible(project)}: ${names.length > 0 ? `cached its ${names.join(" and ")} packages` : "names no packages"}`,
    );
  }
  console.log(`\nGrade with --cache ${visible(shellWord(cache))}`);
}

export function define(command: Command): void {
  command
    .argument("<projects...>", "projects that you trust, which name the packages that students may use")
    .requiredOption("--cache <dir>", "the folder to keep the packages in")
    .addHelpText("after", examples)
    .action(warm);
}
