/** What a project asks of the machine, as its files tell. Nothing of it is run. */
import path from "node:path";
import type { Program } from "../program.js";
import { languagesIn } from "./languages.js";
import { type Manager, managers } from "./managers.js";
import { textOf } from "./project-files.js";
import { installFolders, programFacts, toolchainOf } from "./table.js";

export interface Needs {
  /** Only those of the table, so a misspelt one is not among them. Each is a name, or an absolute path. */
  programs: string[];
  /** The toolchains' variables that its scripts read. */
  variables: string[];
  managers: Manager[];
  /** The program that fetches packages during its build, if it has one that cannot be asked whether it has them all. */
  downloader?: string;
}

/** What may stand before the program in a command. */
const prefix =
  /^(\w+=.*|-.*|exec|env|time|nice|nohup|if|then|else|do|!|(\/usr)?\/bin\/env|(\/bin\/)?sh|\.|source)$/;

/** The first word of each command. This is no shell parser: it is enough for scripts that build and start a server. */
function commandsIn(script: string): string[] {
  const code = script
    .replace(/^\uFEFF?#!/, "")
    .replace(/\\\r?\n/g, " ")
    .replace(/"?\$\(dirname [^)]*\)"?/g, ".")
    .replace(/'[^'\n]*'|"[^"\n]*"|(?<=^|\s)#.*/gm, (text) => (/^["'][\w./+-]+["']$/.test(text) ? text : "_"))
    .replace(/["']/g, "");
  return code.split(/[\n;&|(){}`]/).flatMap((command) => {
    const words = command.trim().split(/\s+/);
    const [first, second] = words.slice(words.findIndex((word) => !prefix.test(word)));
    if (!first) return [];
    return first === "bash" && second ? [first, second] : [first];
  });
}

/** A script that asks whether a program is there can do without it. */
const optionalIn = (script: string): string[] =>
  [...script.matchAll(/\b(?:command -v|which|type|hash) +([\w.+-]+)/g)].map(([, name = ""]) => name);

/** The build and the start, and the project's other scripts that they call. */
function scriptsOf({ root, build, run }: Pick<Program, "root" | "build" | "run">): string[] {
  const own = [build && textOf(root, build.file), "command" in run ? run.command : textOf(root, run.file)];
  const first = own.filter((text) => text !== undefined);
  const called = first.flatMap(commandsIn).filter((word) => !path.isAbsolute(word));
  const further = [...new Set(called)].slice(0, 50).map((word) => {
    const text = textOf(root, word);
    const [firstLine = ""] = text.split("\n", 1);
    if (word.endsWith(".sh") || /^#!.*sh\s*$/.test(firstLine)) return text;
    return firstLine.startsWith("#!") ? firstLine : "";
  });
  return [...first, ...further];
}

const isKnown = (word: string): boolean =>
  (path.isAbsolute(word) || !word.includes("/")) && toolchainOf(path.basename(word)) !== undefined;

function calledInTurn(program: string, root: string): string[] {
  const { calls = [], drivesCompilers } = programFacts[program] ?? {};
  if (!drivesCompilers) return calls;
  const compiled = languagesIn(root).filter(({ name }) => name === "c" || name === "cpp");
  return [...calls, ...compiled.flatMap(({ programs }) => programs.slice(0, 1))];
}

/** CMake calls vcpkg, so no script names it. */
const namesPorts = (root: string): boolean =>
  /"dependencies"\s*:\s*\[\s*["{]/.test(textOf(root, "vcpkg.json"));

export function needsOf(program: Pick<Program, "root" | "build" | "run">): Needs {
  const { root } = program;
  const scripts = scriptsOf(program);
  const optional = scripts.flatMap(optionalIn);
  const called = scripts.flatMap(commandsIn).filter((word) => isKnown(word) && !optional.includes(word));
  const names = called.map((word) => path.basename(word));
  const code = scripts.join("\n").replace(/^\s*#.*/gm, "");
  const isRead = (variable: string): boolean =>
    new RegExp(`\\$(${variable}\\b|\\{${variable}\\})`).test(code) && !code.includes(`${variable}=`);
  return {
    programs: [...new Set([...called, ...names.flatMap((name) => calledInTurn(name, root))])],
    variables: installFolders.map(({ variable }) => variable).filter(isRead),
    managers: managers.filter(({ isUsed }) => isUsed(root, names)),
    downloader: namesPorts(root) ? "vcpkg" : names.find((name) => programFacts[name]?.downloads),
  };
}
