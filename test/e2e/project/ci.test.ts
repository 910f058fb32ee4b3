import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { execa } from "execa";
import { describe, expect, it, onTestFinished } from "vitest";
import { packageRoot } from "../../../src/util/package-root.js";
import { program } from "../../support/programs.js";

it("has workflows that actionlint accepts", async () => {
  const folder = path.join(packageRoot, ".github/workflows");
  const result = await execa(program("actionlint"), fs.readdirSync(folder), { cwd: folder, reject: false });
  expect(result).toMatchObject({ stdout: "", exitCode: 0 });
});

it("has a lock file that names no registry, so that it installs from anyone's", () => {
  const { packages } = JSON.parse(fs.readFileSync(path.join(packageRoot, "package-lock.json"), "utf8"));
  expect(Object.keys(packages).filter((name) => packages[name].resolved)).toEqual([]);
});

describe(".ci/run", () => {
  /** Runs it in a toy project with the real vitest. Of the other tools, only `failing` fails. */
  async function runWith(tests, failing = "none", lines = 1) {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "ci-"));
    onTestFinished(() => fs.rmSync(folder, { recursive: true }));
    fs.cpSync(path.join(packageRoot, ".ci"), `${folder}/.ci`, { recursive: true });
    const vitest = path.join(packageRoot, "node_modules/.bin/vitest");
    const files = {
      "vitest.config.js": `const tier = (name) => ({ test: { name, globals: true, include: ["*." + name + ".js"] } });
        export default { test: { projects: [tier("unit"), tier("test")] } };`,
      ...tests,
      npm: `#!/bin/sh\n[ "$1" = ci ] && exit 0\nshift 2\nexec "${vitest}" run "$@"`,
      npx: `#!/bin/sh\n[ "$3" != ${failing} ]`,
    };
    for (const [name, content] of Object.entries(files))
      fs.writeFileSync(`${folder}/${name}`, content, { mode: 0o755 });

    const env = { PATH: `${folder}:${process.env.PATH}` };
    const { exitCode, all } = await execa(`${folder}/.ci/run`, { env, all: true, reject: false });
    return [...all.split("\n").slice(-lines), exitCode];
  }
  const good = { "good.unit.js": `it("a", () => {});`, "good.test.js": `it("b", () => {});` };

  it("passes when everything does", async () => {
    expect(await runWith(good)).toEqual(["2 passed, 0 failed", 0]);
  });

  it("fails on a failed lint, and still runs the tests", async () => {
    expect(await runWith(good, "biome")).toEqual(["2 passed, 0 failed", 1]);
  });

  it("names and counts failed tests and crashed files", async () => {
    const bad = {
      "bad.test.js": `it("c", () => expect(1).toBe(2));`,
      "crash.test.js": "throw new Error('no')",
    };
    const [one, other, ...end] = await runWith({ ...good, ...bad }, "none", 3);
    expect([one, other].sort()).toEqual([
      expect.stringMatching(/^FAILED: bad.test.js: c: .*expected 1 to be 2/),
      "FAILED: crash.test.js: no",
    ]);
    expect(end).toEqual(["2 passed, 2 failed", 1]);
  });

  it("fails when vitest cannot start", async () => {
    expect(await runWith({ "vitest.config.js": "throw new Error()" })).toEqual(["0 passed, 2 failed", 1]);
  });
});
