import fs from "node:fs";
import path from "node:path";
import type { Case, Stage, Suite } from "../language/model.js";
import type { ReadHooks } from "../language/reader/read-suite.js";
import { UsageError } from "../util/errors.js";
import { isBundled, packageRoot } from "../util/package-root.js";
import { didYouMean } from "../util/suggest.js";
import { readCompiled } from "./compiled.js";

function suitesUnder(folder: string, depth: number): [name: string, file: string][] {
  return fs.readdirSync(path.join(packageRoot, folder), { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.name === "suite.yml") return [[path.basename(folder), file]];
    return entry.isDirectory() && depth > 0 ? suitesUnder(file, depth - 1) : [];
  });
}

/** The files of the built-in suites, by name. */
export const builtInSuites = (): Map<string, string> =>
  new Map([["course", "course-definition.yml"], ...suitesUnder("stages", 2)]);

/** Run from its source, respcheck reads the YAML, so that an edit needs no build. */
const compiled = (name: string): Suite | undefined => (isBundled ? readCompiled(name) : undefined);

/** The YAML parser is loaded only when it is needed, since a compiled suite has no use for it. */
const reader = () => import("./read.js");

export async function loadOwnSuite(name: string, file: string): Promise<Suite> {
  return compiled(name) ?? (await reader()).readSuite(file, packageRoot, () => []);
}

/** The cases that tell which legacy quirks a server has. They are no suite that users run. */
export const quirkProbes = { name: "legacy-quirks", file: "stages/legacy-quirks.yml" };

export const loadQuirkProbes = async (): Promise<Case[]> =>
  (await loadOwnSuite(quirkProbes.name, quirkProbes.file)).stages.flatMap(({ cases }) => cases);

/** These would take 200 MB through every copy. The replay suite has a few large values of its own in their place. */
export const sizedCases = ["sizes", "limits/memory.yml", "limits/clients.yml"].map((place) =>
  path.join("stages", "compat", place),
);

const replayPrefix = "replay:";
const replayed = () => import("./replayed.js");

/** A built-in suite by its name, or any suite or stage file by its path. After `replay:`, the replay of that. */
export async function loadSuite(nameOrFile: string, onCase?: ReadHooks["onCase"]): Promise<Suite> {
  const builtIn = builtInSuites();
  const builtInFile = builtIn.get(nameOrFile);
  if (builtInFile) {
    const suite = await loadOwnSuite(nameOrFile, builtInFile);
    if (nameOrFile !== "replay") return suite;
    return (await replayed()).replayOf(await loadSuite("compat"), suite, sizedCases);
  }
  if (nameOrFile.startsWith(replayPrefix))
    return (await replayed()).replayOf(await loadSuite(nameOrFile.slice(replayPrefix.length), onCase));

  if (!fs.existsSync(nameOrFile)) {
    throw new UsageError(
      `There is no suite or file ${nameOrFile}.${didYouMean(nameOrFile, builtIn.keys())} ` +
        `The built-in suites are ${[...builtIn.keys()].join(", ")}.`,
    );
  }
  const { readSuite } = await reader();
  let course: Suite | undefined;
  const courseStages = (): Stage[] => {
    course ??= compiled("course") ?? readSuite("course-definition.yml", packageRoot, () => []);
    return course.stages;
  };
  const isFolder = fs.statSync(nameOrFile).isDirectory();
  return readSuite(isFolder ? path.join(nameOrFile, "suite.yml") : nameOrFile, ".", courseStages, { onCase });
}
