import path from "node:path";
import type { Finding } from "../../../src/features/fuzz/finding.js";
import { type FuzzOptions, fuzz } from "../../../src/features/fuzz/fuzz.js";
import { withServers } from "../../../src/features/fuzz/servers.js";
import { commandLine } from "../../../src/protocol/resp/format.js";
import type { Target } from "../../../src/server/target.js";
import { packageRoot } from "../../../src/util/package-root.js";

export const real = (name: string) => ({ directory: path.join(packageRoot, "fixtures/real", name) });

export const faulty = (fault: string) => ({
  directory: packageRoot,
  command: `fixtures/faulty/run.sh ${fault}`,
});

export const withPair = <T>(
  candidate: Target,
  reference: Target,
  use: Parameters<typeof withServers<T>>[1],
) => withServers({ candidate, reference, sandbox: false, signal: new AbortController().signal }, use);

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
      isOver: ({ findings, compared }) => findings.size > 0 || compared > 30_000,
      ...options,
    }),
  );

export const linesOf = ({ steps }: Finding) => steps.map(({ call }) => commandLine(call.command));
