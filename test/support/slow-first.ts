import { BaseSequencer, type TestSpecification } from "vitest/node";

/** The files that take longest, the slowest first. */
const slowFiles = [
  "compat/references",
  "guarantees/data",
  "scheduler/cluster",
  "project/package",
  "grade/sandbox/confinement",
  "course/faults",
  "guarantees/files",
  "scheduler/attach",
  "project/docs",
  "fuzz/fuzz",
  "grade/grade-class",
  "report/html/pages",
  "topologies/faults",
  "fuzz/command",
  "grade/sandbox/languages",
  "cli/init",
  "course/right-servers",
  "server/program",
  "fuzz/modes",
  "replay/faults",
  "server/isolation",
  "topologies/real-servers",
  "replay/real-servers",
  "compat/wrong-servers",
  "guarantees/judging",
  "grade/accidents",
  "scheduler/run-suite",
  "audit/audit",
  "grade/sandbox/users",
];

function rankOf({ moduleId }: TestSpecification) {
  const rank = slowFiles.findIndex((name) => moduleId.endsWith(`/${name}.test.ts`));
  return rank === -1 ? slowFiles.length : rank;
}

/** In a fresh clone vitest orders files by size, so a slow one can start last and leave the other cores idle. */
export class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    return (await super.sort(files)).toSorted((a, b) => rankOf(a) - rankOf(b));
  }
}
