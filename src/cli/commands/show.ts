import type { Command } from "commander";
import { exampleOf } from "../../features/show/example.js";
import { conversation } from "../../report/conversation.js";
import { details } from "../../report/detail.js";
import { stageTitle } from "../../report/terminal/failure.js";
import { renderLesson } from "../../report/terminal/lesson.js";
import { paintFor } from "../../report/terminal/paint.js";
import { loadSuite } from "../../suite/load.js";
import { findStage } from "../../suite/select.js";
import { plural } from "../../util/format.js";
import { indent } from "../../util/layout.js";
import { shellWord } from "../../util/shell.js";
import { visible } from "../../util/visible.js";
import { suiteOption, suiteWords } from "../options.js";

const examples = `
Examples:
  respcheck show ping-pong
  respcheck show lpush --suite compat`;

const shownLines = 40;

async function show(slug: string, flags: { suite: string }): Promise<void> {
  const paint = paintFor(process.stdout);
  const stage = findStage(await loadSuite(flags.suite), slug);
  const { cases, name, extension, difficulty, lesson } = stage;
  const first = cases.find(({ level }) => level === "course") ?? cases[0];
  const example = first ? exampleOf(first) : [];
  const unshown = example.length - shownLines;
  const about = [extension, difficulty?.replace("_", " ")].filter(Boolean).join(", ");
  const paragraphs = [
    [`${paint.bold(stageTitle(stage))} · ${visible(name)}  ${paint.dim(visible(about))}`],
    [renderLesson(lesson, Math.min(process.stdout.columns || 80, 100), paint)],
    [
      `${paint.bold("Example")}  ${paint.dim('→ to your server, ← from it. +simple -error :integer "bulk" [array]')}`,
      ...conversation(example.slice(0, shownLines), details.verbose, paint).map(indent),
      ...(unshown > 0 ? [paint.dim(`  … ${plural(unshown, "more line")}`)] : []),
    ],
    [
      paint.bold("Checks"),
      ...cases.map((each) => visible(`  • ${each.name}${each.level === "strict" ? " (strict)" : ""}`)),
    ],
    [paint.dim(visible(`respcheck run${suiteWords(flags.suite)} --stage ${shellWord(stage.slug)}`))],
  ];
  console.log(
    paragraphs
      .map((lines) => lines.join("\n"))
      .filter(Boolean)
      .join("\n\n"),
  );
}

export function define(command: Command): void {
  command
    .argument("<slug>", "a stage's slug or alias")
    .addOption(suiteOption())
    .addHelpText("after", examples)
    .action(show);
}
