// Whether failures are grouped as a maintainer would group them, and whether a baseline can be blocked on.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { execa } from "execa";
import { faults } from "../fixtures/faulty/faults/index.js";
import { causesOf } from "../src/causes/group.js";
import { passesBy } from "../src/results/checks.js";
import type { RunReport } from "../src/results/results.js";
import { loadSuite } from "../src/suite/load.js";
import { findStage } from "../src/suite/select.js";
import { packageRoot } from "../src/util/package-root.js";
import { report, respcheck } from "./measure.js";
import { buildTenFaults } from "./ten-faults.js";
import { withBusyCores } from "./verdicts.js";

const kvrocks = ["run", "fixtures/real/kvrocks", "--suite", "compat"];

const linesIn = (text: string): number => text.trimEnd().split("\n").length;

async function inTempFolder(work: (folder: string) => Promise<void>): Promise<void> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "bench-"));
  await work(folder).finally(() => fs.rmSync(folder, { recursive: true }));
}

async function runForCauses(
  args: string[],
): Promise<Required<Pick<RunReport, "causes" | "stages">> & { screen: string }> {
  const { stdout, stderr } = await respcheck([...args, "--report", "json=-"], false);
  return { ...JSON.parse(stdout), screen: stderr };
}

async function dayOne(): Promise<void> {
  const { causes, screen } = await runForCauses(kvrocks);
  const [first] = /^(crash|hang|wrong \w+|error code|unsupported) /m.exec(screen) ?? [];
  report(linesIn(screen) <= 400, `Day one on Kvrocks: ${linesIn(screen)} lines; the target is 400`);
  report(first === "crash ", `Its first cause is a ${first}`);
  report(causes.length <= 300, `It has ${causes.length} causes; the target is 300`);
}

async function requireGreen(what: string, baseline: string, runs: number): Promise<void> {
  const red: string[] = [];
  for (let run = 0; run < runs; run++) {
    const { exitCode, stdout } = await respcheck([...kvrocks, "--baseline", baseline], false);
    if (exitCode !== 0) red.push(`\n${stdout}`);
  }
  report(red.length === 0, `${what}: ${runs - red.length} of ${runs} runs are green${red.join("")}`);
}

/** RUNS in the environment sets the number of runs against the baseline. */
export async function gate(): Promise<void> {
  const runs = Number(process.env.RUNS ?? 20);
  await dayOne();
  await inTempFolder(async (folder) => {
    const baseline = path.join(folder, "known.yml");
    await respcheck([...kvrocks, "--baseline", baseline, "--update-baseline"]);
    const lines = linesIn(fs.readFileSync(baseline, "utf8"));
    report(lines <= 400, `Its baseline: ${lines} lines; the target is 400`);
    await requireGreen("Against it", baseline, Math.ceil(runs / 2));
    await withBusyCores(() => requireGreen("Against it on busy cores", baseline, Math.floor(runs / 2)));
  });
}

/** Each faulty server on the extension of its stage, and then ten faults in one server on the whole course. */
export async function causes(): Promise<void> {
  await execa("sh", ["fixtures/faulty/build.sh"], { cwd: packageRoot });
  const course = await loadSuite("course");
  const others: string[] = [];
  let singleWithKeepGoing = 0;
  for (const { name, stage, strict } of faults) {
    const server = ["fixtures/faulty", "--command", `./run.sh ${name}`];
    const scope = ["--extension", findStage(course, stage).extension, ...(strict ? ["--strict"] : [])];
    const { causes, stages } = await runForCauses([
      "run",
      ...server,
      ...scope,
      "--keep-going",
      "--seed",
      "1",
    ]);
    if (causes.length === 1) singleWithKeepGoing++;
    // A run of the course stops an extension at its first failed stage, unless it is told to keep going.
    const stop = stages.findIndex((each) => !passesBy("hosted", each));
    const found = stop < 0 ? causes : causesOf(stages.slice(0, stop + 1));
    if (found.length !== 1) others.push(`\n    ${name}: ${found.map(({ title }) => title).join("; ")}`);
  }
  const single = faults.length - others.length;
  report(
    single >= 0.9 * faults.length,
    `${single} of ${faults.length} faulty servers get one cause, and ${singleWithKeepGoing} with --keep-going${others.join("")}`,
  );
  await inTempFolder(async (folder) => {
    const args = ["run", folder, "--command", await buildTenFaults(folder), "--keep-going"];
    const { length } = (await runForCauses(args)).causes;
    report(Math.abs(length - 10) <= 1, `Ten unrelated faults in one server get ${length} causes`);
  });
}
