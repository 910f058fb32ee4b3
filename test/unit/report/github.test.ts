import path from "node:path";
import * as core from "@actions/core";
import { afterEach, expect, test, vi } from "vitest";
import { explain } from "../../../src/report/explain.js";
import { renderClass, renderRun } from "../../../src/report/github.js";
import {
  classFullOf,
  failed,
  hostile,
  hugeRun,
  markup,
  mixedClass,
  mixedRun,
  run,
  runFullOf,
  stage,
  unsafe,
} from "../../support/sample-reports.js";

afterEach(() => vi.unstubAllEnvs());

function printedBy(action: () => void) {
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  action();
  const printed = write.mock.calls.map(([text]) => text).join("");
  write.mockRestore();
  return printed;
}

const heads = (text: string) => text.match(/^::.*?(?=::)/gm)?.map((head) => head.replace(/,file=.*/, ""));

test("an annotation is what @actions/core prints", () => {
  vi.stubEnv("GITHUB_WORKSPACE", process.cwd());
  const result = failed("a, b: 5%", {}, { message: markup, file: path.resolve("package.json") });
  const place = { title: "get: a, b: 5%", file: "package.json", startLine: 14 };
  expect(renderRun(run("mine", [stage("get", "base", [result])]))).toBe(
    printedBy(() => core.error(explain({ ...result, transcript: [] }), place)),
  );
});

test.each(["no/such.yml", "node_modules/zod/package.json", process.execPath])("%s carries none", (file) => {
  expect(renderRun(run("mine", [stage("get", "base", [failed("x", {}, { file })])]))).not.toContain("file=");
});

test("known differences have none, and strict cases are warnings", () => {
  expect(heads(renderRun(mixedRun()))).toEqual([
    "::error title=expiry%3A expires",
    "::error title=lpos%3A finds",
    "::error title=xadd%3A adds",
    "::error title=lset%3A sets",
    "::warning title=ping (strict)%3A pipelined",
  ]);
});

test("a class has one for each concern", () => {
  expect(heads(renderClass(mixedClass()))).toEqual([
    "::error title=errored%3A Eve",
    "::warning title=flagged%3A Ann",
    "::warning title=refused%3A Fay",
    "::notice title=missing%3A Gus",
  ]);
});

test("hostile text forges no command", () => {
  const printed = renderRun(runFullOf(hostile)) + renderClass(classFullOf(hostile));
  expect(printed).not.toMatch(unsafe);
  expect(printed.split("\n").map((line) => line.split("=")[0])).toEqual([
    "::error title",
    ...Array(3).fill("::warning title"),
    "",
  ]);
});

test("the tenth annotation counts the rest, and none is too long", () => {
  const lines = renderRun(hugeRun()).trimEnd().split("\n");
  expect(lines).toHaveLength(10);
  expect(lines[9]).toBe("::error title=respcheck::5991 more are in the job summary.");
  expect(decodeURIComponent(lines[0]!.split("::")[2]!)).toHaveLength(4096);
});
