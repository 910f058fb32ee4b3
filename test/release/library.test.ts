import fs from "node:fs";
import { execa } from "execa";
import { beforeAll, expect, it } from "vitest";
import { packageRoot } from "../../src/util/package-root.js";
import { withRealServer } from "../support/real-server.js";
import { copyOf, redis } from "./support.js";

const { cwd } = copyOf(".");
let compiled;
let printed;

beforeAll(async () => {
  fs.mkdirSync(`${cwd}/node_modules`);
  fs.symlinkSync(packageRoot, `${cwd}/node_modules/respcheck`);
  const flags = ["--strict", "--module", "nodenext", "--target", "es2022", "library/program.mts"];
  compiled = await execa(`${packageRoot}/node_modules/.bin/tsc`, flags, { cwd, reject: false });

  const { stdout } = await withRealServer("redis-7.2", {}, async (client) => {
    await client.set("needs", "allowFlush");
    const url = `redis://127.0.0.1:${client.options.port}`;
    return execa(process.execPath, ["library/program.mjs", redis(), url], { cwd });
  });
  printed = JSON.parse(stdout);
});

it("compiles against the package's types", () => {
  expect(compiled.exitCode, compiled.stdout).toBe(0);
});

it("names the problems of a server that it starts", () => {
  expect(printed.started).toEqual({
    seed: 7,
    profile: "redis-7.0",
    problems: [
      "strings · a missing key is empty: not null",
      "strings · GETALL exists",
      "strings · SET counts",
    ],
  });
});

it("finds no problem in a running server whose differences are known", () => {
  expect(printed.running).toEqual({
    summary: { passed: 0, failed: 1, skipped: 0, errored: 0 },
    problems: [],
  });
});

it("runs the course with seed 1 by default", () => {
  expect(printed.byDefault).toEqual({ suite: "course", seed: 1, passed: 1 });
});

it("throws for a wrong option", () => {
  expect(printed.wrongOption).toBe(true);
});
