import path from "node:path";
import { expect, test } from "vitest";
import { readCompiled } from "../../../src/suite/compiled.js";
import { withRealServer } from "../../support/real-server.js";
import { filesThatCatch, filesThatFail, type Slip } from "./slips.js";

const cases = readCompiled("compat")!.stages.flatMap(({ name, cases }) =>
  cases.filter(({ file }) => file.includes("/edges/")).map((each) => ({ ...each, command: name })),
);

const slips: Record<string, Slip> = {
  "indexes.yml": ["substr", /^(SUBSTR key \S+) -3$/, "$1 -2"],
  "counts.yml": ["geosearchstore", /^(GEOSEARCHSTORE .* COUNT) 3 /, "$1 2 "],
  "numbers.yml": ["geosearchstore", /^(GEOSEARCHSTORE .*) 180\.0+1 /, "$1 180 "],
  "names.yml": ["geosearchstore", /^(GEOSEARCHSTORE .* FROMMEMBER) ASC /, "$1 "],
  "bounds.yml": [
    "xsetid",
    /^(XSETID key) 0-18446744073709551616$/,
    "$1 18446744073709551615-18446744073709551615",
  ],
  "options.yml": ["xsetid", /^(XSETID .*) MAXDELETEDID$/, "$1"],
  "streams.yml": ["xsetid", /^(XSETID .* ENTRIESADDED) 3 /, "$1 2 "],
  "keywords.yml": ["bitpos", /^(BITPOS .* BYTE)Z$/, "$1"],
  "members.yml": ["bitpos", /^(BITPOS .*) 19 BIT$/, "$1 20 BIT"],
  "draws.yml": ["zrandmember", /^(ZRANDMEMBER key 9) WITHSCORES$/, "$1"],
};

/** Redis 7.0.12 has faults that 7.2 mended. */
const unmended = { "command-tips.yml": "command-info", "extremes.yml": "pfmerge" };

test("every file of edges has a fault", () => {
  expect(new Set(Object.keys({ ...slips, ...unmended }))).toEqual(
    new Set(cases.map(({ file }) => path.basename(file))),
  );
});

test("each table catches a server that is wrong at one edge", async () => {
  const failed = await filesThatCatch("edges", Object.values(slips));
  expect(failed).toEqual(expect.arrayContaining(Object.keys(slips)));
});

test("Redis 7.0 fails what 7.2 mended", async () => {
  const server = ["fixtures/real/redis-7.0", "--profile", "redis-7.2"];
  expect(await filesThatFail("edges", server, Object.values(unmended))).toEqual(
    expect.arrayContaining(Object.keys(unmended)),
  );
});

type Described = { token?: string; type?: string; arguments?: unknown[]; subcommands?: unknown[] };

const pairsOf = (flat: unknown[] = []) =>
  flat.flatMap((name, i) => (i % 2 ? [] : [[name as string, flat[i + 1]] as const]));

/** The keywords that a value must follow, in a command's or an argument's entry of COMMAND DOCS. */
function optionsOf(entry: unknown): string[] {
  const { token, type, arguments: parts = [] }: Described = Object.fromEntries(pairsOf(entry as unknown[]));
  return [...(token && type !== "pure-token" ? [token] : []), ...parts.flatMap(optionsOf)];
}

const commandsIn = (docs: unknown[] | undefined): (readonly [string, unknown])[] =>
  pairsOf(docs).flatMap(([name, entry]) => [
    [name.toUpperCase().replace("|", " "), entry] as const,
    ...commandsIn((Object.fromEntries(pairsOf(entry as unknown[])) as Described).subcommands),
  ]);

test("every option that takes a value is tried without it", async () => {
  const docs = await withRealServer("redis-8", {}, (client) => client.call("COMMAND", "DOCS"));
  const options = commandsIn(docs as unknown[]).flatMap(([command, entry]) =>
    optionsOf(entry).map((option) => ({ command, option })),
  );
  const isTried = ({ command, option }: (typeof options)[number]) =>
    cases.some(
      (each) =>
        each.command === command &&
        each.file.endsWith("options.yml") &&
        JSON.stringify(each.steps).includes(`"${option}"]`),
    );
  // Modules and clusters are outside this suite, and Redis accepts the last two without a value.
  const exempt = /^(V|MODULE|CLUSTER|TRIMSLOTS|LOLWUT VERSION|MIGRATE KEYS)/;
  const lacking = options.filter((each) => !exempt.test(`${each.command} ${each.option}`) && !isTried(each));
  expect(options.length).toBeGreaterThan(200);
  expect(lacking.map(({ command, option }) => `${command} ${option}`)).toEqual([]);
});
