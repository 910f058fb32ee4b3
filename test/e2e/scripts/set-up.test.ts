import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { execa } from "execa";
import { expect, it, onTestFinished } from "vitest";
import { packageRoot } from "../../../src/util/package-root.js";

const npm = `#!/bin/sh
echo "$1" >>calls
echo "npm's chatter"
case $1 in
  ci) mkdir -p node_modules/tool; echo '{ "version": "1.0.0" }' >node_modules/tool/package.json ;;
  run) mkdir -p dist; touch dist/cli.js; [ ! -e src/broken.ts ] ;;
esac`;

/** A toy project, whose npm notes down what it is asked to do. */
function freshClone() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "set-up-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const write = (name, content = "") => {
    fs.mkdirSync(path.dirname(`${folder}/${name}`), { recursive: true });
    fs.writeFileSync(`${folder}/${name}`, content, { mode: 0o755 });
  };
  const packages = { "": { devDependencies: { tool: "1.0.0" } }, "node_modules/tool": { version: "1.0.0" } };
  write("package-lock.json", JSON.stringify({ packages }));
  write("stages/base/echo.yml");
  write("src/text/a.ts");
  write("npm", npm);

  async function setUp() {
    write("calls");
    const { exitCode, stdout, stderr } = await execa("node", [`${packageRoot}/scripts/set-up.mjs`], {
      cwd: folder,
      env: { PATH: `${folder}:${process.env.PATH}` },
      reject: false,
    });
    return { exitCode, stdout, stderr, calls: fs.readFileSync(`${folder}/calls`, "utf8") };
  }
  return { write, remove: (name) => fs.rmSync(`${folder}/${name}`), setUp };
}

it("installs and builds a fresh clone, and then has nothing to do or say", async () => {
  const { setUp } = freshClone();
  expect(await setUp()).toMatchObject({ exitCode: 0, stdout: "", calls: "ci\nrun\n" });
  expect(await setUp()).toEqual({ exitCode: 0, stdout: "", stderr: "", calls: "" });
});

it.each([
  ["a stage is edited", ({ write }) => write("stages/base/echo.yml", "new"), "run\n"],
  ["a source file is deleted", ({ remove }) => remove("src/text/a.ts"), "run\n"],
  ["a page is written", ({ write }) => write("docs/page.md"), ""],
  ["a dependency is outdated", ({ write }) => write("node_modules/tool/package.json", "{}"), "ci\n"],
])("does only what is needed when %s", async (_, change, calls) => {
  const clone = freshClone();
  await clone.setUp();
  change(clone);
  expect(await clone.setUp()).toMatchObject({ exitCode: 0, calls });
});

it("shows why a build fails, every time", async () => {
  const { write, setUp } = freshClone();
  write("src/broken.ts");
  await setUp();
  expect(await setUp()).toMatchObject({ exitCode: 1, stderr: expect.stringContaining("npm's chatter") });
});
