// How soon the fuzzer finds each faulty server out, and how short and how many its findings are. FAULTS=a,b chooses among them.
import { execa } from "execa";
import { base } from "../fixtures/faulty/faults/base.js";
import { geospatial } from "../fixtures/faulty/faults/geospatial.js";
import { lists } from "../fixtures/faulty/faults/lists.js";
import { optimisticLocking } from "../fixtures/faulty/faults/optimistic-locking.js";
import { sortedSets } from "../fixtures/faulty/faults/sorted-sets.js";
import { streams } from "../fixtures/faulty/faults/streams.js";
import { transactions } from "../fixtures/faulty/faults/transactions.js";
import { BatchClient, patienceMs } from "../src/features/fuzz/batch-client.js";
import type { Finding } from "../src/features/fuzz/finding.js";
import { fuzz } from "../src/features/fuzz/fuzz.js";
import { fits } from "../src/language/print/expectation.js";
import { packageRoot } from "../src/util/package-root.js";
import { fixtureTarget, redis, withPair } from "./fuzz.js";
import { report } from "./measure.js";

/** The faulty servers share the example server's own gaps. A finding is the fault's if the example passes it. */
async function passes(example: BatchClient, { steps, protocol, pipelined }: Finding): Promise<boolean> {
  const manner = { protocol, pipelined, patienceMs: patienceMs.usual };
  await example.send([{ name: "FLUSHALL", command: ["FLUSHALL"] }], manner);
  const { frames } = await example.send(
    steps.map(({ call }) => call),
    manner,
  );
  example.hangUp();
  return steps.every(
    ({ expectation }, index) => frames[index] && fits(expectation, frames[index].reply, protocol),
  );
}

/** No conversation of five commands shows these. */
const needTwoTransactions = ["exec-keeps-watches", "discard-keeps-watches", "queued-writes-break-no-watch"];

/** After the fault's first finding the run goes on this long, to see whether it gives more. */
const afterwardsSeconds = 3;

/** Returns how many findings the fault gives. */
async function hunt(fault: string, example: BatchClient): Promise<number> {
  const candidate = { ...fixtureTarget("faulty"), command: `./run.sh ${fault}` };
  let startedAt = 0;
  let verdicts: Promise<unknown> = Promise.resolve();
  const found: { finding: Finding; seconds: number }[] = [];
  const elapsed = (): number => (performance.now() - startedAt) / 1000;
  await withPair(candidate, redis, (hosts) => {
    startedAt = performance.now();
    return fuzz({
      ...hosts,
      seed: 1,
      isOver: () => elapsed() > (found[0] ? found[0].seconds + afterwardsSeconds : 30),
      onFinding(finding) {
        const seconds = elapsed();
        verdicts = verdicts.then(async () => {
          if (await passes(example, finding)) found.push({ finding, seconds });
        });
      },
    });
  });
  await verdicts;
  const [first, ...more] = found;
  if (first) {
    const { finding, seconds } = first;
    const others = more.map((other) => `\n    also: ${other.finding.name}`).join("");
    report(
      finding.steps.length <= (needTwoTransactions.includes(fault) ? 6 : 5) && seconds <= 30,
      `${fault}: ${seconds.toFixed(1)} s, ${finding.steps.length} commands: ${finding.name}${others}`,
    );
  } else report(false, `${fault}: not found in 30 s`);
  return found.length;
}

/** These show only in start-up, in how bytes are cut, among many clients, or as time passes. */
const beyondPlainReplies = [
  ...[
    "wrong-port",
    "exits-when-a-client-leaves",
    "sixteen-clients-at-most",
    "one-read-per-command",
    "silent",
  ],
  ...[
    "blpop-newest-waiter-first",
    "blpop-serves-departed-client",
    "last-waiter-replaces-leaver",
    "last-waiter-replaces-timed-out",
    "lpush-wakes-nobody",
    "block-zero-times-out",
    "xread-gives-up-early",
  ],
];

const plainFaults = [base, lists, sortedSets, streams, transactions, optimisticLocking, geospatial]
  .flatMap((group) => group.map(({ name }) => name))
  .filter((name) => !beyondPlainReplies.includes(name));

export async function fuzzFaults(): Promise<void> {
  await execa("sh", ["fixtures/faulty/build.sh"], { cwd: packageRoot });
  await withPair(fixtureTarget("example-server"), redis, async ({ candidate }) => {
    const example = new BatchClient(candidate);
    const counts: number[] = [];
    for (const fault of process.env.FAULTS?.split(",") ?? plainFaults)
      counts.push(await hunt(fault, example));
    const single = counts.filter((count) => count === 1).length;
    console.log(
      `${single} of ${counts.length} faults give one finding, and none more than ${Math.max(...counts)}`,
    );
  });
}
