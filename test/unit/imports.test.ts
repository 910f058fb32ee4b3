import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { packageRoot } from "../../src/util/package-root.js";

/** What stands in src/. Each may import only those before it. */
const layers =
  "util protocol results language sandbox server runner suite scheduler report run features cli worker index".split(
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

const wrongImports = (file, source) =>
  [...source.matchAll(relativeImport)]
    .map(([, specifier]) => path.join(path.dirname(file), specifier))
    .filter((target) => !mayImport(file, target))
    .map((target) => `${file} imports ${target}`);

const sourcesIn = (folder) =>
  fs
    .readdirSync(path.join(packageRoot, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => path.join(folder, name));

it("gives every folder of src/ a place in the order", () => {
  expect(layers).toEqual(expect.arrayContaining([...new Set(sourcesIn("src").map(layerOf))]));
});

it("finds that imports go one way, and that the example server shares no code with src/", () => {
  const files = [
    ...sourcesIn("src"),
    ...sourcesIn("fixtures").filter((file) => file.includes("/example-server/")),
  ];
  const read = (file) => fs.readFileSync(path.join(packageRoot, file), "utf8");
  expect(files.flatMap((file) => wrongImports(file, read(file)))).toEqual([]);
});

it.each([
  ["src/resp/a.ts", `import { b } from "../engine/b.js";`],
  ["src/resp/a.ts", `import type {\n  B,\n} from "../engine/b.js";`],
  ["src/resp/a.ts", `export * from "../index.js";`],
  ["src/report/html/a.ts", `await import("../../cli/b.js");`],
  ["src/cli/a.ts", `import "../../scripts/b.js";`],
  ["fixtures/example-server/a.ts", `import { b } from "../../src/resp/b.js";`],
])("objects when %s says %j", (file, source) => {
  expect(wrongImports(file, source)).toHaveLength(1);
});
