import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import v8 from "node:v8";
import vm from "node:vm";
import { execa } from "execa";
import { program } from "../scripts/programs.js";
import { type Host, patienceMs } from "../src/features/fuzz/batch-client.js";
import { fuzz, type Hosts } from "../src/features/fuzz/fuzz.js";
import { fuzzRaces } from "../src/features/fuzz/modes/races.js";
import { fuzzReplay } from "../src/features/fuzz/modes/replay.js";
import { withServers } from "../src/features/fuzz/servers.js";
import type { Tally } from "../src/features/fuzz/tally.js";
import { stringOf } from "../src/protocol/resp/reply.js";
import type { Summary } from "../src/results/results.js";
import type { Target } from "../src/server/target.js";
import { packageRoot } from "../src/util/package-root.js";
import { report, respcheck } from "./measure.js";

export const fixtureTarget = (name: string): Target => ({
  directory: path.join(packageRoot, "fixtures", name),
});
export const redis = fixtureTarget("real/redis-7.0");
const { signal } = new AbortController();

export const withPair = <Result>(
  candidate: Target,
  reference: Target,
  use: (hosts: Hosts) => Promise<Result>,
): Promise<Result> => withServers({ candidate, reference, sandbox: false, signal }, use);

export async function pipelinedRate(host: Host, requests = 1_000_000): Promise<number> {
  const connection = await host.connect();
  const info = await connection?.ask(["INFO", "server"], patienceMs.generous);
  connection?.close();
  const port = /tcp_port:(\d+)/.exec((info && stringOf(info)) ?? "")?.[1];
  if (!port) throw new Error("The server did not give its port.");
  const { stdout } = await execa(program("redis-benchmark"), [
    "-p",
    port,
    ...`-P 16 -n ${requests} -t set,get --csv`.split(" "),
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

/** The built command line is a good deal faster than its source under tsx. */
export async function comparedRate(length = 60, candidate?: string[]): Promise<number> {
  const out = fs.mkdtempSync(path.join(os.tmpdir(), "bench-fuzz-"));
  const server = `${program("redis-7.0")} --save ''`;
  const servers = [...(candidate ?? ["--command", server]), "--reference", server, "--seconds", `${length}`];
  const { stdout } = await respcheck(["fuzz", ...servers, "--seed", "1", "--out", out], !candidate).finally(
    () => fs.rmSync(out, { recursive: true }),
  );
  const [, commands = "", seconds] = /([\d,]+) compared commands and ([\d.]+) s/.exec(stdout) ?? [];
  return Number(commands.replaceAll(",", "")) / Number(seconds);
}

export async function fuzzSpeed(): Promise<void> {
  const short = 50_000;
  await withPair(redis, redis, async (hosts) => {
    const [floor, rate] = [await pipelinedRate(hosts.reference), await comparedRate()];
    report(
      rate >= floor / 20,
      `Fuzzing: ${Math.round(rate)} commands/s, 1/${(floor / rate).toFixed(1)} of redis-benchmark -P 16 (${Math.round(floor)}); the target is 1/20`,
    );
    let early: number | undefined;
    let late = 0;
    await fuzz({
      ...hosts,
      seed: 1,
      isOver({ compared }) {
        if (compared >= short) early ??= liveMegabytes();
        if (compared >= 10 * short) late = liveMegabytes();
        return late > 0;
      },
    });
    report(
      late <= 1.2 * (early ?? 0),
      `Fuzzing holds ${early?.toFixed(1)} MB after ${short} commands and ${late.toFixed(1)} MB after ten times as many; the target is 1.2 times`,
    );
  });
}

export async function fuzzAgreement(): Promise<void> {
  for (const seed of [1, 2, 3, 4, 5]) {
    const isOver = ({ compared }: Tally): boolean => compared >= 1_000_000;
    const { findings, compared, unconfirmed, abandoned } = await withPair(redis, redis, (hosts) =>
      fuzz({ ...hosts, seed, isOver }),
    );
    const names = [...findings.values()].map((finding) => `\n    ${finding.name}`).join("");
    report(
      findings.size === 0,
      `Redis against Redis, seed ${seed}: ${findings.size} findings in ${compared} commands (${unconfirmed} unconfirmed, ${abandoned} abandoned)${names}`,
    );
  }
}

/** A minute on each of five seeds, since what a seed meets first decides how far it gets. */
export async function fuzzKvrocks(): Promise<void> {
  const [candidate, reference] = [["fixtures/real/kvrocks"], ["--command", program("redis-7.0")]];
  for (const seed of ["1", "2", "3", "4", "5"]) {
    const out = fs.mkdtempSync(path.join(os.tmpdir(), "bench-fuzz-"));
    async function summaryOn(server: string[]): Promise<Summary> {
      const { stdout } = await respcheck(["run", ...server, "--suite", out, "--report", "json=-"], false);
      return JSON.parse(stdout).summary;
    }
    try {
      const args = [...candidate, "--reference", program("redis-7.0"), "--seed", seed, "--out", out];
      await respcheck(["fuzz", ...args], false);
      const found = fs.readdirSync(out).length - 1;
      const [{ passed }, { failed }] = [await summaryOn(reference), await summaryOn(candidate)];
      report(
        found >= 40 && passed === found && failed === found,
        `Kvrocks, seed ${seed}: ${found} findings, of which ${passed} pass on Redis and ${failed} fail on Kvrocks; the target is 40`,
      );
    } finally {
      fs.rmSync(out, { recursive: true });
    }
  }
}

/** Each server is its own reference, for its list of commands. COUNT=N ends each run sooner. */
export async function fuzzSelfAgreement(): Promise<void> {
  const count = Number(process.env.COUNT ?? 1_000_000);
  for (const name of ["redis-7.2", "redis-8", "valkey"]) {
    for (const mode of [fuzzRaces, fuzzReplay]) {
      const server = fixtureTarget(`real/${name}`);
      const began = performance.now();
      const { findings, compared, unit, covered, wanted, unconfirmed } = await mode({
        ...{ candidate: server, reference: server, sandbox: false, signal },
        seed: Number(process.env.SEED ?? 1),
        isOver: (tally) => tally.compared >= count,
        graceMs: 60_000,
      });
      const seconds = Math.round((performance.now() - began) / 1000);
      const found = [...findings.values()].flatMap(({ message, sent }) => [message, ...sent]);
      report(
        findings.size === 0 && compared >= count,
        [
          `${name}: ${findings.size} findings in ${compared} ${unit} and ${seconds} s, covering ${covered.size} of ${wanted.size} commands (${unconfirmed} unconfirmed)`,
          ...found,
        ].join("\n    "),
      );
    }
  }
}
