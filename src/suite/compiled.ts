/** A built-in suite as the build leaves it: a line of JSON for its outline, and one for the cases of each stage. */
import fs from "node:fs";
import path from "node:path";
import type { Case, Stage, Suite } from "../language/model.js";
import { packageRoot } from "../util/package-root.js";

const fileOf = (name: string): string => path.join(packageRoot, "dist", "suites", `${name}.jsonl`);

export function writeCompiled(name: string, suite: Suite): void {
  const outline = { ...suite, stages: suite.stages.map((stage) => ({ ...stage, cases: [] })) };
  const lines = [outline, ...suite.stages.map(({ cases }) => cases)].map(
    (line) => `${JSON.stringify(line)}\n`,
  );
  fs.mkdirSync(path.dirname(fileOf(name)), { recursive: true });
  fs.writeFileSync(fileOf(name), lines.join(""));
}

/** Most runs choose a few stages, so cases are parsed at their first use. */
function withCases(stage: Stage, line: Buffer): Stage {
  let cases: Case[] | undefined;
  return {
    ...stage,
    get cases(): Case[] {
      cases ??= JSON.parse(String(line)) as Case[];
      return cases;
    },
  };
}

export function readCompiled(name: string): Suite | undefined {
  if (!/^[a-z-]+$/.test(name) || !fs.existsSync(fileOf(name))) return undefined;
  const bytes = fs.readFileSync(fileOf(name));
  let end = -1;
  function nextLine(): Buffer {
    const start = end + 1;
    end = bytes.indexOf(10, start);
    return bytes.subarray(start, end);
  }
  const outline: Suite = JSON.parse(String(nextLine()));
  return { ...outline, stages: outline.stages.map((stage) => withCases(stage, nextLine())) };
}
