import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { loadSuite } from "../../../src/suite/load.js";
import { withPointers } from "../../../src/suite/pointers.js";
import { packageRoot } from "../../../src/util/package-root.js";

const { stages } = await loadSuite("course");
const starters = path.join(packageRoot, "starters");
const languages = fs.readdirSync(starters).filter((name) => name !== "common");

function pointerFor(language, stage, failure, level = "course") {
  const result = { cases: [{ status: "failed", level, failure }] };
  return withPointers(result as never, stage, path.join(starters, language)).cases[0]?.failure?.pointer;
}

it.each(languages)("a failure of the %s starter in a first stage has that language's pointer", (language) => {
  for (const stage of stages.slice(0, 4)) {
    const pointer = pointerFor(language, stage, { kind: "timeout" });
    expect(pointer?.replace(/^In \S+: /, ""), stage.slug).toBe(
      stage.pointers?.[language]?.trim() ?? "missing",
    );
  }
});

it.each([
  ["a build", { kind: "build-failed" }, "course"],
  ["a program that cannot start", { kind: "exited-early", cause: "start-error" }, "course"],
  ["a strict case", { kind: "timeout" }, "strict"],
])("there is no pointer for %s", (_, failure, level) => {
  expect(pointerFor("go", stages[0], failure, level)).toBeUndefined();
});
