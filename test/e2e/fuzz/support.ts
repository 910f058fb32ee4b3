import path from "node:path";
import type { AnyFinding, Finding } from "../../../src/features/fuzz/finding.js";
import { FindingFolder } from "../../../src/features/fuzz/folder.js";
import { type FuzzOptions, fuzz } from "../../../src/features/fuzz/fuzz.js";
import { withServers } from "../../../src/features/fuzz/servers.js";
import { commandLine } from "../../../src/protocol/resp/format.js";
import { casesOf } from "../../../src/results/tally.js";
import { run } from "../../../src/run.js";
import type { Target } from "../../../src/server/target.js";
import { packageRoot } from "../../../src/util/package-root.js";
import { folderWith, respcheck } from "../../support/cli.js";

export const fixture = (name: string) => path.join(packageRoot, "fixtures", name);

export const real = (name: string) => ({ directory: fixture(`real/${name}`) });

export const faulty = (fault: string) => ({
  directory: fixture("faulty"),
  command: `./run.sh ${fault}`,
});

/** With no look at whether a server holds data, which would take a start of its own. */
export const quickStart = { sandbox: false, allowFlush: true, signal: new AbortController().signal };

export const withPair = <T>(
  candidate: Target,
  reference: Target,
  use: Parameters<typeof withServers<T>>[1],
) => withServers({ candidate, reference, ...quickStart }, use);

/** Enough commands for every kind of conversation. `fuzz-agreement` in bench/ compares millions. */
export const enough = 10_000;

/** Runs end after so many commands or findings, never after a time, so that a busy machine changes nothing. */
export const fuzzOn = (
  candidate: Target,
  options: Partial<FuzzOptions>,
  reference: Target = real("redis-7.0"),
) =>
  withPair(candidate, reference, (hosts) =>
    fuzz({
      ...hosts,
      seed: 1,
      graceMs: 0,
      isOver: ({ findings, compared }) => findings.size > 0 || compared > enough,
      ...options,
    }),
  );

export const linesOf = ({ steps }: Finding) => steps.map(({ call }) => commandLine(call.command));

/** The statuses of the findings' stages on Redis and on the candidate. */
export async function statusesOf(findings: AnyFinding[], candidate: Target) {
  const folder = new FindingFolder(folderWith(), 1);
  for (const finding of findings) folder.add(finding);
  const runs = [real("redis-7.0"), candidate].map((target) =>
    run({ ...target, suite: folder.suiteFile, ...quickStart }),
  );
  return (await Promise.all(runs)).map(({ stages }) => casesOf(stages).map(({ status }) => status));
}

/** The command line, in an empty folder: without overlays, a `--command` gets a copy of the folder that it runs in. */
export const cli = (args: string[]) => respcheck(args, { cwd: folderWith() });
