import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";
import { parseProfile } from "../../../src/scheduler/profile.js";
import { reasonToSkip } from "../../../src/scheduler/under-profile.js";
import { readCompiled } from "../../../src/suite/compiled.js";
import { packageRoot } from "../../../src/util/package-root.js";
import { withRealServer } from "../../support/real-server.js";

type Entry = [name: string, arity: number, ...rest: unknown[]];

const folder = path.join("stages", "compat");
const tableFolders = ["", "sizes", "effects", "edges", "options"].map((name) => path.join(folder, name));
const suite = readCompiled("compat")!;
const leftOut: { commands: string[]; reason: string }[] = parse(
  fs.readFileSync(path.join(packageRoot, folder, "suite.yml"), "utf8"),
).left_out;
const leftOutNames = leftOut.flatMap(({ commands }) => commands);

/** A command and its subcommands, with their arguments counted after the whole name. */
function flatten([fullName, arity, ...rest]: Entry) {
  const words = fullName.toUpperCase().split("|");
  const subcommands = rest.at(-1) as Entry[];
  const fewest = Math.abs(arity) - words.length;
  const isContainer = subcommands.length > 0 && fewest > 0;
  // A shard channel has a key specification too, which says that it is no key.
  const takesKeys = (rest.at(-2) as unknown[][]).some(
    ([, flags]) => !(flags as string[]).includes("not_key"),
  );
  const writesKeys = takesKeys && (rest[0] as string[]).includes("write");
  const command = { name: words.join(" "), fewest, isFixed: arity > 0, isContainer, takesKeys, writesKeys };
  return [command, ...subcommands.flatMap((each): (typeof command)[] => flatten(each))];
}

const commandsOf = (server: string) =>
  withRealServer(server, {}, async (client) => ((await client.call("COMMAND")) as Entry[]).flatMap(flatten));

describe.each(["redis-7.0", "redis-8", "valkey"])("the commands that %s lists", (server) => {
  let commands: ReturnType<typeof flatten>;
  beforeAll(async () => {
    commands = (await commandsOf(server)).filter(({ name }) => !leftOutNames.includes(name));
    expect(commands.length).toBeGreaterThan(300);
  });

  const casesOf = (command: string) =>
    (suite.stages.find(({ name }) => name === command)?.cases ?? []).filter(
      (each) => !reasonToSkip(each, parseProfile(server)),
    );

  test("each have a case of their own, beyond the tables that span the groups", () => {
    const lacking = commands.filter(
      ({ name, isContainer }) =>
        !isContainer && casesOf(name).every(({ file }) => tableFolders.includes(path.dirname(file))),
    );
    expect(lacking.map(({ name }) => name)).toEqual([]);
  });

  test("each are tried where they change nothing or fail, and on an expired key, if they write keys", () => {
    // MIGRATE needs a second server.
    const writes = commands.filter(
      ({ name, writesKeys }) => writesKeys && !/^(MIGRATE|RESTORE-ASKING)$/.test(name),
    );
    const lacking = writes.flatMap(({ name }) =>
      ["no-change.yml", "expired.yml"]
        .filter((table) => !casesOf(name).some(({ file }) => file === path.join(folder, "effects", table)))
        .map((table) => `${name} in ${table}`),
    );
    expect(writes.length).toBeGreaterThan(90);
    expect(lacking).toEqual([]);
  });

  test("each meet large data, if they take keys", () => {
    // OBJECT shows a server's internals, and RESTORE-ASKING is RESTORE between the nodes of a cluster.
    const lacking = commands.filter(
      ({ name, takesKeys }) =>
        takesKeys &&
        !/^(OBJECT |RESTORE-ASKING)/.test(name) &&
        !casesOf(name).some(({ file }) => path.dirname(file) === path.join(folder, "sizes")),
    );
    expect(lacking.map(({ name }) => name)).toEqual([]);
  });

  test("each have a row in the table of signatures, if a count of arguments can be wrong", () => {
    const lacking = commands.filter(
      ({ name, fewest, isFixed }) =>
        (isFixed || fewest > 0) && !casesOf(name).some(({ file }) => file.endsWith("signatures.yml")),
    );
    expect(lacking.map(({ name }) => name)).toEqual([]);
  });

  test("each have a row in the table of keys and rights, if they take keys", () => {
    const rows = casesOf("ACL SETUSER").filter(({ file }) => file.includes("/pairs/"));
    const withKeys = commands.filter(({ takesKeys }) => takesKeys).map(({ name }) => name);
    expect(withKeys.length).toBeGreaterThan(180);
    expect(withKeys.filter((command) => !rows.some(({ name }) => name.startsWith(`${command} `)))).toEqual(
      [],
    );
  });
});

describe("what is left out", () => {
  test("has a reason", () => {
    expect(leftOut.filter(({ reason }) => !reason?.match(/\w/))).toEqual([]);
  });

  test("is a command", async () => {
    const listed = (await commandsOf("redis-8")).map(({ name }) => name);
    expect(leftOutNames.filter((name) => !listed.includes(name))).toEqual([]);
  });

  test("has no cases", () => {
    expect(suite.stages.filter(({ name }) => leftOutNames.includes(name))).toEqual([]);
  });
});

test("every stage is in one of the groups", () => {
  expect(suite.stages.filter(({ extension }) => extension === "base").map(({ name }) => name)).toEqual([]);
});

test("each change in the history names a case", () => {
  const history: Record<string, { changed?: Record<string, string[]> }> = parse(
    fs.readFileSync(path.join(packageRoot, "stages/history.yml"), "utf8"),
  );
  const changes = Object.values(history).flatMap(({ changed = {} }) => Object.entries(changed));
  const isIn = (stageNames: string, part: string) =>
    suite.stages.some(
      ({ name, cases }) =>
        stageNames.split("|").includes(name) && cases.some((each) => each.name.includes(part)),
    );
  expect(changes.length).toBeGreaterThan(20);
  expect(changes.flatMap(([names, parts]) => parts.filter((part) => !isIn(names, part)))).toEqual([]);
});
