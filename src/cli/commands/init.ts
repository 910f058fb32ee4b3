import fs from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { MachineError, messageOf, UsageError } from "../../util/errors.js";
import { checkWritable, readUserText } from "../../util/files.js";
import { packageRoot } from "../../util/package-root.js";
import { didYouMean } from "../../util/suggest.js";
import { visible } from "../../util/visible.js";

/** Each is a folder of starters/. */
const languages = ["python", "javascript", "typescript", "go", "rust", "java", "c", "cpp"];
const choices = languages.join(", ");

interface StarterFile {
  name: string;
  content: string;
}

function languageFrom(typed: string | undefined): string {
  if (!typed) throw new UsageError(`Choose a language with --language: ${choices}.`);
  if (languages.includes(typed.toLowerCase())) return typed.toLowerCase();
  const guess = didYouMean(typed, languages);
  throw new UsageError(`There is no starter for ${visible(typed)}.${guess} The choices are ${choices}.`);
}

function readStarter(folderName: string): StarterFile[] {
  const folder = path.join(packageRoot, "starters", folderName);
  return fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => fs.statSync(path.join(folder, name)).isFile())
    .map((name) => ({
      // npm leaves every .gitignore out of a package.
      name: name === "gitignore" ? ".gitignore" : name,
      content: readUserText(path.join(folder, name)),
    }));
}

function isTaken(file: string): boolean {
  try {
    // Not existsSync, which overlooks a dangling link.
    fs.lstatSync(file);
    return true;
  } catch {
    return false;
  }
}

function writeAllOrNone(directory: string, files: StarterFile[]): void {
  const created: string[] = [];
  try {
    for (const { name, content } of files) {
      const file = path.join(directory, name);
      fs.mkdirSync(path.dirname(file), { recursive: true });
      // npm may drop run bits, so the name decides.
      fs.writeFileSync(file, "", { flag: "wx", mode: name.endsWith(".sh") ? 0o777 : 0o666 });
      created.push(file);
      fs.writeFileSync(file, content);
    }
  } catch (error) {
    for (const file of created) fs.rmSync(file);
    throw new MachineError(`Cannot write the starter: ${visible(messageOf(error))}`);
  }
}

function init(directory: string, language: string): void {
  const place = visible(path.resolve(directory));
  const starter = [...readStarter(language), ...readStarter("common")];
  const taken = starter.filter(({ name }) => isTaken(path.join(directory, name)));
  // A new repository often comes with a .gitignore, which is no reason to refuse.
  const ignored = taken.find(({ name }) => name === ".gitignore");
  const inTheWay = taken.filter((file) => file !== ignored).map(({ name }) => name);
  if (inTheWay.length > 0) {
    throw new UsageError(
      `${place} already has ${inTheWay.join(", ")}. Nothing was written. Name another folder: respcheck init DIR`,
    );
  }

  const files = starter.filter((file) => file !== ignored);
  for (const { name } of files) checkWritable(path.join(directory, name));
  writeAllOrNone(directory, files);

  console.log(`Wrote the ${language} starter to ${place}\n`);
  for (const { name } of files) console.log(`  ${name}`);
  if (ignored)
    console.log(`\nKept your .gitignore. Add to it: ${ignored.content.trim().replaceAll("\n", " ")}`);
  console.log(`
Next, in that folder:

  respcheck run              the first stage passes and the second fails
  respcheck show ping-pong   the lesson for the second`);
}

export function define(command: Command): void {
  command
    .description("write a minimal server to start the course from")
    .argument("[dir]", "the folder to write to; no file in it is overwritten", ".")
    .option("--language <name>", `one of ${choices}`)
    .addHelpText(
      "after",
      `
Examples:
  respcheck init my-redis --language python
  respcheck init --language rust`,
    )
    .action((directory: string, options: { language?: string }) =>
      init(directory, languageFrom(options.language)),
    );
}
