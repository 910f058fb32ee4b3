import { BaseSequencer, type TestSpecification } from "vitest/node";

/** The files that take longest, the slowest first. */
const slowFiles = [
  "project/package",
  "topologies/real-servers",
  "fuzz/fuzz",
  "topologies/faults",
  "course/faults",
  "grade/sandbox/languages",
  "guarantees/data",
  "grade/sandbox/users",
  "guarantees/judging",
  "grade/assignment",
  "scheduler/attach",
  "course/right-servers",
  "compat/references",
  "project/docs",
  "cli/init",
  "fuzz/command",
  "grade/grade-class",
  "grade/sandbox/confinement",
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
