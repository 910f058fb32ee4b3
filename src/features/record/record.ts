import fs from "node:fs";
import path from "node:path";
import { getBOMEncoding } from "@exodus/bytes/encoding-lite.js";
import { readSuiteWith } from "../../language/reader/read-suite.js";
import type { RunReport } from "../../results/results.js";
import { casesOf } from "../../results/tally.js";
import { run } from "../../run.js";
import type { RunOptions } from "../../run-options.js";
import type { Attempt } from "../../runner/run-case.js";
import { stepKinds } from "../../runner/steps/table.js";
import { type JudgeContext, judgeCase } from "../../scheduler/reruns.js";
import type { Job } from "../../scheduler/worker.js";
import { groupBy } from "../../util/collections.js";
import { checkWritable, decodeText, readUserText, writeAtomically } from "../../util/files.js";
import { type CapturedReply, replyCapture } from "./capture.js";
import { spell } from "./print.js";
import { rewrite, type Site, Sites, siteKey } from "./sites.js";

export interface Recording {
  /** Set if a case could not be run to its end. Then nothing is written. */
  broken?: RunReport;
  written: { line: number; text: string; isLoose: boolean }[];
  /** The lines of steps that are wrong or blank and could not be filled in. */
  unfilled: number[];
}

/** Two seeds and two processes show what in a reply is chance. */
const seeds = [1, 2];

/** Keeps the file's line ends, and UTF-16 if it has that. */
function asItWasSaved(text: string, original: Buffer): Buffer {
  const mark = getBOMEncoding(original);
  const lines = decodeText(original).includes("\r\n") ? text.replaceAll("\n", "\r\n") : text;
  if (!mark) return Buffer.from(lines);
  const bytes = Buffer.from(`\ufeff${lines}`, mark === "utf-8" ? "utf8" : "utf16le");
  return mark === "utf-16be" ? bytes.swap16() : bytes;
}

/** Fills in the blank expectations of a file from a real server, and corrects those that it does not meet. */
export async function record(
  file: string,
  options: Pick<RunOptions, "command" | "url" | "allowFlush" | "sandbox" | "signal">,
  onNotice: (text: string) => void,
): Promise<Recording> {
  const text = readUserText(file);
  checkWritable(file);
  const sites = new Sites();
  // Without variants, whose replies are not those of the steps as they are written.
  const suite = readSuiteWith(stepKinds, file, ".", () => [], { edit: (tree) => sites.fillBlanks(tree) });
  const captured: CapturedReply[] = [];
  async function judge(job: Job, context: JudgeContext): Promise<Attempt | undefined> {
    const attempt = await judgeCase({ ...job, observer: { kind: replyCapture } }, context);
    captured.push(...((attempt?.observed as CapturedReply[] | undefined) ?? []));
    return attempt;
  }
  for (const seed of seeds) {
    const report = await run({ ...options, suite: file, seed, keepGoing: true }, { suite, judge, onNotice });
    if (casesOf(report.stages).some(({ failure }) => failure))
      return { broken: report, written: [], unfilled: [] };
  }

  const bySite = groupBy(
    captured.filter((each) => each.file === path.normalize(file)),
    siteKey,
  );
  const recording: Recording = { written: [], unfilled: [] };
  const edits: [Site, string][] = [];
  for (const [key, site] of sites.found) {
    const replies = bySite.get(key) ?? [];
    if (!site.isBlank && replies.every(({ matches }) => matches)) continue;
    // A table's rows share one step, and so do the rounds of a loop. Each needs a reply of its own.
    const spelling = spell(replies);
    const isShared =
      replies.filter(({ protocol }) => protocol === replies[0]?.protocol).length > seeds.length;
    if (spelling && !(spelling.isLoose && isShared)) {
      edits.push([site, spelling.text]);
      recording.written.push({ line: site.span.line, ...spelling });
    } else recording.unfilled.push(site.span.line);
  }
  if (edits.length > 0) writeAtomically(file, asItWasSaved(rewrite(text, edits), fs.readFileSync(file)));
  return recording;
}
