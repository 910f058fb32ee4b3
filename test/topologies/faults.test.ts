import pLimit from "p-limit";
import { expect, test } from "vitest";
import { loadSuite } from "../../src/suite/load.js";
import { run } from "../support/cli.js";
import { program } from "../support/programs.js";
import {
  mixingUp,
  naiveProxy,
  nutcrackerWith,
  patched,
  withFlags,
  withSentinelFile,
} from "./wrong-servers.js";

/** A wrong server, a case of the stage that it must fail, and what that failure must say. */
type Fault = [server: () => string, caseText: string, says: RegExp, timeScale?: number];

/** A replica counts a command that it does not know as received. */
const dropsWrites = '--rename-command RPUSH ""';
/** Two entries of the CRC16 table, and the same with a slip. */
const crcTable = ["\x53\x36\x72\x26", "\x53\x36\x73\x26"] as const;
const byName = "s/127.0.0.1/localhost/; 1i sentinel resolve-hostnames yes\\nsentinel announce-hostnames yes";
const ejects = "auto_eject_hosts: true\n  server_failure_limit: 1\n  server_retry_timeout: 600000";

const faults: Record<string, Fault> = {
  "sentinel-rejoin": [
    () => withFlags('--rename-command SLAVEOF "" --rename-command REPLICAOF ""', "*/master"),
    "(data role)",
    /ROLE returned .*"master"/,
    0.5,
  ],
  "sentinel-discovery": [
    () => withFlags("--replica-announced no", "*/latecomer*"),
    "(data role)",
    /SENTINEL REPLICAS \$name:$/m,
    0.5,
  ],
  "sentinel-failover": [
    () => withFlags(dropsWrites, "*--replicaof*"),
    "dead master (data role)",
    /WAIT had counted both/,
  ],
  "sentinel-quorum": [() => withSentinelFile("1s/2$/1/"), "the quorum (sentinel role)", /o_down/],
  "sentinel-priority": [
    () => patched("slave_pr", "slave_xx", "*--sentinel*"),
    "wins (sentinel role)",
    /lower number is the better/,
  ],
  "sentinel-address": [() => withSentinelFile(byName), "(sentinel role) (RESP3)", /"localhost"/],

  "cluster-failover": [() => withFlags("--cluster-require-full-coverage no"), "is down", /CLUSTERDOWN/, 0.5],
  "cluster-map": [() => patched("myself,", "itself,"), "CLUSTER NODES", /A line is id/],
  "cluster-moved": [
    () => withFlags("--cluster-preferred-endpoint-type unknown-endpoint"),
    "own slots",
    /-MOVED 0 :\d+/,
  ],
  "cluster-keyslot": [() => patched(...crcTable), "checksum", /KEYSLOT/],
  "cluster-crossslot": [() => patched("-CROSSSLOT", "-ERR SLOTS"), "refused", /MSET returned .*ERR SLOTS/],
  "cluster-migration": [() => mixingUp("ASKING", "READWRITE"), "moves", /GET returned .*MOVED 3300/],
  "cluster-readonly": [() => mixingUp("READONLY", "READWRITE"), "READONLY", /GET returned .*MOVED 3300/],

  "proxy-outage": [() => nutcrackerWith("timeout: 1500", ""), "frozen", /No reply to GET/, 0.5],
  "proxy-recovery": [() => nutcrackerWith("auto_eject_hosts: false", ejects), "restarted", /GET returned/],
  "proxy-placement": [() => nutcrackerWith("modula", "random"), "one backend", /looked for on another/],
  "proxy-hash-tags": [() => nutcrackerWith('hash_tag: "{}"', ""), "tag", /SMEMBERS returned/],
  "proxy-order": [naiveProxy, "slow one", /backend1 is paused/],
  "proxy-split": [naiveProxy, "MSET", /MGET returned/],

  "clients-hello": [() => withFlags('--rename-command HELLO ""'), "node-redis", /unknown command 'HELLO'/],
  "clients-resp2": [() => withFlags("--databases 1"), "Jedis", /SELECT returned/],
  "clients-fallback": [() => patched("-NOPROTO", "-ERR BAD"), "ioredis falls back from HELLO 4", /ERR BAD/],
  "clients-ready": [() => patched("loading:%d", "loading=%d"), "what it is (RESP3)", /"loading:"/],
  "clients-roles": [() => withFlags("--replica-read-only no"), "finds the replica", /READONLY/],
  "clients-pipelines": [() => patched("-NOSCRIPT", "-ERR NONE"), "script", /EVALSHA returned/],
  "clients-transactions": [() => patched("-EXECABORT", "-ERR ABORT"), "behind it (RESP3)", /EXEC returned/],
  "clients-resubscribe": [() => mixingUp("PUBLISH", "SPUBLISH"), "ioredis", /PUBLISH returned .* 0/],
};

test("every stage of these suites has a fault", async () => {
  const suites = await Promise.all(["sentinel", "cluster", "proxy", "clients"].map(loadSuite));
  const slugs = suites.flatMap(({ stages }) => stages.map(({ slug }) => slug));
  expect(Object.keys(faults).sort()).toEqual(slugs.sort());
});

test("each fault fails its stage, for its own reason", async () => {
  // Most of a case is waiting, so they run side by side.
  await pLimit(8).map(Object.entries(faults), async ([stage, [server, caseText, says, timeScale = 1]]) => {
    const { cases, failures, stdout } = await run([
      ...[server(), "--suite", stage.split("-")[0]!, "--stage", stage, "--case", caseText],
      ...["--reference", program("redis-8"), "--seed", "1", "--time-scale", `${timeScale}`],
    ]);
    const told = failures.flatMap(({ message, step, hints = [] }) => [message, step, ...hints]).join("\n");
    expect
      .soft(
        cases.map(({ status }) => status),
        `${stage}\n${stdout}`,
      )
      .toEqual(["failed"]);
    expect.soft(told, stage).toMatch(says);
  });
}, 400_000);

test("a failure shows what was said to the nodes, and what each logged, in the order of time", async () => {
  const server = mixingUp("READONLY", "READWRITE");
  const { stdout } = await run([server, "--suite", "cluster", "--stage", "cluster-readonly", "--verbose"]);
  const lines = [...stdout.matchAll(/^ +(\d+) ms {2}(\w+) +([→←│·]) (.*)/gm)];
  const times = lines.map(([, ms]) => Number(ms));
  expect(times).toEqual(times.toSorted((a, b) => a - b));
  for (const node of ["m1", "m2", "m3", "replica"]) {
    const signs = lines.filter((line) => line[2] === node).map((line) => line[3]);
    expect(new Set(signs), node).toEqual(new Set("→←│·"));
  }
});
