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

/** A failure counts only if the proxy with no fault passes that case. */
async function catchIn(fault: string, stages: string[]): Promise<Failed | undefined> {
  const failed = await failedCases(fault, stages);
  if (failed.length === 0) return undefined;
  const anyway = await failedCases("none", [...new Set(failed.map(({ stage }) => stage))]);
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
  let count = 0;
  for (const fault of wanted) {
    const caught = (await catchIn(fault.name, likelyStages(fault, slugs))) ?? (await catchIn(fault.name, []));
    console.log(
      `  ${fault.name}: ${caught ? `${caught.stage} · ${caught.name}: ${caught.message}` : "passes"}`,
    );
    if (caught) count++;
  }
  report(count === wanted.length, `compat catches ${count} of ${wanted.length} faults`);
}
