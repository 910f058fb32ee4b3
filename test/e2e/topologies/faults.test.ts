import { expect, test, vi } from "vitest";
import { loadSuite } from "../../../src/suite/load.js";
import { run } from "../../support/cli.js";
import { program } from "../../support/programs.js";
import {
  losingLogEnd,
  mixingUp,
  naiveProxy,
  nutcrackerWith,
  patched,
  withFlags,
  withSentinelFile,
} from "./wrong-servers.js";

// Most of a case is waiting, so they run side by side.
vi.setConfig({ maxConcurrency: 8 });

/** A wrong server, a case of the stage that it must fail, and what that failure must say. */
type Fault = [server: () => string, caseText: string, says: RegExp, timeScale?: number];

/** A replica counts a command that it does not know as received. */
const dropsWrites = '--rename-command RPUSH ""';
/** Two entries of the CRC16 table, and the same with a slip. */
const crcTable = ["\x53\x36\x72\x26", "\x53\x36\x73\x26"] as const;
const byName = "s/127.0.0.1/localhost/; 1i sentinel resolve-hostnames yes\\nsentinel announce-hostnames yes";
const ejects = "auto_eject_hosts: true\n  server_failure_limit: 1\n  server_retry_timeout: 600000";

const onReplicas = "*--replicaof*";
const noPsync = '--rename-command PSYNC ""';
/** Takes an absolute time for a relative one. */
const lengthensLifetimes = '--rename-command PEXPIREAT "" --rename-command PEXPIRE PEXPIREAT';

