import type { Case } from "../language/model.js";
import { escapeBytes, toBytes } from "../protocol/resp/bytes.js";
import { type Address, connectTo } from "../protocol/wire/address.js";
import { type Outcome, runCase } from "../runner/run-case.js";
import type { TempDir } from "../sandbox/temp-dir.js";
import { AttachedServer } from "../server/external.js";
import { guardFlush } from "../server/flush-guard.js";
import { Launcher } from "../server/launcher.js";
import { sharedPorts } from "../server/ports.js";
import type { Backend } from "./backend.js";
import { Pool, pinnedPorts } from "./pool.js";
import type { Worker } from "./worker.js";

const mentions = ({ steps }: Case, pattern: RegExp): boolean => pattern.test(JSON.stringify(steps));

const logsInOrOut = /"(AUTH|RESET|ACL|requirepass|masterauth)"|"ACL |user=/i;
const namesDatabases = /"(SELECT|MOVE|SWAPDB|FLUSHALL|RESET|DB)"|@\d+__|\bdb[=.]?\d/i;
const onlyGreets = (testCase: Case): boolean => !mentions(testCase, /"(?!PING"|ECHO")[A-Z]{3,}"/);

function skipReasonAt({ password, database }: Address, testCase: Case): string | undefined {
  if (testCase.ownsServer) return "it must start a server of its own, which --url rules out";
  if (password !== undefined && mentions(testCase, logsInOrOut))
    return "it needs a server without a password";
  if (database !== undefined && mentions(testCase, namesDatabases))
    return "it needs a URL without a database";
  return undefined;
}

/**
 * Whether the server is to be emptied between cases, which needs consent. The course draws new keys and so can do
 * without. That spares a learner's server, which may die of a command that it has not been taught: one that does not
 * yet echo PING's argument is asked nothing more.
 */
async function mayEmpty(address: Address, cases: Case[], allowFlush: boolean): Promise<boolean> {
  const isCourse = cases.every((testCase) => pinnedPorts({ testCase }).length > 0);
  if (isCourse && cases.every(onlyGreets)) return false;
  const connection = await connectTo(address);
  try {
    if (isCourse && (await connection.ask(["PING", "hello"], 2000))?.type === "simple") return false;
    if (!allowFlush) await guardFlush(connection, address.shown);
    return true;
  } finally {
    connection.close();
  }
}

function withoutSecret(outcome: Outcome, password: string | undefined): Outcome {
  if (!password) return outcome;
  const hidden = (text: string): string =>
    text.replaceAll(password, "***").replaceAll(escapeBytes(toBytes(password)), "***");
  const { result } = outcome;
  const isEvidence = (key: string): boolean => /^(text|message|bytes|description|\d+)$/.test(key);
  const json = JSON.stringify(result, (key, value) =>
    typeof value === "string" && isEvidence(key) ? hidden(value) : value,
  );
  return { ...outcome, result: JSON.parse(json) };
}

/** Runs the cases, one at a time, on a server that is running already. */
export async function attach(
  address: Address,
  cases: Case[],
  allowFlush: boolean,
  tempDir: TempDir,
): Promise<Backend> {
  const skipReasonFor = (testCase: Case): string | undefined => skipReasonAt(address, testCase);
  const runnable = cases.filter((testCase) => !skipReasonFor(testCase));
  const shared = new AttachedServer(address, await mayEmpty(address, runnable, allowFlush));
  const isolation = { mode: "none" } as const;
  const launcher = new Launcher(
    { programs: {}, isolation, tempDir: tempDir.directory, builtSince: 0 },
    sharedPorts,
  );
  const worker: Worker = {
    async run({ testCase, settings }, onStarted, signal) {
      const outcome = await runCase({ ...testCase, implicit: "reused" }, settings, {
        launcher,
        shared,
        onStarted,
        signal,
      });
      return withoutSecret(outcome, address.password);
    },
    close: () => shared.close(),
  };
  const pool = new Pool(() => worker, { jobs: 1, starts: 1, hasPrivatePorts: true });
  return { pool, isolation, overlaps: false, prepare: async () => {}, skipReasonFor };
}
