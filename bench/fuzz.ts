/**
 * usage: tsx bench/fuzz.ts [speed | agreement [SERVER] | faults [FAULT...]]
 *   speed      compared commands a second against redis-benchmark, and memory over a run ten times as long
 *   agreement  a million commands between two copies of one server, on each of five seeds
 *   faults     how soon each faulty server is found out, and how short the finding is
 */
import path from "node:path";
import v8 from "node:v8";
import vm from "node:vm";
import { execa } from "execa";
import { base } from "../fixtures/faulty/faults/base.js";
import { geospatial } from "../fixtures/faulty/faults/geospatial.js";
import { lists } from "../fixtures/faulty/faults/lists.js";
import { optimisticLocking } from "../fixtures/faulty/faults/optimistic-locking.js";
import { sortedSets } from "../fixtures/faulty/faults/sorted-sets.js";
import { streams } from "../fixtures/faulty/faults/streams.js";
import { transactions } from "../fixtures/faulty/faults/transactions.js";
import { program } from "../scripts/programs.js";
import type { Tally } from "../src/fuzz/campaign.js";
import { fits } from "../src/fuzz/expectation.js";
import type { Finding } from "../src/fuzz/finding.js";
import { type FuzzOptions, fuzz } from "../src/fuzz/fuzz.js";
import { type Host, Peer, patienceMs } from "../src/fuzz/peer.js";
import { withServers } from "../src/fuzz/servers.js";

import { stringOf } from "../src/resp/reply.js";
import type { Target } from "../src/schedule/target.js";
import { packageRoot } from "../src/text/package-root.js";

const fixture = (name: string): Target => ({ directory: path.join(packageRoot, "fixtures", name) });
const redis = fixture("real/redis-7.0");
const { signal } = new AbortController();

const withPair = <Result>(
  candidate: Target,
  reference: Target,
  use: (hosts: Pick<FuzzOptions, "candidate" | "reference">) => Promise<Result>,
): Promise<Result> => withServers({ candidate, reference, sandbox: false, signal }, use);

/** Prints a result, and fails the benchmark if it misses its target. */
function report(isMet: boolean, line: string): void {
  console.log(`${isMet ? "✓" : "✗"} ${line}`);
  if (!isMet) process.exitCode = 1;
}

async function pipelinedRate(host: Host): Promise<number> {
  const connection = await host.connect();
  const info = await connection?.ask(["INFO", "server"], patienceMs.generous);
  connection?.close();
  const port = /tcp_port:(\d+)/.exec((info && stringOf(info)) ?? "")?.[1];
  if (!port) throw new Error("The reference did not give its port.");
  const { stdout } = await execa(program("redis-benchmark"), [
    "-p",
    port,
    ..."-P 16 -n 1000000 -t set,get --csv".split(" "),
  ]);
  const rates = stdout
    .split("\n")
    .slice(1)
    .map((row) => Number(JSON.parse(`[${row}]`)[1]));
  return rates.reduce((sum, rate) => sum + rate) / rates.length;
}

function liveMegabytes(): number {
  v8.setFlagsFromString("--expose-gc");
  vm.runInNewContext("gc")();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}

async function speed(): Promise<void> {
  const short = 50_000;
  await withPair(redis, redis, async (hosts) => {
    const floor = await pipelinedRate(hosts.reference);
    let startedAt = 0;
    let early: number | undefined;
    let late = 0;
    const { compared } = await fuzz({
      ...hosts,
      seed: 1,
      onStart: () => (startedAt = performance.now()),
      isOver({ compared }) {
        if (compared >= short) early ??= liveMegabytes();
        if (compared >= 10 * short) late = liveMegabytes();
        return late > 0;
      },
    });
    const rate = compared / ((performance.now() - startedAt) / 1000);
    report(
      rate >= floor / 20,
      `fuzz compares ${Math.round(rate)} commands/s, 1/${(floor / rate).toFixed(1)} of the ${Math.round(floor)} of redis-benchmark -P 16 (target: 1/20)`,
    );
    report(
      late <= 1.2 * (early ?? 0),
      `fuzz holds ${early?.toFixed(1)} MB after ${short} commands and ${late.toFixed(1)} MB after ten times as many (target: 1.2 times)`,
    );
  });
}

