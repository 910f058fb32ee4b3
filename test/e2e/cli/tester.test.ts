import { expect, test } from "vitest";
import { shellWord } from "../../../src/util/shell.js";
import { cliPath, folderWith, respcheck } from "../../support/cli.js";
import { goldenFile, normalised } from "../../support/golden.js";
import { inOwnNetwork } from "../../support/processes.js";

const testCases = (...slugs: string[]) =>
  JSON.stringify(
    slugs.map((slug) => ({ slug, tester_log_prefix: `tester::#${slug}`, title: `Stage ${slug}` })),
  );

/** Its server answers everything with PONG. */
async function tester(slugs: string[], files = {}, variables = {}) {
  const folder = folderWith({
    "your_program.sh": `exec ${shellWord(process.execPath)} server.cjs`,
    "server.cjs": String.raw`console.log("ready");
      require("net").createServer((socket) => socket.on("error", () => {}).on("data", () => socket.write("+PONG\r\n"))).listen(6379)`,
    ...files,
  });
  const env = {
    CODECRAFTERS_REPOSITORY_DIR: folder,
    CODECRAFTERS_TEST_CASES_JSON: testCases(...slugs),
    CODECRAFTERS_RANDOM_SEED: "1",
    ...variables,
  };
  const { exitCode, stdout } = await inOwnNetwork(`${shellWord(process.execPath)} ${shellWord(cliPath)}`, {
    env,
  });
  return { exitCode, stdout: String(stdout).replaceAll(folder, "my-redis") };
}

test("runs the stages in the order given, and stops at the first failure", async () => {
  const { exitCode, stdout } = await tester(["wy1", "jm1", "qq0", "rg2"]);

  expect(exitCode).toBe(1);
  await expect(normalised(stdout)).toMatchFileSnapshot(goldenFile("tester"));
});

test("exits with 0 if all pass, and shows their conversations with debug: true", async () => {
  const { exitCode, stdout } = await tester(["rg2"], { "codecrafters.yml": "debug: true\n" });

  expect(exitCode).toBe(0);
  expect(stdout).toMatch(/^\[tester::#rg2\] .*← \+PONG\n\[tester::#rg2\] Test passed\./m);
});

test("a failure beyond the hosted checks is advice, and the run goes on", async () => {
  const { exitCode, stdout } = await tester(["qq0", "jm1"], {
    "server.cjs": String.raw`require("net").createServer((socket) => socket.on("error", () => {}).on("data", (data) =>
      socket.write(String(data).replace(/^.*?ECHO\r\n/s, "")))).listen(6379)`,
  });

  expect(exitCode, stdout).toBe(0);
  expect(stdout).toMatch(/advice · ECHO returns.*#qq0\] Test passed.*#jm1\] Test passed/s);
});

test.for([
  [{ CODECRAFTERS_TEST_CASES_JSON: testCases("rg3") }, "has no stage rg3"],
  [{ CODECRAFTERS_TEST_CASES_JSON: "[]" }, "must be a JSON list"],
  [{ CODECRAFTERS_TEST_CASES_JSON: '[{"slug":"rg2"}]' }, "must be a JSON list"],
  [{ CODECRAFTERS_REPOSITORY_DIR: "" }, "must name the project's directory"],
  [{ CODECRAFTERS_RANDOM_SEED: "soon" }, "must be a whole number"],
  [{}, "no script that starts your server"],
] as const)("a bad setup exits with 1: %j", async ([changes, message]) => {
  const env = {
    CODECRAFTERS_REPOSITORY_DIR: folderWith(),
    CODECRAFTERS_TEST_CASES_JSON: testCases("rg2"),
    ...changes,
  };
  const { exitCode, stdout, stderr } = await respcheck([], { env });

  expect(stdout + stderr).toContain(message);
  expect(exitCode).toBe(1);
});
