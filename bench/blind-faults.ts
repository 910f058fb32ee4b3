// Faults that compat was not written for, each in front of real Redis. ONLY=name,name picks some.
import type { Fault } from "../fixtures/faulty-redis/fault.js";
import { faults } from "../fixtures/faulty-redis/faults/table.js";
import { program } from "../scripts/programs.js";
import type { RunReport } from "../src/results/results.js";
import { loadSuite } from "../src/suite/load.js";
import { report, respcheck } from "./measure.js";

interface Failed {
  stage: string;
  name: string;
  message?: string;
}

async function failedCases(fault: string, stages: string[]): Promise<Failed[]> {
  const command = `env REDIS_SERVER=${program("redis-7.2")} ./run.sh ${fault} --save '' --hz 100`;
  const scope = ["--suite", "compat", ...(stages.length > 0 ? ["--stage", stages.join(",")] : [])];
  const args = [
    "run",
    "fixtures/faulty-redis",
    "--command",
    command,
    ...scope,
    "--seed",
    "1",
    "--report",
    "json=-",
  ];
  const result: RunReport = JSON.parse((await respcheck(args, false)).stdout);
  return result.stages.flatMap(({ slug, cases }) =>
    cases.flatMap(({ name, status, failure }) =>
      status === "failed" ? { stage: slug, name, message: failure?.message } : [],
    ),
  );
}

const stagesOf = (failed: Failed[]): string[] => [...new Set(failed.map(({ stage }) => stage))];

/** A failure counts only if the proxy with no fault passes that case. */
async function catchIn(fault: string, stages: string[]): Promise<Failed | undefined> {
  const failed = await failedCases(fault, stages);
  if (failed.length === 0) return undefined;
  const anyway = await failedCases("none", stagesOf(failed));
  return failed.find(({ stage, name }) => !anyway.some((each) => each.stage === stage && each.name === name));
}

/** The stages of the commands that the fault changes or that show it. They are tried first, to save time. */
function likelyStages({ commands, shows }: Fault, slugs: string[]): string[] {
  const shown = shows.map((line) => line.replace(/^2> /, "").toLowerCase().split(" "));
  const names = [...commands, shown.at(-1)?.[0], ...shown.map(([name, second]) => `${name}-${second}`)];
  return slugs.filter((slug) => names.includes(slug));
}

export async function blindFaults(): Promise<void> {
  const slugs = (await loadSuite("compat")).stages.map(({ slug }) => slug);
  const wanted = faults.filter(({ name }) => process.env.ONLY?.split(",").includes(name) ?? true);
  async function missedAmong(tried: Fault[], stagesFor: (fault: Fault) => string[]): Promise<Fault[]> {
    const missed: Fault[] = [];
    for (const fault of tried) {
      const caught = await catchIn(fault.name, stagesFor(fault));
      if (caught) console.log(`  ${fault.name}: ${caught.stage} · ${caught.name}: ${caught.message}`);
      else missed.push(fault);
    }
    return missed;
  }
  const namesOf = (some: Fault[]): string => some.map(({ name }) => name).join(",");

  let missed = await missedAmong(wanted, (fault) => likelyStages(fault, slugs));
  // One run of the whole suite, with all the rest at once, shows where else to look.
  const elsewhere = missed.length > 0 ? stagesOf(await failedCases(namesOf(missed), [])) : [];
  if (elsewhere.length > 0) missed = await missedAmong(missed, () => elsewhere);
  report(
    missed.length === 0,
    `compat catches ${wanted.length - missed.length} of ${wanted.length} faults. ${namesOf(missed)}`,
  );
}
