import path from "node:path";
import { expect, test } from "vitest";
import { z } from "zod";
import { writeReports } from "../../../src/report/formats.js";
import { renderClass, renderRun } from "../../../src/report/gradescope.js";
import {
  classOf,
  hostile,
  hugeRun,
  markup,
  mixedClass,
  mixedRun,
  runFullOf,
  scratchFolder,
  student,
  unsafe,
} from "../../support/sample-reports.js";

// Gradescope publishes no schema. This one follows its "Autograder Specifications", and allows plain text only.
const text = z.string().refine((value) => !unsafe.test(value));
const results = z.strictObject({
  score: z.number(),
  execution_time: z.number().optional(),
  output: text,
  output_format: z.literal("text"),
  test_output_format: z.literal("text"),
  test_name_format: z.literal("text"),
  tests: z.array(
    z.strictObject({
      name: text,
      score: z.number().optional(),
      max_score: z.number().optional(),
      status: z.enum(["passed", "failed"]).optional(),
      output: text,
      tags: z.array(text),
    }),
  ),
});

const read = (json: string) => results.parse(JSON.parse(json));
const directory = scratchFolder();

test("a stage is worth one point, and an errored, known or strict one loses none", () => {
  const { score, tests, output } = read(renderRun(mixedRun()));
  expect(tests.map((each) => [each.name, each.status, each.score, each.max_score])).toEqual([
    ["ping: PING", "passed", 1, 1],
    ["expiry: EXPIRY", "failed", 0, 1],
    ["lpos: LPOS", "failed", 0, 1],
    ["lrem: LREM", undefined, undefined, undefined],
    ["lset: LSET", "passed", 1, 1],
    ["xadd: XADD", undefined, undefined, undefined],
    ["xread: XREAD", undefined, 0, 1],
    ["ping (strict): PING", "failed", undefined, undefined],
  ]);
  expect(score).toBe(2);
  expect(output).toContain("This result is not final");
});

test("a class of one gives that student's points and transcripts, and no flag", async () => {
  await writeReports([{ format: "json", path: path.join(directory, "Ann/report.json") }], mixedRun());
  const ann = student("Ann", "pfff", {
    score: 2.5,
    extraCredit: 0.5,
    flags: [{ label: "suspect", evidence: [] }],
  });
  const json = renderClass({ ...classOf([ann]), directory });
  const { score, tests } = read(json);
  expect(score).toBe(2.5);
  expect(tests[0]).toMatchObject({ score: 2, max_score: 2 });
  expect(tests[1]?.output).toContain("client → GET pear");
  expect(json).not.toContain("suspect");
});

test("a refused submission says why", () => {
  const refused = classOf(mixedClass().students.slice(-2));
  expect(read(renderClass(refused))).toMatchObject({ score: 0, output: "The zip is corrupt." });
});

test("a larger class is refused", () => {
  expect(() => renderClass(mixedClass())).toThrow("holds one submission, but there are 6");
});

test("hostile text stays text", () => {
  expect(read(renderRun(runFullOf(hostile))).tests[0]?.output).toContain(markup);
});

test("a huge run keeps every stage in a small file", () => {
  const json = renderRun(hugeRun());
  expect(Buffer.byteLength(json)).toBeLessThan(2.5e6);
  expect(read(json).tests).toHaveLength(400);
});
