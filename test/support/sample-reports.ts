import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll } from "vitest";
import type { ClassResult, StudentResult } from "../../src/results/class.js";
import type { CaseResult, RunReport, StageResult } from "../../src/results/results.js";
import { overallStatus, tally } from "../../src/results/tally.js";

/** A folder that lasts as long as the test file. */
export function scratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "respcheck-report-"));
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const markup = `</script><script>window.hit=1</script><img src=x onerror="window.hit=1">]]>&amp; ' **b** [l](http://x.invalid) www.x.invalid | \`\`\`\` # SKIP \\ 100%0A`;
export const hostile = `${markup} \x1b[31m\0\x9b\ud800\uffff\u2028\r\n::error::forged\nnot ok 9\n  ...\n{`;

/** Any character that a terminal would obey or XML would refuse, but for the line feed. */
export const unsafe = /(?!\n)[\p{Cc}\p{Cs}\u2028\uffff]/u;

export const passed = (name: string, more: Partial<CaseResult> = {}): CaseResult => ({
  name,
  level: "course",
  status: "passed",
  durationMs: 12,
  transcript: [],
  ...more,
});

export const failed = (name: string, more: Partial<CaseResult> = {}, failure = {}): CaseResult =>
  passed(name, {
    status: "failed",
    failure: {
      kind: "mismatch",
      message: "GET returned an empty string, but an expired key must be null.",
      file: "stages/base/expiry.yml",
      line: 14,
      step: "GET $key: null",
      expected: { bytes: "$-1\\r\\n", description: "null bulk string" },
      received: { bytes: "$0\\r\\n\\r\\n", description: "bulk string of 0 bytes" },
      difference: { offset: 1, column: 1 },
      hints: ['"No value" has its own encoding: a length of -1 and no body.'],
      output: ["pear has expired"],
      repeat: "respcheck run --stage expiry --seed 42",
      reproduce: ["SET pear mango PX 100", "GET pear"],
      ...failure,
    },
    transcript: [
      { atMs: 0, source: "client", kind: "sent", text: "SET pear mango PX 100" },
      { atMs: 1.2, source: "client", kind: "received", text: "+OK" },
      { atMs: 151, source: "client", kind: "sent", text: "GET pear" },
      { atMs: 151, source: "server", kind: "log", text: "pear has expired" },
      { atMs: 152, source: "client", kind: "received", text: '""' },
    ],
    ...more,
  });

export const stage = (slug: string, extension: string, cases: CaseResult[], more = {}): StageResult => ({
  slug,
  aliases: [],
  name: slug.toUpperCase(),
  extension,
  status: overallStatus(cases.filter(({ level }) => level === "course")),
  durationMs: 20,
  cases,
  ...more,
});

export const run = (suite: string, stages: StageResult[], more = {}): RunReport => ({
  schema: 1,
  suite,
  seed: 42,
  summary: tally(stages),
  candidate: "./my-redis",
  durationMs: 2400,
  stages,
  ...more,
});

/** One case of every outcome. */
export const mixedRun = (suite = "course") =>
  run(suite, [
    stage("ping", "base", [passed("answers"), failed("pipelined", { level: "strict" })]),
    stage("expiry", "base", [passed("lives"), failed("expires")]),
    stage("lpos", "lists", [failed("finds", {}, { kind: "unsupported", message: "No LPOS." })]),
    stage("lrem", "lists", [failed("counts", { known: { reason: "by design" } })]),
    stage("lset", "lists", [passed("sets", { known: {} })]),
    stage("xadd", "streams", [
      failed("adds", { status: "errored" }, { kind: "harness", message: "Disk full." }),
    ]),
    stage("xread", "streams", [], { reason: "xadd did not pass" }),
  ]);

