// usage: npm run bench [-- NAME...]
import os from "node:os";
import { compat, size } from "./compat.js";
import { course, memory, silent, stage, strict } from "./course.js";
import { decoder } from "./decoder.js";

const benchmarks: Record<string, () => Promise<unknown>> = {
  course,
  strict,
  stage,
  memory,
  decoder,
  compat,
  size,
  silent,
  grade: () => import("./grade.js"),
  fuzz: () => import("./fuzz.js"),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks);
console.log(`${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.version}`);
for (const name of names) {
  if (!benchmarks[name]) throw new Error(`Choose from ${Object.keys(benchmarks).join(", ")}.`);
  // The last two read their own arguments.
  process.argv.length = 2;
  await benchmarks[name]();
}
