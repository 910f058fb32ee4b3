import { expect, it } from "vitest";
import { readSources } from "../support/sources.js";

const declaration = /^(?:export )?(?:abstract )?(?:type|interface|class|enum) (\w+)/gm;

function repeatedNames(sources) {
  const filesByName = new Map();
  for (const [file, source] of Object.entries(sources)) {
    for (const [, name] of source.matchAll(declaration)) {
      filesByName.set(name, [...(filesByName.get(name) ?? []), file]);
    }
  }
  return [...filesByName]
    .filter(([, files]) => files.length > 1)
    .map(([name, files]) => `${name}: ${files.join(", ")}`);
}

it("finds no type name that is declared twice in src/", () => {
  expect(repeatedNames(readSources("src"))).toEqual([]);
});

it.each(["type Job = string;", "export interface Job<T> {}", "export class Job {}"])("sees %j", (source) => {
  expect(repeatedNames({ "a.ts": "interface Job {}", "b.ts": source })).toEqual(["Job: a.ts, b.ts"]);
});
