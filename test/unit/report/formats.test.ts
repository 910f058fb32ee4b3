import fs from "node:fs";
import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import {
  formatNames,
  parseReportOption,
  takesStandardOutput,
  writeClassReports,
  writeReports,
} from "../../../src/report/formats.js";
import { UsageError } from "../../../src/util/errors.js";
import { classOf, mixedClass, mixedRun, run, scratchFolder } from "../../support/sample-reports.js";

const folder = scratchFolder();

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test.each([
  ["junti=a.xml", "Did you mean junit?"],
  ["html", "needs a path, as in --report html=report.html"],
  [`json=${folder}`, "it is a directory"],
])("--report %s is refused", (option, message) => {
  expect(() => parseReportOption(option)).toThrow(UsageError);
  expect(() => parseReportOption(option)).toThrow(message);
});

test("a path may hold an equals sign", () => {
  expect(parseReportOption(`TAP=${folder}/a=b`)).toEqual({ format: "tap", path: `${folder}/a=b` });
});

test.each(formatNames)("%s copes with nothing to report", async (format) => {
  vi.stubEnv("GITHUB_STEP_SUMMARY", "");
  const target = { format, path: path.join(folder, "new", format) };
  await writeReports([target], run("course", []));
  expect(fs.readFileSync(target.path, "utf8")).not.toMatch(/NaN|Infinity|undefined</);
  await writeClassReports([target], classOf(mixedClass().students.slice(-2)));
  expect(fs.readFileSync(target.path, "utf8")).not.toMatch(/NaN|Infinity|undefined</);
});

test("a class's JSON does not name the output directory", async () => {
  const file = path.join(folder, "class.json");
  await writeClassReports([{ format: "json", path: file }], mixedClass());
  expect(Object.keys(JSON.parse(fs.readFileSync(file, "utf8")))).toEqual([
    "schema",
    "suite",
    "seed",
    "stages",
    "students",
  ]);
});

test("github adds to the job summary, and leaves standard output to a report that needs it", async () => {
  const summary = path.join(folder, "summary.md");
  fs.writeFileSync(summary, "earlier");
  vi.stubEnv("GITHUB_STEP_SUMMARY", summary);
  const [out, error] = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, "write").mockImplementation((_, done: any) => done() ?? true),
  );
  const targets = ["github", "json=-"].map(parseReportOption);
  await writeReports(targets, mixedRun());
  expect(out?.mock.calls.map(([text]) => JSON.parse(String(text)))).toEqual([mixedRun()]);
  expect(error?.mock.calls[0]?.[0]).toMatch(/^::error /);
  expect(fs.readFileSync(summary, "utf8")).toMatch(/^earlier\n## ✗ respcheck/);
  expect([takesStandardOutput(targets), takesStandardOutput(targets.slice(0, 1))]).toEqual([true, false]);
});

test("a job summary that is nearly full is not pushed past its limit", async () => {
  const summary = path.join(folder, "full.md");
  fs.writeFileSync(summary, "x".repeat(2 ** 20 - 500));
  vi.stubEnv("GITHUB_STEP_SUMMARY", summary);
  await writeReports([{ format: "github", path: path.join(folder, "annotations") }], mixedRun());
  expect(fs.statSync(summary).size).toBeLessThan(2 ** 20);
  expect(fs.readFileSync(summary, "utf8").slice(-200)).toContain("2 of 7 stages passed");
});
