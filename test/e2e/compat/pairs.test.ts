import path from "node:path";
import { expect, test } from "vitest";
import { readCompiled } from "../../../src/suite/compiled.js";
import { run } from "../../support/cli.js";
import { mixingUp, patched, withFlags } from "../topologies/wrong-servers.js";

/** Redis 7.0.12 has faults that later versions mended. */
const unmended = () => "fixtures/real/redis-7.0";

/** For each file: a wrong server, the stage and the case that it must fail, and what that failure must say. */
const faults: Record<string, [server: () => string, stage: string, caseText: string, says: RegExp]> = {
  "blocking.yml": [unmended, "blpop", "loses its right", /\["key", "a"\]/],
  "command-keys.yml": [unmended, "acl-setuser", "SORT_RO r LIMIT", /SORT_RO returned/],
  "rights.yml": [unmended, "acl-setuser", "the key rule %~a", /\+OK, but an error/],
  "lua-values.yml": [
    () => patched("verbatim_string", "verbatim_strong"),
    "eval",
    "format = 'mkd'",
    /EVAL returned/,
  ],
  "monitor.yml": [() => patched("(redacted)", "secret    "), "monitor", "AUTH2", /contains .*redacted/],
  "scripts.yml": [() => mixingUp("EVAL_RO", "EVAL"), "eval_ro", "have to repeat", /EVAL_RO returned/],
  "tracking.yml": [
    () => mixingUp("STRLEN", "DEL"),
    "client-tracking",
    "a function tracks",
    /No message came/,
  ],
  "queued-options.yml": [
    () => mixingUp("ZREVRANGEBYLEX", "ZRANGEBYLEX"),
    "zrevrangebylex",
    "each option holds inside",
    /EXEC returned/,
  ],
  "typed-options.yml": [
    () => mixingUp("ZPOPMIN", "ZPOPMAX"),
    "zpopmin",
    "sent in a transaction",
    /EXEC returned/,
  ],
  "blocking-options.yml": [() => mixingUp("BRPOP", "BLPOP"), "brpop", "when it is woken", /"a" as item 2/],
  "tracking-modes.yml": [
    () => mixingUp("EXISTS", "DEL"),
    "client-tracking",
    "OPTIN and NOLOOP, the client itself",
    /No message came/,
  ],
  "script-commands.yml": [
    () => mixingUp("EVALSHA_RO", "EVALSHA"),
    "evalsha_ro",
    "through pcall",
    /EVALSHA_RO returned/,
  ],
  "acl-rules.yml": [
    () => withFlags("--acllog-max-len 4"),
    "acl-log",
    "only like refusals",
    /^ACL returned the array/,
  ],
  "events.yml": [
    () => mixingUp("BZPOPMAX", "BZPOPMIN"),
    "keyspace-notifications",
    "woken BZPOPMAX",
    /zpopmin/,
  ],
  "connection-state.yml": [
    () => mixingUp("PUNSUBSCRIBE", "UNSUBSCRIBE"),
    "punsubscribe",
    "while SUBSCRIBE holds",
    /"unsubscribe"/,
  ],
  "clients.yml": [
    () => patched("-ERR max number", "+ERR max number"),
    "client-limits",
    "lower",
    /max number/,
  ],
  "failed-save.yml": [() => patched("-MISCONF", "-ERR BAD"), "bgsave", "MISCONF", /ERR BAD/],
  "memory.yml": [
    () => patched("\0evicted\0", "\0expired\0"),
    "eviction",
    "ttl evicts from",
    /No message came/,
  ],
};

const cases = readCompiled("compat")!
  .stages.flatMap((stage) => stage.cases)
  .filter(({ file }) => /\/(pairs|limits)\//.test(file));

test("every file of pairs and limits has a fault", () => {
  expect(new Set(Object.keys(faults))).toEqual(new Set(cases.map(({ file }) => path.basename(file))));
});

test.each(Object.entries(faults))("%s fails its wrong server", async (file, [server, stage, text, says]) => {
  const selection = ["--suite", "compat", "--stage", stage, "--case", text, "--profile", "redis-7.2"];
  const { failures, stdout } = await run([server(), ...selection, "--time-scale", "0.3"]);
  expect(failures[0]?.message, stdout).toMatch(says);
  expect(cases.some((each) => each.name.includes(text) && path.basename(each.file) === file)).toBe(true);
});
