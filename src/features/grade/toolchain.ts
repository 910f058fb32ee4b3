import path from "node:path";
import { execa } from "execa";
import { truncate } from "../../util/format.js";
import { visible } from "../../util/visible.js";
import { folderEntries } from "./submissions/folder.js";

/** The command that prints a tool's version, and the endings of the files that call for that tool. */
const tools = {
  "cc --version": ".c",
  "c++ --version": ".cpp .cc .cxx",
  "dotnet --version": ".cs .fs",
  "elixir --short-version": ".ex",
  "ghc --version": ".hs",
  "go version": ".go",
  "java --version": ".java .kt .scala .clj",
  "node --version": ".js .cjs .mjs .ts",
  "ocaml -version": ".ml",
  "php --version": ".php",
  "python3 --version": ".py",
  "ruby --version": ".rb",
  "rustc --version": ".rs",
  "zig version": ".zig",
};

/** The versions of the machine's tools for a project's languages. They are asked outside the project, so none of it runs. */
export async function toolchainVersions(project: string, signal: AbortSignal): Promise<string[]> {
  const endings = new Set(
    [...folderEntries(project)]
      .filter((entry) => !entry.path.includes("node_modules/"))
      .map((entry) => path.extname(entry.path)),
  );
  const versions: string[] = [];
  for (const [command, wanted] of Object.entries(tools)) {
    if (!wanted.split(" ").some((ending) => endings.has(ending))) continue;
    const [tool = "", ...args] = command.split(" ");
    const { stdout, failed } = await execa(tool, args, {
      cwd: "/",
      reject: false,
      timeout: 10_000,
      stdin: "ignore",
      cancelSignal: signal,
    });
    if (!failed) versions.push(`${tool}: ${visible(truncate(stdout.split("\n")[0] ?? "", 100))}`);
  }
  return versions;
}