const faults: Record<string, Fault> = {
  "replication-min-replicas": [() => withFlags("--min-replicas-max-lag 3600"), "keeps up", /but silent/, 0.3],
  "replication-fan-out": [
    () => withFlags(dropsWrites, "*/replica2*"),
    "every type",
    /replica2 has other data.* "list" is missing/,
    0.3,
  ],
  "replication-chain": [
    () => withFlags(`${noPsync} --rename-command SYNC ""`, "*/middle*"),
    "old data",
    /master_link_status:down/,
    0.3,
  ],
  "replication-info": [() => withFlags("--replica-announce-port 1"), "lists", /ROLE returned/, 0.3],
  "replication-full-sync": [
    () => withFlags(dropsWrites, onReplicas),
    "exactly once",
    /"journal" has nothing as item/,
    0.3,
  ],
  "replication-diskless": [() => withFlags("--repl-diskless-sync no"), "alive", /must come after \$EOF/],
  "replication-partial-resync": [() => withFlags(noPsync), "middle of a command", /sync_full:2/],
  "replication-backlog": [() => withFlags("--repl-backlog-size 1mb"), "missed more", /sync_full:1/],
  "replication-expiry": [
    () => withFlags(lengthensLifetimes, onReplicas),
    "slow link",
    /"expire" has the expiry time/,
    0.3,
  ],
  "replication-effects": [() => patched("\0SREM\0", "\0SPOP\0"), "SPOP", /The set "set"/, 0.3],
  "replication-transactions": [
    () => withFlags('--rename-command MULTI ""', onReplicas),
    "half a transaction",
    /until its EXEC/,
  ],
  "replication-read-only": [() => withFlags("--replica-read-only no"), "refuses", /READONLY/],
  "replication-writable": [() => mixingUp("PEXPIRE", "EXPIRE"), "its own keys", /DBSIZE returned/, 0.3],
  "replication-limits": [() => withFlags("--replica-ignore-maxmemory no"), "maxmemory", /however full/, 0.3],
  "replication-waiting-clients": [() => patched("-UNBLOCKED", "-ERR WOKEN"), "lets go", /ERR WOKEN/],
  "replication-stale-data": [() => withFlags("--replica-serve-stale-data yes"), "MASTERDOWN", /MASTERDOWN/],
  "replication-auth": [() => withFlags("--masteruser default"), "masteruser", /master_link_status:down/, 0.3],
  "replication-announce": [() => withFlags("--replica-announce-ip 127.0.0.1"), "address", /ip-address/],
  "replication-wait": [() => withFlags(dropsWrites, onReplicas), "outlives", /LRANGE returned/],
  "replication-promotion": [
    () => patched("master_replid2:", "master_replid3:"),
    "SLAVEOF NO ONE",
    /master_replid2/,
  ],
  "replication-failover": [() => withFlags(dropsWrites, onReplicas), "under load", /and are lost/],
  "replication-mixed": [
    () => withFlags('--rename-command LMOVE ""'),
    "replica of real Redis",
    /replica has other data.* "list" has/,
    0.3,
  ],

  "persistence-save": [() => mixingUp("SAVE", "UNWATCH"), "every type", /is missing/],
  "persistence-bgsave": [() => withFlags('--dbfilename "$(mktemp -u XXXXXX)"'), "every type", /is missing/],
  "persistence-redis-files": [
    () => withFlags("--dbfilename other.rdb"),
    "a file with hashes loads",
    /HGETALL returned/,
  ],
  "persistence-older-files": [() => withFlags("--appendfilename other.aof"), "single file", /RPUSH returned/],
  "persistence-failed-save": [() => withFlags("--stop-writes-on-bgsave-error no"), "fails", /MISCONF/, 0.3],
  "persistence-aof": [() => withFlags(lengthensLifetimes), "every type", /has the expiry time/],
  "persistence-aof-kill": [losingLogEnd, "SIGKILL", /and are lost/],
  "persistence-aof-truncated": [() => withFlags("--aof-load-truncated no"), "half a command", /exit/],
  "persistence-aof-rewrite": [losingLogEnd, "SIGKILL after", /and are lost/],
  "persistence-aof-commands": [() => mixingUp("HMSET", "HMGET"), "every type", /"hash" is missing/],
  "persistence-dump-restore": [() => patched("\0absttl\0", "\0absxxx\0"), "every type", /RESTORE returned/],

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
  "sentinel-settings": [
    () => withSentinelFile("/parallel-syncs/d"),
    "a crash (sentinel role)",
    /parallel-syncs/,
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
  "cluster-waiting-clients": [() => patched("\nsunsubscribe", "\nxunsubscribe"), "told", /xunsubscribe/],
  "cluster-reset": [
    () => withFlags('--cluster-config-file "$(mktemp -u XXXXXX)"'),
    "a hard one",
    /MYID: \$newId/,
  ],
  "cluster-readonly": [() => mixingUp("READONLY", "READWRITE"), "READONLY", /GET returned .*MOVED 3300/],

  "proxy-outage": [() => nutcrackerWith("timeout: 1500", ""), "frozen", /No reply to GET/, 0.5],
  "proxy-recovery": [() => nutcrackerWith("auto_eject_hosts: false", ejects), "restarted", /GET returned/],
  "proxy-placement": [() => nutcrackerWith("modula", "random"), "one backend", /looked for on another/],
  "proxy-hash-tags": [() => nutcrackerWith('hash_tag: "{}"', ""), "tag", /SMEMBERS returned/],
  "proxy-order": [naiveProxy, "slow one", /backend1 is paused/],
  "proxy-split": [naiveProxy, "MSET", /MGET returned/],

  "clients-hello": [
    () => withFlags('--rename-command HELLO ""'),
    "node-redis connects",
    /unknown command 'HELLO'/,
  ],
  "clients-resp2": [() => withFlags("--databases 1"), "Jedis connects in RESP2", /SELECT returned/],
  "clients-fallback": [() => patched("-NOPROTO", "-ERR BAD"), "ioredis falls back from HELLO 4", /ERR BAD/],
  "clients-ready": [() => patched("loading:%d", "loading=%d"), "what it is (RESP3)", /"loading:"/],
  "clients-roles": [() => withFlags("--replica-read-only no"), "finds the replica", /READONLY/],
  "clients-pipelines": [() => patched("-NOSCRIPT", "-ERR NONE"), "script", /EVALSHA returned/],
  "clients-transactions": [() => patched("-EXECABORT", "-ERR ABORT"), "behind it (RESP3)", /EXEC returned/],
  "clients-resubscribe": [() => mixingUp("PUBLISH", "SPUBLISH"), "ioredis", /PUBLISH returned .* 0/],
};

test("every stage of these suites has a fault", async () => {
  const slugs = (await loadSuite("topologies")).stages.map(({ slug }) => slug);
  expect(Object.keys(faults).sort()).toEqual(slugs.sort());
});

test.concurrent.for(Object.entries(faults))(
  "%s fails its wrong server, for the right reason",
  async ([stage, [server, caseText, says, timeScale = 1]], { expect }) => {
    const selection = ["--suite", stage.split("-")[0]!, "--stage", stage, "--case", caseText];
    const settings = ["--reference", program("redis-8"), "--seed", "1", "--time-scale", `${timeScale}`];
    const { cases, failures, stdout } = await run([server(), ...selection, ...settings]);
    const told = failures.flatMap(({ message, step, hints = [] }) => [message, step, ...hints]).join("\n");

    expect(
      cases.map(({ status }) => status),
      stdout,
    ).toEqual(["failed"]);
    expect(told).toMatch(says);
  },
);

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
