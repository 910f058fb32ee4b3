import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { packageRoot } from "../../../src/util/package-root.js";

test("is the checkout when run from the source", () => {
  expect(packageRoot).toBe(path.resolve(import.meta.dirname, "../../.."));
});

test.each(["dist/cli.mjs", "dist/chunks/shared.mjs"])(
  "is the installed package when run from %s",
  (chunk) => {
    const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "package root é-")));
    onTestFinished(() => fs.rmSync(root, { recursive: true }));
    const outfile = path.join(root, chunk);
    const contents = `import { packageRoot } from "./src/util/package-root.ts"; console.log(packageRoot);`;
    buildSync({
      stdin: { contents, resolveDir: packageRoot },
      bundle: true,
      platform: "node",
      format: "esm",
      outfile,
    });
    fs.writeFileSync(path.join(root, "package.json"), "{}");

    expect(execFileSync(process.execPath, [outfile], { encoding: "utf8" })).toBe(`${root}\n`);
  },
);
