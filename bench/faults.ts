// Wrong servers on many seeds. ONLY=lists,na2,px-in-seconds picks them by extension, stage or name.
import path from "node:path";
import { execa } from "execa";
import type { Fault } from "../fixtures/faulty/fault.js";
import { faults } from "../fixtures/faulty/faults/index.js";
import { hostedPartOf } from "../src/language/hosted-steps.js";
import type { Stage, Suite } from "../src/language/model.js";
import type { CaseResult } from "../src/results/results.js";
import { casesOf } from "../src/results/tally.js";
import { run } from "../src/run.js";
import { judgeByBothChecks } from "../src/scheduler/hosted-verdict.js";
import { judgeCase } from "../src/scheduler/reruns.js";
import { loadSuite } from "../src/suite/load.js";
import { findStage, select } from "../src/suite/select.js";
import { packageRoot } from "../src/util/package-root.js";
import { shellWord } from "../src/util/shell.js";
import { environment, report } from "./measure.js";
import { withBusyCores } from "./verdicts.js";

const seedCount = 20;
const mistakes = faults.filter(({ legacy }) => !legacy);
const directory = path.join(packageRoot, "fixtures", "faulty");
const serverWith = (names: string[]) => ({ directory, command: `./run.sh ${shellWord(names.join(","))}` });

async function prepare(): Promise<Suite> {
  process.env.PATH = environment.PATH;
  await execa("sh", ["build.sh"], { cwd: directory });
  return loadSuite("course");
}

/** The first case of the stage that the server fails. It must do so on every seed, so one run takes it on all. */
async function catchOnEachSeed({ name, strict }: Fault, course: Suite, stage: Stage): Promise<CaseResult[]> {
  const cases = stage.cases.filter(({ level }) => level === (strict ? "strict" : "course"));
  const results: CaseResult[] = [];
  // In this process, and so on port 6379: a worker that starts from source would cost more than the cases.
  const options = { ...serverWith([name]), jobs: 1, sandbox: false };
  await run(options, {
    suite: { ...course, stages: [{ ...stage, cases: cases.slice(0, 1) }] },
    async judge(job, context) {
      for (const testCase of cases) {
        const onSeed = (seed: number) =>
          judgeByBothChecks({ testCase, settings: { ...job.settings, seed } }, context, judgeCase);
        const first = await onSeed(1);
        if (!first?.failure) continue;
        const others = await Promise.all(Array.from({ length: seedCount - 1 }, (_, at) => onSeed(at + 2)));
        results.push(first, ...others.flatMap((result) => result ?? []));
        break;
      }
      return undefined;
    },
  });
  return results;
}

const isRight = ({ says, beyondHosted }: Fault, { status, failure }: CaseResult): boolean =>
  status === "failed" &&
  failure?.beyondHosted === beyondHosted &&
  (failure?.hints ?? []).some((hint) => hint.match(says));

export async function faultsOnSeeds(): Promise<void> {
  const course = await prepare();
  const wanted = process.env.ONLY?.split(",");
  const misses: string[] = [];
  let count = 0;
  for (const fault of mistakes) {
    const stage = findStage(course, fault.stage);
    if (wanted && ![stage.extension, fault.stage, fault.name].some((each) => wanted.includes(each))) continue;
    count++;
    const results = await catchOnEachSeed(fault, course, stage);
    const right = results.filter((result) => isRight(fault, result)).length;
    const wrong = results.find((result) => !isRight(fault, result));
    if (right < seedCount)
      misses.push(`\n    ${fault.name}: ${right}. ${wrong?.failure?.message ?? "It passed."}`);
  }
  const figures = `${count - misses.length} of ${count} get both verdicts and their hint on ${seedCount} seeds`;
  report(count > 0 && misses.length === 0, `Faulty servers: ${figures}${misses.join("")}`);
}

export const faultsOnBusyCores = (): Promise<void> => withBusyCores(faultsOnSeeds);

/** The hosted tester passes these at their own stage, but they break what it checks in another. */
const caughtElsewhere = [
  "first-value-stays",
  "snapshot-expiry-carried-over",
  "refused-id-becomes-last",
  "xrange-ignores-end",
  "xread-includes-given-id",
  "queue-survives-exec",
  "lpush-wakes-nobody",
  "subscribing-twice-counts-twice",
];

/** The hosted checks ask no more than the tester, and the steps that only they have suit a right server. */
export async function hostedChecks(): Promise<void> {
  const course = select(await prepare(), {});
  const problems = (cases: CaseResult[]): string =>
    cases.flatMap(({ name, failure }) => (failure ? `\n    ${name}: ${failure.message}` : [])).join("");

  const stages = course.stages.map((stage) => ({ ...stage, cases: stage.cases.map(hostedPartOf) }));
  const redis = { directory: path.join(packageRoot, "fixtures", "real", "redis-7.2"), keepGoing: true };
  const right = await run(redis, { suite: { ...course, stages } });
  report(
    right.summary.passed === stages.length,
    `Redis on the hosted steps alone: ${right.summary.passed} stages pass${problems(casesOf(right.stages))}`,
  );

  const names = mistakes.flatMap(({ name, beyondHosted }) =>
    beyondHosted && !caughtElsewhere.includes(name) ? name : [],
  );
  const least = await run({ ...serverWith(names), checks: "hosted", keepGoing: true });
  const figures = `${least.summary.passed} stages pass by the hosted checks, ${least.lessonSummary?.passed} by the lessons`;
  report(
    least.summary.passed === stages.length,
    `One server with ${names.length} faults beyond the hosted checks: ${figures}${problems(casesOf(least.stages))}`,
  );
}
