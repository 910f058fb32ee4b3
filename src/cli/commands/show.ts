import fs from "node:fs";
import type { Command } from "commander";
import { exampleOf } from "../../features/show/example.js";
import type { Stage } from "../../language/model.js";
import { conversation } from "../../report/conversation.js";
import { details } from "../../report/detail.js";
import { hexDumps } from "../../report/hex-dump.js";
import { stageTitle } from "../../report/terminal/failure.js";
import { renderLesson } from "../../report/terminal/lesson.js";
import { paintFor } from "../../report/terminal/paint.js";
import { languagesIn } from "../../server/toolchains/languages.js";
import { type Toolchain, toolchains } from "../../server/toolchains/table.js";
import { loadSuite } from "../../suite/load.js";
import { findStage } from "../../suite/select.js";
import { UsageError } from "../../util/errors.js";
import { plural } from "../../util/format.js";
import { indent } from "../../util/layout.js";
import { shellWord } from "../../util/shell.js";
import { didYouMean } from "../../util/suggest.js";
import { visible } from "../../util/visible.js";
import { suiteOption, suiteWords } from "../options.js";

const examples = `
Examples:
  respcheck show ping-pong                with pointers for the project in this directory
  respcheck show ping-pong --language go
  respcheck show lpush --suite compat`;

const shownLines = 40;

interface ShowFlags {
  suite: string;
  language?: string;
}

function languageNamed(typed: string): Toolchain {
  const found = toolchains.find(({ name, title }) =>
    [name, title.toLowerCase()].includes(typed.toLowerCase()),
  );
  if (found) return found;
  const guess = didYouMean(
    typed,
    toolchains.map(({ name }) => name),
  );
  throw new UsageError(`respcheck knows no language ${visible(typed)}.${guess}`);
}

function chosenLanguage(directory: string, flags: ShowFlags): Toolchain | undefined {
  if (!fs.existsSync(directory)) throw new UsageError(`There is no directory ${visible(directory)}.`);
  return flags.language === undefined ? languagesIn(directory)[0] : languageNamed(flags.language);
}

/** Markdown. If there is none for the language, it names those that have one. */
function pointerText({ pointers = {} }: Stage, language: Toolchain | undefined): string {
  const text = language && pointers[language.name];
  if (language && text) return `**In ${language.title}:** ${text}`;
  const offered = Object.keys(pointers).join(", ");
  return offered && `With \`--language\`, this lesson has pointers for ${offered}.`;
}

async function show(slug: string, directory: string | undefined, flags: ShowFlags): Promise<void> {
  const paint = paintFor(process.stdout);
  const language = chosenLanguage(directory ?? ".", flags);
  const stage = findStage(await loadSuite(flags.suite), slug);
  const { cases, name, extension, difficulty, lesson } = stage;
  const first = cases.find(({ level }) => level === "course") ?? cases[0];
  const { lines: example = [], files = [] } = first ? exampleOf(first) : {};
  const unshown = example.length - shownLines;
  const about = [extension, difficulty?.replace("_", " ")].filter(Boolean).join(", ");
  const width = Math.min(process.stdout.columns || 80, 100);
  const paragraphs = [
    [`${paint.bold(stageTitle(stage))} · ${visible(name)}  ${paint.dim(visible(about))}`],
    [renderLesson(lesson, width, paint)],
    [renderLesson(pointerText(stage, language), width, paint)],
    [
      `${paint.bold("Example")}  ${paint.dim('→ to your server, ← from it. +simple -error :integer "bulk" [array]')}`,
      ...conversation(example.slice(0, shownLines), details.verbose, paint).map(indent),
      ...(unshown > 0 ? [paint.dim(`  … ${plural(unshown, "more line")}`)] : []),
    ],
    ...hexDumps(files, details.verbose, paint).map((lines) => lines.map(indent)),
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
    .argument("[directory]", "the project, whose language chooses the pointers (default: this directory)")
    .option("--language <name>", "show the pointers for this language instead, such as python or cpp")
    .addOption(suiteOption())
    .addHelpText("after", examples)
    .action(show);
}
