import { gunzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { readCompiled } from "../../src/suite/compiled.js";
import { respcheck } from "../support/cli.js";
import { lost, released } from "./support.js";

const names: Record<string, string[]> = JSON.parse(String(gunzipSync(released("names.json.gz"))));

it.each(Object.keys(names))("the suite %s has every stage, alias and case that it had", (suite) => {
  const today = readCompiled(suite)!.stages.flatMap(({ slug, aliases, extension, cases }) => [
    `${extension}/${slug}`,
    ...aliases.map((alias) => `${slug} alias ${alias}`),
    ...cases.map(({ name }) => `${slug}: ${name}`),
  ]);
  expect(lost(names[suite]!, today)).toEqual([]);
});

const commands = String(released("flags.txt"))
  .trim()
  .split("\n")
  .map((line) => line.split(" "));

it.each(commands)("the command %s has every flag that it had", async (command, ...flags) => {
  const { stdout } = await respcheck([command, "--help"]);
  const today = stdout.match(/^ {2}(-., )?--[a-z-]+/gm)!.flatMap((line) => line.trim().split(", "));
  expect(lost(flags, today)).toEqual([]);
});
