import path from "node:path";
import { expect, it } from "vitest";
import { readSources } from "../support/sources.js";

/** What stands in src/. Each may import only those before it. */
const layers =
  "util protocol results language causes sandbox server runner suite scheduler report run-options run run-suites features cli worker index".split(
    " ",
  );

/** Type imports, re-exports, bare and dynamic imports all count. */
const relativeImport = /\b(?:from|import)\s*\(?\s*["`](\.\.?\/[^"`]+)["`]/g;

const layerOf = (file) => /^src\/([^/.]+)/.exec(file)?.[1];

function mayImport(file, target) {
  // A fixture that shared our codec would share its bugs, and hide them.
  if (file.startsWith("fixtures/")) return !target.startsWith("src/");
  if (target === "package.json") return true;
  const [own, other] = [file, target].map((each) => layers.indexOf(layerOf(each)));
  return other !== -1 && (other <= own || layerOf(file) === "index");
}

const importsOf = (file, source) =>
  [...source.matchAll(relativeImport)].map(([, specifier]) =>
    path.join(path.dirname(file), specifier.replace(/\.js$/, ".ts")),
  );

const wrongImports = (file, source) =>
  importsOf(file, source)
    .filter((target) => !mayImport(file, target))
    .map((target) => `${file} imports ${target}`);

/** A depth-first search, which gives one circle for each import that leads back into the current chain. */
function circlesIn(sources) {
  const circles = [];
  const visited = new Set();
  function visit(file, chain) {
    if (chain.includes(file)) circles.push([...chain.slice(chain.indexOf(file)), file].join(" -> "));
    if (visited.has(file)) return;
    visited.add(file);
    for (const target of new Set(importsOf(file, sources[file] ?? ""))) visit(target, [...chain, file]);
  }
  for (const file of Object.keys(sources)) visit(file, []);
  return circles;
}

const sources = readSources("src");

it("gives every folder of src/ a place in the order", () => {
  expect(layers).toEqual(expect.arrayContaining([...new Set(Object.keys(sources).map(layerOf))]));
});

it.each([
  ["imports in src/ go one way", sources],
  ["the example server shares no code with src/", readSources("fixtures/example-server")],
])("finds that %s", (_, files) => {
  expect(Object.entries(files).flatMap(([file, source]) => wrongImports(file, source))).toEqual([]);
});

it("finds no circle of imports in src/", () => {
  expect(circlesIn(sources)).toEqual([]);
});

it("sees a circle that a type import closes", () => {
  const circle = {
    "a.ts": `import { b } from "./b.js";`,
    "b.ts": `export * from "./c.js";`,
    "c.ts": `import type { A } from "./a.js";`,
  };
  expect(circlesIn(circle)).toEqual(["a.ts -> b.ts -> c.ts -> a.ts"]);
});

it.each([
  ["src/protocol/a.ts", `import { b } from "../runner/b.js";`],
  ["src/protocol/a.ts", `import type {\n  B,\n} from "../runner/b.js";`],
  ["src/protocol/a.ts", `export * from "../index.js";`],
  ["src/report/html/a.ts", `await import("../../cli/b.js");`],
  ["src/cli/a.ts", `import "../../scripts/b.js";`],
  ["fixtures/example-server/a.ts", `import { b } from "../../src/protocol/b.js";`],
])("objects when %s says %j", (file, source) => {
  expect(wrongImports(file, source)).toHaveLength(1);
});
