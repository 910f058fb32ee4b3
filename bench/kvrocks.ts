// Speed on a server that often fails, against the same work on Redis.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { program } from "../scripts/programs.js";
import { fuzz } from "../src/features/fuzz/fuzz.js";
import type { RunReport } from "../src/results/results.js";
import { casesOf } from "../src/results/tally.js";
import { comparedRate, fixtureTarget, pipelinedRate, redis, withPair } from "./fuzz.js";
import { report, respcheck } from "./measure.js";

const kvrocks = fixtureTarget("real/kvrocks");

/** Of the whole machine, since that also counts what a server's crash handler spawns. */
const busySeconds = (): number =>
  os.cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys + times.irq, 0) / 1000;

async function timeCompat(server: string): Promise<{ seconds: number; cpuSeconds: number; stalls: number }> {
  const began = performance.now();
  const busyBefore = busySeconds();
  const { stdout } = await respcheck(
    ["run", `fixtures/real/${server}`, "--suite", "compat", "--report", "json=-"],
    false,
  );
  const seconds = (performance.now() - began) / 1000;
  const cpuSeconds = busySeconds() - busyBefore;
  const kinds = casesOf((JSON.parse(stdout) as RunReport).stages).map(({ failure }) => failure?.kind);
  return {
    seconds,
    cpuSeconds,
    stalls: kinds.filter((kind) => kind === "timeout" || kind === "crashed").length,
  };
}

/** No order of the cases can take less than their CPU time shared among the cores, so that is given as the floor. */
export async function compatKvrocks(): Promise<void> {
  const onRedis = await timeCompat("redis-7.0");
  const { seconds, cpuSeconds, stalls } = await timeCompat("kvrocks");
  const floor = cpuSeconds / os.availableParallelism();
  report(
    seconds <= 3 * onRedis.seconds,
    `compat on Kvrocks: ${seconds.toFixed(1)} s with ${stalls} timeouts and crashes, ${(seconds / onRedis.seconds).toFixed(2)} times Redis (${onRedis.seconds.toFixed(1)} s); the target is 3`,
  );
  console.log(
    `  It took ${cpuSeconds.toFixed(1)} s of CPU against ${onRedis.cpuSeconds.toFixed(1)} s: a floor of ${floor.toFixed(1)} s, ${(floor / onRedis.seconds).toFixed(2)} times Redis`,
  );
}

export async function fuzzReach(): Promise<void> {
  for (const seed of [1, 2, 3]) {
    let startedAt = 0;
    let seconds = 0;
    const { covered, wanted } = await withPair(kvrocks, redis, (hosts) =>
      fuzz({
        ...hosts,
        seed,
        graceMs: 0,
        onStart: () => {
          startedAt = performance.now();
        },
        isOver(tally) {
          const elapsed = (performance.now() - startedAt) / 1000;
          if (tally.covered.size === tally.wanted.size || elapsed > 10) seconds ||= elapsed;
          return seconds > 0;
        },
      }),
    );
    report(
      covered.size === wanted.size && seconds <= 10,
      `Kvrocks, seed ${seed}: ${covered.size} of ${wanted.size} commands covered in ${seconds.toFixed(1)} s; the target is all in 10 s`,
    );
  }
}

const fillingLimit = 10;
const fewFindings = 5;

/** Runs fill the baseline until one finds little that is new. All have one seed, and each gets further than the last. */
export async function fuzzPastBaseline(): Promise<void> {
  const seconds = Number(process.env.FUZZ_SECONDS ?? 30);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "bench-fuzz-"));
  const known = ["fixtures/real/kvrocks", "--baseline", path.join(folder, "known.yml")];
  try {
    const args = [
      "--reference",
      program("redis-7.0"),
      "--out",
      folder,
      "--seed",
      "1",
      "--seconds",
      `${seconds}`,
    ];
    const added: number[] = [];
    while (added.length < fillingLimit && (added.at(-1) ?? Infinity) > fewFindings) {
      const { stdout } = await respcheck(["fuzz", ...known, "--update-baseline", ...args], false);
      added.push(Number(/(\d+) findings? in /.exec(stdout)?.[1] ?? 0));
    }
    console.log(`  The runs that filled the baseline found ${added.join(", ")} new causes`);
    const rate = await comparedRate(seconds, known);
    const redisRate = await comparedRate(seconds);
    report(
      rate >= redisRate / 10,
      `Fuzzing Kvrocks past a baseline: ${Math.round(rate)} commands/s, 1/${(redisRate / rate).toFixed(1)} of Redis (${Math.round(redisRate)}); the target is 1/10`,
    );
    const slowdown = await withPair(
      kvrocks,
      redis,
      async ({ candidate, reference }) =>
        (await pipelinedRate(reference, 200_000)) / (await pipelinedRate(candidate, 50_000)),
    );
    console.log(`  Under redis-benchmark -P 16, Kvrocks itself runs at 1/${slowdown.toFixed(1)} of Redis`);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
