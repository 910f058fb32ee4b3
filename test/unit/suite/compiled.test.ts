import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import type { Case, Step, Suite } from "../../../src/language/model.js";
import { readCompiled, writeCompiled } from "../../../src/suite/compiled.js";
import { packageRoot } from "../../../src/util/package-root.js";

vi.mock("../../../src/util/package-root.js", () => ({
  packageRoot: fs.mkdtempSync(path.join(os.tmpdir(), "compiled-")),
}));

const ping = { keyword: "send", argument: ["PING", "é\n"] } as Step;
const block = { keyword: "steps", steps: [ping, ping] } as Step;
const stageOf = (name: string) => ({ name, cases: [{ name, steps: [block, ping, block] } as Case] });
const everyStep = (steps: Step[]): Step[] => steps.flatMap((step) => [step, ...everyStep(step.steps ?? [])]);

test("a compiled suite reads back the same, with steps shared between cases but not within one", () => {
  const suite = { stages: [stageOf("first"), stageOf("second")] } as Suite;
  onTestFinished(() => fs.rmSync(packageRoot, { recursive: true }));
  writeCompiled("round-trip", suite);
  const read = readCompiled("round-trip")!;
  expect(JSON.parse(JSON.stringify(read))).toEqual(suite);
  const [first, second] = read.stages.map(({ cases }) => everyStep(cases[0]!.steps));
  expect(new Set(first).size).toBe(7);
  expect(new Set([...first!, ...second!]).size).toBe(7);
});
