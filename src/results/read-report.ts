import { z } from "zod";
import { messageOf, UsageError } from "../util/errors.js";
import { readUserText } from "../util/files.js";
import { visible } from "../util/visible.js";
import type { Evidence } from "./evidence.js";
import type { FailureKind, RunReport } from "./results.js";

const limitBytes = 256 * 2 ** 20;

const text = z.string();
const texts = z.array(text);
const count = z.int().nonnegative();
const status = z.enum(["passed", "failed", "skipped", "errored"]);
const summary = z.looseObject({ passed: count, failed: count, skipped: count, errored: count });
const shown = z.looseObject({ bytes: text.optional(), description: text });

const command = z.looseObject({ name: text, options: texts.optional() });
const evidence = z.custom<Evidence>(
  (value) =>
    z
      .looseObject({ command: command.optional(), earlier: z.array(command), rivals: texts.optional() })
      .safeParse(value).success,
  "expected a failure's evidence",
);

const outcome = z.looseObject({ order: text.optional(), replies: z.array(texts), data: texts });
const race = z.looseObject({
  rounds: count,
  wrongRounds: count,
  given: texts,
  clients: z.array(z.looseObject({ name: text, sent: texts })),
  received: outcome,
  right: z.array(outcome),
});

// Fields and kinds of failure that a later release adds are let through.
const failure = z.looseObject({
  kind: z.custom<FailureKind>((kind) => typeof kind === "string", "expected a string"),
  message: text,
  file: text.optional(),
  line: count.optional(),
  step: text.optional(),
  expected: shown.optional(),
  received: shown.optional(),
  difference: z.looseObject({ offset: count, column: count }).optional(),
  race: race.optional(),
  hints: texts.optional(),
  pointer: text.optional(),
  errorLine: text.optional(),
  output: texts.optional(),
  repeat: text.optional(),
  reproduce: texts.optional(),
  evidence: evidence.optional(),
});

const entry = z.looseObject({
  atMs: z.number(),
  source: text,
  kind: z.enum(["sent", "received", "note", "log"]),
  text,
});

const fileDump = z.looseObject({
  name: text,
  direction: z.enum(["sent", "received"]),
  via: z.enum(["disk", "link"]),
  size: count,
  rows: z.array(z.looseObject({ offset: count, hex: text, note: text })),
});

const judged = { name: text, status, durationMs: z.number(), reason: text.optional() };

const caseResult = z.looseObject({
  ...judged,
  level: z.enum(["course", "strict"]),
  failure: failure.optional(),
  advice: failure.optional(),
  raced: z.looseObject({ rounds: count, orders: count, ordersSeen: count }).optional(),
  known: z.looseObject({ reason: text.optional() }).optional(),
  transcript: z.array(entry),
  files: z.array(fileDump).optional(),
});

const runReport: z.ZodType<RunReport> = z.looseObject({
  schema: z.literal(1),
  course: z.boolean().optional(),
  suite: text,
  seed: z.number(),
  summary,
  strictSummary: summary.optional(),
  candidate: text,
  profile: text.optional(),
  durationMs: z.number(),
  stages: z.array(
    z.looseObject({ ...judged, slug: text, aliases: texts, extension: text, cases: z.array(caseResult) }),
  ),
});

const outline = z.object({ schema: z.number(), suite: text, students: z.unknown().optional() });

/** The report, or why it is none. */
function parse(source: string): RunReport | string {
  if (source.trim() === "") return "it is empty";
  let value: unknown;
  try {
    value = JSON.parse(source);
  } catch (error) {
    return `it is not JSON (${messageOf(error)})`;
  }
  const { data } = outline.safeParse(value);
  if (!data) return 'it lacks a "schema" number or a "suite" name';
  if (data.schema !== 1) return `it has schema ${data.schema}, and this release of respcheck reads schema 1`;
  if (data.students) return "it holds a class; each submission's folder has its own report.json";
  const parsed = runReport.safeParse(value);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  return `${z.core.toDotPath(issue?.path ?? [])} is wrong (${issue?.message})`;
}

/** Reads what `--report json` wrote for one run. */
export function readReport(file: string): RunReport {
  const report = parse(readUserText(file, limitBytes));
  if (typeof report !== "string") return report;
  throw new UsageError(
    `${visible(file)} is not the report of a run: ${visible(report)}. Write one with respcheck run --report json=PATH.`,
  );
}
