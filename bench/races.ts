import getPort from "get-port";
import type { Fault } from "../fixtures/racy/faults.js";
import { faultFor, withRounds } from "../fixtures/racy/fitting.js";
import { openRacyProxy, type RacyProxy } from "../fixtures/racy/proxy.js";
import { program } from "../scripts/programs.js";
import type { Case, Stage, Suite } from "../src/language/model.js";
import type { RunReport } from "../src/results/results.js";
import { addRaceTallies, casesOf } from "../src/results/tally.js";
import { run } from "../src/run.js";
import { parseProfile } from "../src/scheduler/profile.js";
import { reasonToSkip } from "../src/scheduler/under-profile.js";
import { loadSuite } from "../src/suite/load.js";
import { redisFile, withBareServer } from "./bare-server.js";
import { requireMemory } from "./course.js";
import { compare, report, respcheck } from "./measure.js";

const onRedis = ["run", "--command", `${redisFile} --save '' --hz 100`, "--suite"];

async function racesOn(server: string, ...args: string[]): Promise<RunReport> {
  const command = ["run", `fixtures/real/${server}`, "--suite", "races", ...args, "--report", "json=-"];
  return JSON.parse((await respcheck(command, false)).stdout) as RunReport;
}

export async function races(): Promise<void> {
  const suite = (name: string) => () => respcheck([...onRedis, name]);
  await compare("The races suite", suite("races"), "compat", suite("compat"), 4, 3);
  await requireMemory("The races suite", [...onRedis, "races"], 400);
}

/** By the stage that must find each: the command that reads, and those beside which it goes wrong. */
const kvrocksRaces = [
  { stage: "exists", reader: "EXISTS", writers: ["DEL"] },
  { stage: "lindex", reader: "LINDEX", writers: ["LPOP", "RPOP"] },
  { stage: "smismember", reader: "SMISMEMBER", writers: ["SREM"] },
  { stage: "smove", reader: "SUNION", writers: ["SMOVE"] },
];

export async function racesKvrocks(): Promise<void> {
  const runs: RunReport[] = [];
  while (runs.length < 10)
    runs.push(await racesOn("kvrocks", ...kvrocksRaces.flatMap(({ stage }) => ["--stage", stage])));
  for (const { reader, writers } of kvrocksRaces) {
    const wrongRounds = runs.map(({ stages }) =>
      casesOf(stages).reduce((sum, { failure }) => {
        const { command, rivals = [] } = failure?.evidence ?? {};
        const fits = command?.name === reader && rivals.some((name) => writers.includes(name));
        return sum + (fits ? (failure?.race?.wrongRounds ?? 0) : 0);
      }, 0),
    );
    const found = wrongRounds.filter(Boolean).length;
    report(
      found >= 9,
      `${reader} beside ${writers.join(" or ")} in Kvrocks: found in ${found} runs of 10, with ${wrongRounds.join(", ")} wrong replies; the target is 9`,
    );
  }
}

/** Right servers must pass every time. Run it on busy cores too. */
export async function racesReferences(): Promise<void> {
  for (const server of ["redis-7.2", "redis-8", "valkey"]) {
    const runs: RunReport[] = [];
    while (runs.length < 10) runs.push(await racesOn(server));
    const cases = runs.flatMap(({ stages }) => casesOf(stages));
    const unjudged = cases.filter(
      ({ status, reason }) => status !== "passed" && !reason?.includes("profile"),
    );
    const { rounds } = addRaceTallies(cases.flatMap(({ raced }) => raced ?? []));
    report(
      unjudged.length === 0,
      `races on ${server}, 10 times: ${rounds} rounds, ${unjudged.length} cases did not pass`,
    );
    for (const { name, failure, reason } of unjudged) console.log(`  ${name}: ${failure?.message ?? reason}`);
  }
}

/** Nothing if the case catches the fault. Else what became of it. */
async function miss(
  suite: Suite,
  stage: Stage,
  testCase: Case,
  proxy: RacyProxy,
): Promise<string | undefined> {
  const fault = faultFor(stage.name, testCase.name);
  // A write that does not depend on the old value has no update to lose.
  const faults: Fault[] = fault === "loses updates" ? [fault, "writes in two steps"] : [fault];
  let outcome = "passed";
  // The proxy's windows are wide, so a few rounds mostly do.
  for (const played of [withRounds(testCase, 28), testCase]) {
    for (const each of faults) {
      proxy.faulty = { command: stage.name, fault: each };
      const alone = { ...suite, stages: [{ ...stage, cases: [played] }] };
      const { stages } = await run({ url: proxy.url, allowFlush: true }, { suite: alone });
      const { failure, reason } = casesOf(stages)[0] ?? {};
      // Only a failure in the race itself counts: with one client, the proxy is right.
      if (failure?.evidence?.rivals) return undefined;
      outcome = failure?.message ?? reason ?? outcome;
    }
  }
  return `${stage.slug} · ${testCase.name}: ${outcome}`;
}

/** A stage's cases run on a Redis whose command of that stage is not atomic: all, or until one catches that. */
export async function racesFaults(everyCase: boolean): Promise<void> {
  const suite = await loadSuite("races");
  const isValkeys = ({ cases }: Stage): boolean =>
    cases.every((each) => reasonToSkip(each, parseProfile("redis-8")));
  const ofRedis = suite.stages.filter((stage) => !isValkeys(stage));
  const missed: string[] = [];
  const blind: string[] = [];
  let tried = 0;
  async function sweep(proxy: RacyProxy, waiting: Stage[]): Promise<void> {
    for (let stage = waiting.shift(); stage; stage = waiting.shift()) {
      const own: string[] = [];
      for (const testCase of stage.cases)
        if (everyCase || own.every(Boolean)) own.push((await miss(suite, stage, testCase, proxy)) ?? "");
      tried += own.length;
      missed.push(...own.filter(Boolean));
      if (own.every(Boolean)) blind.push(stage.slug);
    }
  }
  async function sweepOn(server: "redis-8" | "valkey", waiting: Stage[]): Promise<void> {
    const port = await getPort();
    const proxy = await openRacyProxy(port);
    await withBareServer(port, [], () => sweep(proxy, waiting), program(server)).finally(proxy.close);
  }
  // It is mostly waiting for round trips, so several servers share the work.
  await Promise.all([
    ...Array.from({ length: 4 }, () => sweepOn("redis-8", ofRedis)),
    sweepOn("valkey", suite.stages.filter(isValkeys)),
  ]);
  report(
    blind.length === 0,
    `${suite.stages.length - blind.length} of ${suite.stages.length} stages of races catch their command's fault, in ${tried - missed.length} of the ${tried} cases tried`,
  );
  for (const line of [...blind, ...missed]) console.log(`  ${line}`);
}
