import fs from "node:fs";
import { expect, it } from "vitest";
import { clearStaleOutput } from "../../../../../src/features/grade/sandbox/working-copy.js";
import { folderWith } from "../../../../support/cli.js";

it.each([
  ["cmake", "build/CMakeCache.txt", false],
  ["cmake", "build/notes.txt", true],
  ["cargo", "target/release/server", false],
  ["cargo", "src/target/mod.rs", true],
  ["java", "target/server.jar", true],
  ["dotnet", "obj/project.assets.json", false],
  ["uv", ".venv/pyvenv.cfg", false],
])("for a project that calls %s, %s is kept: %s", (program, file, isKept) => {
  const project = folderWith({ [file]: "" });
  clearStaleOutput(project, [program]);
  expect(fs.existsSync(`${project}/${file}`)).toBe(isKept);
});

it("makes a binary from another machine older than its source", () => {
  const project = folderWith({ "main.c": "int main;", server: Buffer.from("cffaedfe00", "hex") });
  clearStaleOutput(project, ["make"]);
  expect(fs.statSync(`${project}/server`).mtimeMs).toBeLessThan(fs.statSync(`${project}/main.c`).mtimeMs);
});
