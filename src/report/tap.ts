import type { ClassResult, StudentResult } from "../results/class.js";
import type { CaseResult, RunReport } from "../results/results.js";
import { explain, knownText, summaryOf } from "./explain.js";
import { oneLine } from "./limits.js";
import { outcomeOf } from "./outcome.js";
import { findingsOf, sectionsOf, titleOf } from "./sections.js";

interface Point {
  ok: boolean;
  name: string;
  directive?: { word: "SKIP" | "TODO"; reason: string };
  /** A text must hold no control character but line feeds. */
  diagnostics?: Record<string, string | number | string[]>;
}

// A line that ends in a brace would open a buffered subtest.
const escapeTap = (text: string): string =>
  oneLine(text)
    .replace(/\{\s*$/, "\\x7b")
    .replace(/[\\#]/g, "\\$&");

/** JSON is YAML, but a block keeps a text of many lines readable. */
function yamlValue(value: string | number | string[]): string {
  if (typeof value !== "string" || !value.includes("\n")) return JSON.stringify(value);
  return `|2-\n    ${value.replaceAll("\n", "\n    ")}`;
}

function renderPoint({ ok, name, directive, diagnostics }: Point, index: number): string {
  const ending = directive ? ` # ${directive.word} ${escapeTap(directive.reason)}` : "";
  const line = `${ok ? "ok" : "not ok"} ${index + 1} - ${escapeTap(name)}${ending}\n`;
  if (!diagnostics) return line;
  const fields = Object.entries(diagnostics).map(([key, value]) => `  ${key}: ${yamlValue(value)}\n`);
  return `${line}  ---\n${fields.join("")}  ...\n`;
}

const render = (points: readonly Point[]): string =>
  `TAP version 14\n1..${points.length}\n${points.map(renderPoint).join("")}`;

function casePoint(name: string, result: CaseResult): Point {
  const outcome = outcomeOf(result);
  if (outcome === "skipped")
    return { ok: true, name, directive: { word: "SKIP", reason: summaryOf(result) } };
  if (result.known && outcome !== "errored") {
    return { ok: outcome === "passed", name, directive: { word: "TODO", reason: knownText(result) } };
  }
  if (outcome === "passed") return { ok: true, name };
  return { ok: false, name, diagnostics: { outcome, message: summaryOf(result), details: explain(result) } };
}

export const renderRun = (report: RunReport): string =>
  render(
    findingsOf(sectionsOf(report), () => true).map(({ section, result }) =>
      casePoint(`${titleOf(section)}: ${result.name}`, result),
    ),
  );

function studentPoint(student: StudentResult, { stages }: ClassResult): Point {
  const { name, status, score, maximum, reason } = student;
  if (status === "missing" || status === "excused")
    return { ok: true, name, directive: { word: "SKIP", reason: reason ?? status } };
  const failed = stages
    .filter((_, index) => student.stages[index]?.status === "failed")
    .map(({ slug }) => oneLine(slug));
  const diagnostics = { status, score, maximum, failed, ...(reason ? { reason: oneLine(reason) } : {}) };
  return { ok: status === "graded" && failed.length === 0, name, diagnostics };
}

export const renderClass = (result: ClassResult): string =>
  render(result.students.map((student) => studentPoint(student, result)));
