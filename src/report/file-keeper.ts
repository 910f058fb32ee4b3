/** `--keep-files`: writes the files of each case to a new folder, so that a server can be debugged on them. */
import fs from "node:fs";
import path from "node:path";
import type { CaseResult, FileDump, StageResult } from "../results/results.js";
import { programIn } from "../server/program.js";
import type { Target } from "../server/target.js";
import { UsageError } from "../util/errors.js";
import { checkWritable, writeAtomically } from "../util/files.js";
import { shellWord } from "../util/shell.js";

/** Names come from stage files, and must not lead out of the folder. */
const safeName = (name: string): string => name.replace(/[^\w.-]|^\.+$/g, "_").slice(0, 200);

/** Where a file was both given and got back, the server is to start on what it was given. */
function placeOf(file: FileDump, all: FileDump[]): string {
  const hasTwin = all.some(({ name, direction }) => name === file.name && direction === "sent");
  const parts = file.name.split("/").map(safeName);
  return path.join(file.direction === "received" && hasTwin ? "received" : "", ...parts);
}

/** A snapshot from a replication link is loaded as a file, which needs no master. */
function argumentsFor(files: FileDump[], caseArguments: string[]): string[] {
  const last = files.at(-1);
  if (!last || files.some(({ via }) => via === "disk")) return caseArguments;
  return ["--dir", "$dir", "--dbfilename", placeOf(last, files)];
}

export class FileKeeper {
  constructor(
    private readonly directory: string,
    private readonly target: Pick<Target, "directory" | "command" | "url">,
  ) {
    if (directory === "") throw new UsageError("--keep-files is empty. Name a folder.");
    checkWritable(path.join(directory, "case"));
  }

  keep(stage: StageResult): StageResult {
    return { ...stage, cases: stage.cases.map((result) => this.keepCase(stage.slug, result)) };
  }

  private keepCase(slug: string, result: CaseResult): CaseResult {
    const { files, kept } = result;
    if (!files || !kept) return result;
    const folder = this.unusedFolder(slug);
    for (const file of files) {
      if (file.base64 === undefined) continue;
      writeAtomically(path.join(folder, placeOf(file, files)), Buffer.from(file.base64, "base64"));
    }
    const args = argumentsFor(files, kept.args).map((arg) => arg.replaceAll("$dir", () => folder));
    const tooLarge = files.filter(({ base64 }) => base64 === undefined).map(({ name }) => name);
    return {
      ...result,
      files: files.map(({ base64: _, ...file }) => file),
      kept: { folder, args, startLine: this.startLine(args), ...(tooLarge.length > 0 && { tooLarge }) },
    };
  }

  /** Nothing of the user's, or of an earlier run, is overwritten. */
  private unusedFolder(slug: string): string {
    for (let count = 1; ; count++) {
      const folder = path.resolve(this.directory, `${safeName(slug)}-${count}`);
      if (!fs.lstatSync(folder, { throwIfNoEntry: false })) return folder;
    }
  }

  private startLine(args: string[]): string | undefined {
    const { directory, command, url } = this.target;
    if (url !== undefined) return undefined;
    const line = [command ?? scriptLineIn(directory ?? "."), ...args.map(shellWord)].join(" ");
    return directory === undefined ? line : `cd ${shellWord(path.resolve(directory))} && ${line}`;
  }
}

/** A project's own script is the one that its author knows, and it builds first. */
function scriptLineIn(directory: string): string {
  if (fs.existsSync(path.join(directory, "your_program.sh"))) return "./your_program.sh";
  const { build, run } = programIn(directory);
  if ("command" in run) return run.command;
  const { interpreter, file, standIn } = run;
  // The platform's script may find its files through `$0`, which must then be in the project's root.
  const script = standIn ? `-c "$(cat ${file})" ./${standIn.name}` : `./${file}`;
  const start = [...interpreter.map(shellWord), script].join(" ");
  return build ? `${[...build.interpreter.map(shellWord), `./${build.file}`].join(" ")} && ${start}` : start;
}
