// usage: npm run bench [-- NAME...]
import os from "node:os";
import { messageOf } from "../src/util/errors.js";
import { blindFaults } from "./blind-faults.js";
import { causes, gate } from "./causes.js";
import { compat, size } from "./compat.js";
import { course, floods, memory, silent, stage, strict } from "./course.js";
import { decoder } from "./decoder.js";
import { faultsOnBusyCores, faultsOnSeeds, hostedChecks } from "./faults.js";
import { fuzzAgreement, fuzzKvrocks, fuzzSelfAgreement, fuzzSpeed } from "./fuzz.js";
import { fuzzFaults } from "./fuzz-faults.js";
import { grade } from "./grade.js";
import { gradeCourse } from "./grade-course.js";
import { compatKvrocks, fuzzPastBaseline, fuzzReach } from "./kvrocks.js";
import { report } from "./measure.js";
import { races, racesFaults, racesKvrocks, racesReferences } from "./races.js";
import { replay, replayFaults, replayReferences } from "./replay.js";
import { slowToBlock } from "./slow-to-block.js";
import { toolchains } from "./toolchains.js";
import { hundred, modes, references, seeds, topologies } from "./verdicts.js";

type Benchmarks = Record<string, () => Promise<void>>;

const usual: Benchmarks = {
  course,
  strict,
  stage,
  memory,
  floods,
  decoder,
  compat,
  races,
  size,
  silent,
  replay,
  grade,
  "grade-4": gradeCourse(4),
  fuzz: fuzzSpeed,
};

/** These take many minutes each, so they run only by name. */
const evidence: Benchmarks = {
  seeds,
  hundred,
  faults: faultsOnSeeds,
  "faults-busy": faultsOnBusyCores,
  hosted: hostedChecks,
  modes,
  "slow-to-block": slowToBlock,
  references,
  topologies,
  toolchains,
  "blind-faults": blindFaults,
  causes,
  gate,
  "grade-40": gradeCourse(40),
  "fuzz-agreement": fuzzAgreement,
  "fuzz-self": fuzzSelfAgreement,
  "fuzz-faults": fuzzFaults,
  "fuzz-kvrocks": fuzzKvrocks,
  "fuzz-reach": fuzzReach,
  "fuzz-baseline": fuzzPastBaseline,
  "compat-kvrocks": compatKvrocks,
  "replay-faults": replayFaults,
  "replay-references": replayReferences,
  "races-kvrocks": racesKvrocks,
  "races-faults": () => racesFaults(false),
  "races-faults-all": () => racesFaults(true),
  "races-references": racesReferences,
};

const benchmarks = { ...usual, ...evidence };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(usual);
console.log(`${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.version}`);
for (const name of names) {
  if (!benchmarks[name]) throw new Error(`Choose from ${Object.keys(benchmarks).join(", ")}.`);
  await benchmarks[name]().catch((error: unknown) => report(false, `${name}: ${messageOf(error)}`));
}
