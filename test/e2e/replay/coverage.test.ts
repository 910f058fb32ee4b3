import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { parse } from "yaml";
import { outlineCommand } from "../../../src/causes/commands.js";
import type { Step } from "../../../src/language/model.js";
import { keysOf, useOf } from "../../../src/runner/replay/commands.js";
import { parseProfile } from "../../../src/scheduler/profile.js";
import { reasonToSkip } from "../../../src/scheduler/under-profile.js";
import { readCompiled } from "../../../src/suite/compiled.js";
import { sizedCases } from "../../../src/suite/load.js";
import { replayOf } from "../../../src/suite/replayed.js";
import { packageRoot } from "../../../src/util/package-root.js";
import { withRealServer } from "../../support/real-server.js";

type Entry = [name: string, arity: number, flags: string[], ...rest: unknown[]];

const leftOut: string[] = parse(
  fs.readFileSync(path.join(packageRoot, "stages/compat/suite.yml"), "utf8"),
).left_out.flatMap(({ commands }: { commands: string[] }) => commands);

/** These belong to a cluster, and a server by itself refuses them. */
const onlyInCluster = ["TRIMSLOTS"];

function flatten([fullName, , flags, ...rest]: Entry): { name: string; flags: string[] }[] {
  const subcommands = rest.at(-1) as Entry[];
  return subcommands.length > 0
    ? subcommands.flatMap(flatten)
    : [{ name: fullName.toUpperCase().replace("|", " "), flags }];
}

/** The commands that are written out and are to succeed. */
function commandsIn({ keyword, argument, options, steps = [] }: Step): string[][] {
  const isRefused = (options?.expect as { matcher?: string } | undefined)?.matcher === "error";
  if (keyword !== "send" || isRefused) return steps.flatMap(commandsIn);
  const words = (argument as { expression?: { listed?: unknown[] } }).expression?.listed ?? argument;
  return Array.isArray(words) ? [words.map((word) => (typeof word === "string" ? word : "$"))] : [];
}

const replayed = replayOf(readCompiled("compat")!, readCompiled("replay")!, sizedCases)
  .stages.flatMap(({ cases }) => cases)
  .filter((each) => !reasonToSkip(each, parseProfile("redis-8")))
  .flatMap(({ steps }) => steps.flatMap(commandsIn))
  .filter((command) => useOf(command) === "write");

let listed: ReturnType<typeof flatten>;
beforeAll(async () => {
  const entries = await withRealServer("redis-8", {}, (client) => client.call("COMMAND") as Promise<Entry[]>);
  listed = entries.flatMap(flatten).filter(({ name }) => ![...leftOut, ...onlyInCluster].includes(name));
});

test("every write command of the reference is replayed", () => {
  const names = new Set(replayed.map((command) => outlineCommand(command).name));
  const writes = listed.filter(({ flags }) => flags.includes("write")).map(({ name }) => name);
  expect(writes.length).toBeGreaterThan(120);
  expect([...writes, "EVAL", "EVALSHA", "FCALL"].filter((name) => !names.has(name))).toEqual([]);
});

test("no other command is taken for a write, which would cost it servers of its own", () => {
  const mistaken = listed.filter(
    ({ name, flags }) => !flags.includes("write") && useOf(name.split(" ")) === "write",
  );
  expect(mistaken.map(({ name }) => name).sort()).toEqual(["EVALSHA", "FCALL", "PFCOUNT"]);
});

test("the keys that get a prefix are those that the reference finds in each command", async () => {
  // Scripts and SORT name keys that Redis does not list.
  const plain = replayed.filter(
    (words) => !words.includes("$") && !/^(EVAL|FCALL|FUNCTION|SORT)/i.test(words[0]!),
  );
  const distinct = [...new Map(plain.map((words) => [JSON.stringify(words), words])).values()];
  const wrong = await withRealServer("redis-8", {}, async (client) => {
    const found = await Promise.all(
      distinct.map((words) =>
        (
          client.callBuffer(
            "COMMAND",
            "GETKEYS",
            ...words.map((word) => Buffer.from(word, "latin1")),
          ) as Promise<Buffer[]>
        ).then(
          (keys) => keys.map((key) => key.toString("latin1")),
          () => undefined,
        ),
      ),
    );
    expect(found.filter(Boolean).length).toBeGreaterThan(1000);
    const ours = (words: string[]) => keysOf(words)?.flatMap((at) => words[at] ?? []);
    return distinct.filter(
      (words, at) => found[at] && String(ours(words)?.sort()) !== String(found[at].sort()),
    );
  });
  expect(wrong).toEqual([]);
});
