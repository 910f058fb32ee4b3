import fs from "node:fs";
import path from "node:path";
import { commandArguments, commandKey, expectationText, quoted } from "../../language/print/notation.js";
import { formatReply } from "../../protocol/resp/format.js";
import { UsageError } from "../../util/errors.js";
import { checkWritable, writeAtomically } from "../../util/files.js";
import { truncate } from "../../util/format.js";
import type { Breakdown } from "./batch-client.js";
import type { Finding } from "./finding.js";

/** The first line of every file that we write, and so may write again. */
const mark = "# Written by respcheck fuzz";

const breakdowns: Record<Breakdown, string> = {
  crashed: "crashed",
  timeout: "did not answer",
  closed: "closed the connection",
  malformed: "sent bytes that are not RESP",
  "stray-bytes": "sent more than one reply",
};

/** What the candidate did, to follow "the server". */
export const behaviourOf = ({ failing: { received } }: Finding): string =>
  typeof received === "string" ? breakdowns[received] : `answered ${truncate(formatReply(received))}`;

type FindingStep = Finding["steps"][number];

function exchange({ call: { command }, expectation }: FindingStep): string[] {
  const key = commandKey(command);
  const expected = expectationText(expectation);
  return key ? [`${key}: ${expected}`] : [`send: ${commandArguments(command)}`, `expect: ${expected}`];
}

const listItem = (lines: string[]): string[] =>
  lines.map((line, index) => `${index === 0 ? "- " : "  "}${line}`);
const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

/** Each step alone or, for a pipeline, each run of steps on one connection. */
function batchesOf({ steps, pipelined }: Finding): FindingStep[][] {
  const batches: FindingStep[][] = [];
  for (const step of steps) {
    const open = batches.at(-1);
    if (pipelined && open && Boolean(open[0]?.call.second) === Boolean(step.call.second)) open.push(step);
    else batches.push([step]);
  }
  return batches;
}

function stepLines([first, ...more]: FindingStep[]): string[] {
  if (!first) return [];
  const sent =
    more.length === 0
      ? exchange(first)
      : ["pipeline:", ...indented([first, ...more].flatMap((step) => listItem(exchange(step))))];
  return first.call.second ? [...sent, "on: second"] : sent;
}

export function stageText(finding: Finding, seed: number): string {
  const steps = batchesOf(finding).map(stepLines);
  const theCase = [
    `name: ${/^[\w ,'<>=-]+$/.test(finding.name) ? finding.name : quoted(finding.name)}`,
    ...(finding.protocol === 3 ? ["protocols: [3]"] : []),
    "steps:",
    ...indented(steps.flatMap(listItem)),
  ];
  const heading = [`${mark} with seed ${seed}.`, `# The server ${behaviourOf(finding)}`];
  return [...heading, "cases:", ...indented(listItem(theCase)), ""].join("\n");
}

const suiteText = (slugs: string[]): string =>
  [
    `${mark}. It lists every finding in this folder.`,
    "slug: fuzz",
    "name: Differences found by fuzzing",
    "settings: { errors: code }",
    "stages:",
    ...slugs.map((slug) => `  - slug: ${slug}`),
    "",
  ].join("\n");

function isOurs(file: string): boolean {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  return stats?.isFile() === true && stats.size < 2 ** 24 && fs.readFileSync(file, "utf8").startsWith(mark);
}

/** The folder of stage files. Findings of earlier runs stay, so that it grows into a regression suite. */
export class FindingFolder {
  readonly suiteFile: string;
  private readonly slugs = new Set<string>();

  constructor(
    private readonly directory: string,
    private readonly seed: number,
  ) {
    this.suiteFile = path.join(directory, "suite.yml");
    checkWritable(this.suiteFile);
    if (!fs.existsSync(directory)) return;
    if (fs.existsSync(this.suiteFile) && !isOurs(this.suiteFile)) {
      throw new UsageError(
        `${this.suiteFile} was not written by respcheck fuzz. Choose another folder for --out.`,
      );
    }
    for (const name of fs.readdirSync(directory)) {
      const slug = /^([a-z0-9-]+)\.yml$/.exec(name)?.[1];
      if (slug && slug !== "suite" && isOurs(path.join(directory, name))) this.slugs.add(slug);
    }
  }

  /** Writes at once, so that an interrupted run keeps what it found.  */
  add(finding: Finding): string {
    const file = path.join(this.directory, `${finding.slug}.yml`);
    if (!fs.existsSync(file) || isOurs(file)) writeAtomically(file, stageText(finding, this.seed));
    writeAtomically(this.suiteFile, suiteText([...this.slugs.add(finding.slug)].sort()));
    return file;
  }
}