async function agreement([name = "redis-7.0"]: string[]): Promise<void> {
  const server = fixture(`real/${name}`);
  for (const seed of [1, 2, 3, 4, 5]) {
    const isOver = ({ compared }: Tally): boolean => compared >= 1_000_000;
    const { findings, compared, unconfirmed, abandoned } = await withPair(server, server, (hosts) =>
      fuzz({ ...hosts, seed, isOver }),
    );
    const names = [...findings.values()].map((finding) => `\n    ${finding.name}`).join("");
    report(
      findings.size === 0,
      `${name}, seed ${seed}: ${findings.size} findings in ${compared} commands (${unconfirmed} unconfirmed, ${abandoned} abandoned)${names}`,
    );
  }
}

/** The faulty servers share the example server's own gaps. A finding is the fault's if the example passes it. */
async function passes(example: Peer, { steps, protocol, pipelined }: Finding): Promise<boolean> {
  const manner = { protocol, pipelined, patienceMs: patienceMs.usual };
  await example.send([{ name: "FLUSHALL", command: ["FLUSHALL"] }], manner);
  const { frames } = await example.send(
    steps.map(({ call }) => call),
    manner,
  );
  example.hangUp();
  return steps.every(
    ({ expectation }, index) => frames[index] && fits(expectation, frames[index].reply, protocol),
  );
}

async function hunt(fault: string, example: Peer): Promise<void> {
  const candidate = { directory: packageRoot, command: `fixtures/faulty/run.sh ${fault}` };
  let startedAt = 0;
  let verdicts: Promise<unknown> = Promise.resolve();
  let found: { finding: Finding; seconds: number } | undefined;
  const elapsed = (): number => (performance.now() - startedAt) / 1000;
  await withPair(candidate, redis, (hosts) => {
    startedAt = performance.now();
    return fuzz({
      ...hosts,
      seed: 1,
      isOver: () => found !== undefined || elapsed() > 30,
      onFinding(finding) {
        const seconds = elapsed();
        verdicts = verdicts.then(async () => {
          if (await passes(example, finding)) found ??= { finding, seconds };
        });
      },
    });
  });
  await verdicts;
  if (!found) return report(false, `${fault}: not found in 30 s`);
  const { finding, seconds } = found;
  report(
    finding.steps.length <= 5 && seconds <= 30,
    `${fault}: ${seconds.toFixed(1)} s, ${finding.steps.length} commands: ${finding.name}`,
  );
}

/** These show only in start-up, in how bytes are cut, among many clients, or as time passes. */
const beyondPlainReplies = [
  ...[
    "wrong-port",
    "exits-when-a-client-leaves",
    "sixteen-clients-at-most",
    "one-read-per-command",
    "silent",
  ],
  ...[
    "blpop-newest-waiter-first",
    "blpop-serves-departed-client",
    "block-zero-times-out",
    "xread-gives-up-early",
  ],
];

const plainFaults = [base, lists, sortedSets, streams, transactions, optimisticLocking, geospatial]
  .flatMap((group) => group.map(({ name }) => name))
  .filter((name) => !beyondPlainReplies.includes(name));

const faults = (names: string[]): Promise<void> =>
  withPair(fixture("example-server"), redis, async ({ candidate }) => {
    const example = new Peer(candidate);
    for (const fault of names.length > 0 ? names : plainFaults) await hunt(fault, example);
  });

const parts: Record<string, (args: string[]) => Promise<void>> = { speed, agreement, faults };
const [part = "speed", ...args] = process.argv.slice(2);
const measure = parts[part];
if (!measure) throw new Error(`Choose from ${Object.keys(parts).join(", ")}.`);
await measure(args);
