// Many runs on right servers, and the same runs in other conditions. One wrong verdict misses the target.
import os from "node:os";
import { execa } from "execa";
import { faults } from "../fixtures/faulty/faults/index.js";
import { program } from "../scripts/programs.js";
import type { RunReport } from "../src/results/results.js";
import { packageRoot } from "../src/util/package-root.js";
import { report, respcheck } from "./measure.js";

const rightServers = ["real/redis-7.2", "real/redis-8", "example-server"].map((name) => `fixtures/${name}`);

async function run(args: string[]): Promise<RunReport> {
  const { stdout } = await respcheck(["run", ...args, "--keep-going", "--report", "json=-"], false);
  return JSON.parse(stdout);
}

const problemsOf = ({ stages, seed }: RunReport): string[] =>
  stages.flatMap(({ slug, cases }) =>
    cases.flatMap(({ name, failure }) =>
      failure ? `\n    seed ${seed}, ${slug}, ${name}: ${failure.message}` : [],
    ),
  );

async function requireAllPass(what: string, runs: string[][]): Promise<void> {
  const began = performance.now();
  const problems: string[][] = [];
  for (const args of runs) problems.push(problemsOf(await run(args)));
  const passed = problems.filter(({ length }) => length === 0).length;
  const seconds = ((performance.now() - began) / 1000 / runs.length).toFixed(1);
  report(
    passed === runs.length,
    `${what}: ${passed} of ${runs.length} runs pass, ${seconds} s each${problems.flat().join("")}`,
  );
}

const onSeeds = (first: number, count: number, argsOf: (seed: number) => string[]): string[][] =>
  Array.from({ length: count }, (_, at) => [...argsOf(first + at), "--seed", `${first + at}`]);

export async function withBusyCores<Result>(work: () => Promise<Result>): Promise<Result> {
  const spinners = Array.from({ length: os.availableParallelism() }, () =>
    execa("sh", ["-c", "while :; do :; done"], { reject: false }),
  );
  try {
    return await work();
  } finally {
    for (const spinner of spinners) spinner.kill();
  }
}

export async function seeds(): Promise<void> {
  for (const server of rightServers)
    await requireAllPass(
      `${server} with --strict`,
      onSeeds(1, 20, () => [server, "--strict"]),
    );
}

export async function hundred(): Promise<void> {
  const inTurn = (seed: number): string[] => [rightServers[seed % rightServers.length] ?? ""];
  await requireAllPass("The course", onSeeds(101, 50, inTurn));
  await withBusyCores(() => requireAllPass("The course on busy cores", onSeeds(151, 50, inTurn)));
}

/** A server's own randomness, such as its hash seed, differs in each process, so only many runs show a case that leans on it. */
export async function references(): Promise<void> {
  for (const server of ["redis-6.2", "redis-7.0", "redis-7.2", "redis-8", "valkey"]) {
    const args = () => [`fixtures/real/${server}`, "--suite", "compat", "--exact-errors"];
    await requireAllPass(`compat on ${server}`, onSeeds(1, 10, args));
    await withBusyCores(() => requireAllPass(`compat on ${server}, on busy cores`, onSeeds(11, 10, args)));
  }
}

export async function topologies(): Promise<void> {
  const suites = ["--suite", "topologies", "--extension", "replication,persistence,sentinel,cluster,clients"];
  for (const server of ["redis-7.0", "redis-8", "valkey"])
    await requireAllPass(
      `Five topology suites on ${server}`,
      onSeeds(1, 10, () => [`fixtures/real/${server}`, ...suites]),
    );
  const proxy = ["fixtures/real/nutcracker", "--suite", "proxy", "--reference", program("redis-8")];
  await requireAllPass(
    "The proxy suite on nutcracker",
    onSeeds(1, 10, () => proxy),
  );
}

/** Right servers on the whole course, and each faulty one on its stage. */
export async function modes(): Promise<void> {
  await execa("sh", ["fixtures/faulty/build.sh"], { cwd: packageRoot });
  const runs = [
    ...rightServers.map((server) => [server, "--strict"]),
    ...faults.map(({ name, stage, strict }) => [
      ...["fixtures/faulty", "--command", `./run.sh ${name}`, "--stage", stage],
      ...(strict ? ["--strict"] : []),
    ]),
  ];
  async function verdictsWith(flags: string[]): Promise<string[]> {
    const verdicts: string[] = [];
    for (const args of runs) {
      const { stages } = await run([...args, ...flags, "--seed", "1"]);
      verdicts.push(stages.flatMap(({ cases }) => cases.map(({ status }) => status)).join());
    }
    return verdicts;
  }
  const usual = await verdictsWith([]);
  async function requireSame(condition: string, flags: string[]): Promise<void> {
    const verdicts = await verdictsWith(flags);
    const others = runs.flatMap((args, at) => (verdicts[at] === usual[at] ? [] : `\n    ${args.join(" ")}`));
    const same = runs.length - others.length;
    report(
      others.length === 0,
      `${condition}: ${same} of ${runs.length} servers get the usual verdicts${others.join("")}`,
    );
  }
  await requireSame("With --jobs 1", ["--jobs", "1"]);
  await requireSame("With --no-sandbox", ["--no-sandbox"]);
  await withBusyCores(() => requireSame("On busy cores", []));
}
