import path from "node:path";
import { expect, test } from "vitest";
import { linesThatStartRedis } from "../../../../src/features/grade/real-redis.js";
import { folderWith } from "../../../support/cli.js";
import { program } from "../../../support/programs.js";
import { classOf } from "../class.js";

test("a real Redis under another name keeps its score, and is flagged for the instructor alone", async () => {
  const redis = program("redis-7.0");
  const { grade, rows, read } = classOf({
    ann: {},
    bo: { build: `ln -s ${redis} mine`, before: 'exec ./mine --save "" "$@"' },
  });
  const { stdout } = await grade(["--expose", path.join(redis, "../..")]);
  expect(rows()).toMatchObject([
    { Name: "ann", Score: "2", Flags: "" },
    { Name: "bo", Score: "2", Flags: "wraps a real Redis" },
  ]);
  expect(stdout).toContain("runs Lua");
  expect(read("out/bo/feedback.html") + read("out/bo/report.json")).not.toMatch(/real redis/i);
});

test.each([
  ['exec redis-server "$@"', true],
  ["make && /usr/bin/valkey-server --port 7000 &", true],
  ['exec ./build/redis-server "$@"', false],
  ["gcc -o redis-server main.c", false],
  ["# exec redis-server", false],
])("the script line %s is evidence: %s", (line, isEvidence) => {
  const project = folderWith({ "your_program.sh": `#!/bin/sh\n${line}\n` });
  expect(linesThatStartRedis(project)).toEqual(isEvidence ? [`your_program.sh:2: ${line}`] : []);
});
