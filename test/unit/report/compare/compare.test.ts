import fs from "node:fs";
import path from "node:path";
import { Command } from "commander";
import { expect, test, vi } from "vitest";
import { define } from "../../../../src/cli/commands/compare.js";
import { readMarkdown } from "../../../support/read-markdown.js";
import {
  hostile,
  markup,
  mixedRun,
  passed,
  run,
  runFullOf,
  scratchFolder,
  stage,
  unsafe,
} from "../../../support/sample-reports.js";

const folder = scratchFolder();

function saved(name: string, report: unknown) {
  const file = path.join(folder, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, JSON.stringify(report));
  return file;
}

async function compare(...args: string[]) {
  let printed = "";
  const write = vi.spyOn(process.stdout, "write").mockImplementation((text, done: any) => {
    printed += text;
    return done?.() ?? true;
  });
  const command = new Command();
  define(command);
  await command.parseAsync(args, { from: "user" }).finally(() => write.mockRestore());
  return printed;
}

const others = [stage("lpos", "lists", [passed("finds")]), stage("geoadd", "geo", [passed("adds")])];
const mine = saved("mine.json", mixedRun("compat"));
const redis = saved("redis.json", run("compat", others, { candidate: "redis-server", profile: "redis-8" }));

test("groups stand side by side, and a baseline hides nothing", async () => {
  expect(await compare(mine, redis)).toBe(`compat           mine           redis
base             2/3 ✗1           –
lists            1/3 ✗1 ∅1      1/1
streams          0/1 !1           –
geo                –            1/1
Total            3/7 ✗2 ∅1 !1   2/2
base (strict)    0/1 ✗1           –
Total (strict)   0/1 ✗1           –

✗ wrong   ∅ unsupported   ! errored
A cell is the cases passed out of those run. Skipped cases are not counted, and – means none ran.
mine: ./my-redis
redis: redis-server, held to redis-8
`);
});

test("commands are added on request, in Markdown too", async () => {
  const [table] = readMarkdown(
    await compare(mine, `Redis 8=${redis}`, "--by=command", "--report=markdown=-"),
  ).tables;
  expect(table?.[0]).toEqual(["compat", "mine", "Redis 8"]);
  expect(table).toContainEqual(["LPOS", "0/1 (1 unsupported)", "1/1"]);
});

test("files of one name are called by their folders, and a path may hold an equals sign", async () => {
  const files = ["v=1/report.json", "v=2/report.json"].map((name) => saved(name, mixedRun()));
  expect(await compare(...files)).toMatch(/^course +v=1 +v=2\n/);
});

test.each([
  [[mine, mine], "Name them as NAME=PATH"],
  [[mine, saved("learner.json", mixedRun())], "mine ran compat, learner ran course"],
  [[mine, saved("package.json", { name: "x" })], "package.json is not the report of a run"],
  [[mine, "b=nowhere.json"], "Cannot read nowhere.json"],
  [[mine, "--report=junit=-"], "one of: markdown, html"],
])("mistake %# is named", async (args, message) => {
  await expect(compare(...args)).rejects.toThrow(message);
});

test("hostile text stays text", async () => {
  const file = saved("hostile.json", runFullOf(hostile));
  expect(await compare(file, "--by=command")).not.toMatch(unsafe);
  const { tags, types, tables } = readMarkdown(await compare(file, "--report=markdown=-"));
  expect([tags.size, types.has("link")]).toEqual([0, false]);
  expect(tables[0]?.[0]?.[0]).toContain(markup);
});
