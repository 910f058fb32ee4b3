import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { program } from "../scripts/programs.js";
import type { RunReport } from "../src/results/results.js";
import { casesOf } from "../src/results/tally.js";
import { useOf } from "../src/runner/replay/commands.js";
import { parseProfile } from "../src/scheduler/profile.js";
import { reasonToSkip } from "../src/scheduler/under-profile.js";
import { loadSuite } from "../src/suite/load.js";
import { packageRoot } from "../src/util/package-root.js";
import { compare, ownMegabytes, report, respcheck } from "./measure.js";

const onRedis = (suite: string) => ["run", "fixtures/real/redis-7.2", "--suite", suite];

export async function replay(): Promise<void> {
  let peak = 0;
  async function watched(): Promise<void> {
    const run = respcheck(onRedis("replay"));
    const watch = setInterval(() => {
      peak = Math.max(peak, ownMegabytes(run.pid ?? 0));
    }, 500);
    await run.finally(() => clearInterval(watch));
  }
  await compare("The replay suite", watched, "compat", () => respcheck(onRedis("compat")), 4, 3);
  report(peak < 400, `The replay suite: ${Math.round(peak)} MB at most; the target is 400`);
}

async function replayReport(args: string[]): Promise<RunReport> {
  return JSON.parse(
    (await respcheck(["run", ...args, "--suite", "replay", "--report", "json=-"], false)).stdout,
  );
}

/** Each of 20 rounds has a seed of its own. In every second one, the three servers run at once and keep the cores busy. */
export async function replayReferences(): Promise<void> {
  const rounds = Number(process.env.ROUNDS ?? 20);
  const servers = ["redis-7.2", "redis-8", "valkey"];
  const failures = new Map(servers.map((server) => [server, [] as string[]]));
  async function play(server: string, seed: number): Promise<void> {
    const { stages } = await replayReport([`fixtures/real/${server}`, "--seed", `${seed}`]);
    const failure = casesOf(stages).find((each) => each.failure)?.failure;
    if (failure) failures.get(server)?.push(`${failure.message} ${failure.repeat}`);
  }
  for (let seed = 1; seed <= rounds; seed++) {
    if (seed % 2 === 0) await Promise.all(servers.map((server) => play(server, seed)));
    else for (const server of servers) await play(server, seed);
  }
  for (const [server, failed] of failures)
    report(
      failed.length === 0,
      [`${server} passes replay ${rounds - failed.length} times of ${rounds}`, ...failed].join("\n  "),
    );
}

/**
 * Drops every write command from both the stream and the log. A case names only its first faulty command, so each round
 * gives back those that are caught, and runs the stages of the others.
 */
export async function replayFaults(): Promise<void> {
  const { stages } = await loadSuite("replay");
  const isWrite = ({ name, cases }: (typeof stages)[number]): boolean =>
    cases.some((each) => !reasonToSkip(each, parseProfile("redis-8"))) &&
    /^[A-Z-]+( [A-Z]+)?$/.test(name) &&
    !/^(XGROUP|FUNCTION)$/.test(name) &&
    useOf([...name.split(" "), "redis.call"]) === "write";
  const writes = stages.filter(isWrite);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "bench-replay-"));
  const innocent = new Set<string>();
  let left = writes;
  let rounds = 0;
  for (let before = Infinity; left.length > 0 && left.length < before; rounds++) {
    before = left.length;
    const names = left.map(({ name }) => name);
    // A command that sets up most cases would hide all the others.
    const dropped =
      rounds === 0
        ? names.filter((name) => !/^(SET|RPUSH|SADD|HSET|ZADD|XADD|XGROUP CREATE)$/.test(name))
        : names;
    const fault = `sent=${dropped.join(",").replaceAll(" ", "_")} from=stream,log`;
    const command = `sh ${packageRoot}/fixtures/lossy/run.sh ${program("redis-8")} ${fault}`;
    const slugs = left.filter(({ name }) => dropped.includes(name)).map(({ slug }) => slug);
    const run = await replayReport([folder, "--command", command, "--stage", slugs.join(",")]);
    // What XIDMPRECORD notes of an old entry cannot be read reliably, so its loss shows only at the next XADD.
    const evidence = casesOf(run.stages).flatMap(({ failure }) =>
      failure?.reproduce?.at(-2)?.startsWith("XIDMPRECORD") ? [] : (failure?.evidence ?? []),
    );
    const caught = evidence
      .filter(({ replay }) => String(replay?.copies) === "replica,log")
      .map(({ command }) => command?.name);
    for (const { command } of evidence)
      if (!dropped.includes(command?.name ?? "")) innocent.add(command?.name ?? "an expiry");
    left = left.filter(({ name }) => !caught.includes(name));
  }
  fs.rmSync(folder, { recursive: true });
  const missed = left.map(({ name }) => name).join(", ") || "none";
  report(
    left.length === 0,
    `${writes.length - left.length} of ${writes.length} write commands are named when the stream and the log lose them, in ${rounds} runs; missed: ${missed}`,
  );
  report(innocent.size === 0, `Named without being lost: ${[...innocent].join(", ") || "none"}`);
}
