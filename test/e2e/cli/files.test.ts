import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { folderWith, run } from "../../support/cli.js";
import { oneCase, realRedis, runText } from "../../support/suites.js";

describe("a failure on a snapshot that the server was given", () => {
  const steps = `- write: $dir/a.rdb
  content: "REDIS0011\\0\\x03fig\\x04ripe"
- start: server
  args: [--dir, $dir, --dbfilename, a.rdb]
- GET fig: ripe`;
  const kept = folderWith({ "suite-1/mine.txt": "mine" });
  const page = path.join(folderWith(), "report.html");
  let result: Awaited<ReturnType<typeof run>>;

  beforeAll(async () => {
    result = await runText(oneCase(steps), [realRedis, "--keep-files", kept, "--report", `html=${page}`]);
  });

  test("shows it in the terminal, with its damage", () => {
    expect(result.stdout).toMatch(
      /10 {2}03 66 69 67 +length 3, key "fig"\n.*\n +> +19 .*the file ends too soon/,
    );
  });

  test("shows it in report files", () => {
    expect(fs.readFileSync(page, "utf8")).toContain("03 66 69 67");
  });

  test("keeps it in a new folder, and says how to start the server on it", () => {
    const folder = path.join(kept, "suite-2");
    expect(fs.readFileSync(path.join(folder, "a.rdb"), "latin1")).toBe("REDIS0011\0\x03fig\x04ripe");
    expect(result.stdout).toContain(`./your_program.sh --dir ${folder} --dbfilename a.rdb`);
    expect(JSON.stringify(result.report)).not.toContain("base64");
  });
});

test("--verbose shows snapshots in both directions, and logs", async () => {
  const { stdout } = await run([realRedis, "--stage", "cf8,yg4,dc8", "--verbose"]);
  expect(stdout).toMatch(/The snapshot on \w+, from the server: \d+ bytes\n +0 {2}52 45 44 49 53/);
  expect(stdout).toMatch(/The snapshot on \w+, given to the server: \d+ bytes\n +0 {2}52 45 44 49 53/);
  expect(stdout).toMatch(/\.incr\.aof, from the server: [^✓]*53 45 54 0D 0A +length 3, "SET"/);
});
