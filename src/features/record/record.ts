import fs from "node:fs";
import path from "node:path";
import type { RunReport } from "../../results/results.js";
import { casesOf } from "../../results/tally.js";
import { type RunOptions, runSuite } from "../../scheduler/run-suite.js";
import { readSuite } from "../../suite/read.js";
import { groupBy } from "../../util/collections.js";
import { checkWritable, readUserText, writeAtomically } from "../../util/files.js";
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

function asItWasSaved(text: string, original: Buffer): string | Buffer {
  const isUtf16 = original[0] === 0xff && original[1] === 0xfe;
  const saved = original.toString(isUtf16 ? "utf16le" : "utf8");
  const marked =
    (saved.startsWith("\ufeff") ? "\ufeff" : "") +
    (saved.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text);
  return isUtf16 ? Buffer.from(marked, "utf16le") : marked;
}

/** Fills in the blank expectations of a file from a real server, and corrects those that it does not meet. */
export async function record(
  file: string,
  options: Pick<RunOptions, "candidate" | "allowFlush" | "sandbox" | "signal">,
): Promise<Recording> {
  const text = readUserText(file);
  checkWritable(file);
  const sites = new Sites();
  const suite = readSuite(
    file,
    ".",
    () => [],
    (tree) => sites.fillBlanks(tree),
  );
  const heard = [];
  for (const seed of seeds) {
    const report = await runSuite({ ...options, suite, seed, stopping: "nothing", records: true });
    if (casesOf(report.stages).some(({ failure }) => failure))
      return { broken: report, written: [], unfilled: [] };
    heard.push(...casesOf(report.stages).flatMap((result) => result.heard ?? []));
  }

  const bySite = groupBy(
    heard.filter((each) => each.file === path.normalize(file)),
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
