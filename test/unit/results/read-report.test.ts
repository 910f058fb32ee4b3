import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { readReport } from "../../../src/results/read-report.js";
import { UsageError } from "../../../src/util/errors.js";
import { hostile, mixedClass, mixedRun, runFullOf, scratchFolder } from "../../support/sample-reports.js";

const file = path.join(scratchFolder(), "report.json");
const json = JSON.stringify(mixedRun(), null, 2);

function read(content: string | Buffer) {
  fs.writeFileSync(file, content);
  return readReport(file);
}

test.each([mixedRun(), runFullOf(hostile), { ...mixedRun(), later: 1 }])(
  "report %# is read whole",
  (report) => {
    expect(read(JSON.stringify(report))).toEqual(report);
  },
);

test("a report that PowerShell redirected is read", () => {
  expect(read(Buffer.from(`\ufeff${json.replaceAll("\n", "\r\n")}`, "utf16le"))).toEqual(mixedRun());
});

test.each([
  ["it is empty", ""],
  ["it is not JSON", json.slice(0, 500)],
  ["\\x1b", "\x1b[2J"],
  ['it lacks a "schema" number or a "suite" name', '{ "name": "a-package" }'],
  ['it lacks a "schema" number or a "suite" name', "null"],
  ["it has schema 2", json.replace('"schema": 1', '"schema": 2')],
  ["it holds a class", JSON.stringify(mixedClass())],
  ["stages[0].cases[1].level is wrong", json.replace('"strict"', '"hard"')],
])("a bad file is refused: %s", (message, content) => {
  expect(() => read(content)).toThrow(UsageError);
  expect(() => read(content)).toThrow(message);
});