/** The text in every field that holds any. */
export function runFullOf(text: string, suite = text) {
  const shown = { bytes: text, description: text };
  const lines = { hints: [text], output: [text], reproduce: [text] };
  const failure = {
    message: text,
    file: text,
    step: text,
    repeat: text,
    expected: shown,
    received: shown,
    ...lines,
  };
  const transcript = [{ atMs: 0, source: text, kind: "log" as const, text }];
  const cases = [
    failed(text, { transcript }, failure),
    failed(`known ${text}`, { known: { reason: text } }),
    passed(`skipped ${text}`, { status: "skipped", reason: text }),
    passed(`passed ${text}`),
  ];
  return run(suite, [stage(text, text, cases, { name: text })], { candidate: text, profile: text });
}

/** 400 commands and 6,000 cases, all failing at length. */
export function hugeRun() {
  const bad = (index: number) => failed(`case ${index}`, {}, { output: Array(8).fill("<é>".repeat(300)) });
  const cases = Array.from({ length: 15 }, (_, index) => bad(index));
  return run(
    "compat",
    Array.from({ length: 400 }, (_, index) =>
      stage(`command-${index}`, `group-${Math.floor(index / 20)}`, cases),
    ),
  );
}

/** `marks` has a letter a stage: passed, failed, skipped or errored. */
export function student(
  name: string,
  marks: string,
  more: Partial<StudentResult> = {},
  message = "Wrong reply.",
) {
  const statuses = { p: "passed", f: "failed", s: "skipped", e: "errored" } as const;
  const stages = [...marks].map((mark) => ({
    status: statuses[mark as "p"],
    points: mark === "p" ? 2 : 0,
    failure: "fe".includes(mark) ? { kind: "mismatch" as const, message, case: "a case" } : undefined,
  }));
  const score = stages.reduce((sum, { points }) => sum + points, 0);
  const basics = { name, ids: {}, folder: name, score, maximum: 2 * marks.length, extraCredit: 0, flags: [] };
  return { ...basics, status: "graded", stages, ...more } satisfies StudentResult;
}

export const classOf = (students: StudentResult[], stages = mixedRun().stages.slice(0, 4)): ClassResult => ({
  schema: 1,
  suite: "course",
  seed: 42,
  directory: "out",
  stages: stages.map(({ slug, name, extension }) => ({ slug, name, extension, points: 2 })),
  students,
});

export const mixedClass = () =>
  classOf([
    student("Ann", "pppp", { flags: [{ label: "wraps a real Redis", evidence: ["runs redis-server"] }] }),
    student("Bo #2?", "pfff"),
    student("Cécile", "ppff"),
    student("Dev", "ppfp"),
    student("Eve", "pees", { status: "errored", reason: "go is not installed" }),
    student("Fay", "", { status: "refused", reason: "The zip is corrupt." }),
    student("Gus", "", { status: "missing", folder: undefined }),
  ]);

export function classFullOf(text: string): ClassResult {
  const more = { ids: { id: text }, reason: text, flags: [{ label: text, evidence: [text] }] };
  const students = [student(text, "f", more, text), student(`2 ${text}`, "", { ...more, status: "refused" })];
  return { ...classOf(students, [stage(text, text, [], { name: text })]), suite: text };
}

/** 115 stages, and students who each get some way into every extension. */
export function largeClass(size: number) {
  const extensions = {
    base: 7,
    lists: 11,
    streams: 13,
    transactions: 11,
    locking: 8,
    replication: 18,
    rdb: 6,
    aof: 10,
    "pub-sub": 7,
    "sorted-sets": 8,
    geospatial: 8,
    auth: 8,
  };
  const steps = Object.entries(extensions).flatMap(([extension, count]) =>
    Array.from({ length: count }, (_, step) => ({ extension, step, count })),
  );
  const students = Array.from({ length: size }, (_, index) => {
    const reach = ({ extension }: { extension: string }) =>
      0.2 + ((index * 37) % 100) / 90 + Math.sin(index * extension.length) / 3;
    const marks = steps.map((each) => (each.step < each.count * reach(each) ? "p" : "f")).join("");
    return student(`Student ${index}`, marks, {}, `The reply had ${index % 3} elements, but must have 4.`);
  });
  return classOf(
    students,
    steps.map(({ extension, step }) => stage(`${extension}-${step + 1}`, extension, [])),
  );
}
