import fs from "node:fs";
import path from "node:path";
import { parse } from "csv-parse/sync";
import type { Options } from "execa";
import { type Student, studentFiles } from "../../../fixtures/student/files.js";
import type { Files } from "../../support/archives.js";
import { folderWith, respcheck } from "../../support/cli.js";

/** Its servers take --port, so that a run without the sandbox needs no fixed port. */
const suite = `
slug: small
stages:
  - slug: ping
    cases: [{ name: answers, steps: [{ PING: +PONG }] }]
  - slug: echo
    cases: [{ name: echoes, vars: { word: word }, steps: [{ ECHO $word: $word }] }]
`;

/** A folder with `suite.yml` and `submissions/`, in which `grade` writes to `out/`. */
export function classOf(students: Record<string, Student>, files: Files = {}) {
  const submissions = Object.entries(students).map(([name, student]) =>
    studentFiles(`submissions/${name}`, student),
  );
  const root = folderWith(Object.assign({ "suite.yml": suite }, ...submissions, files));
  // What a submission cannot read must be the sandbox's doing, and not this folder's mode.
  fs.chmodSync(root, 0o777);
  const read = (file: string) => fs.readFileSync(path.join(root, file), "utf8");
  const report = (name: string) => JSON.parse(read(`out/${name}/report.json`));
  const rows = (out = "out"): any[] => parse(read(`${out}/grades.csv`), { columns: true });
  const run = (args: string[], options: Options = {}) => respcheck(args, { cwd: root, ...options });
  return {
    root,
    read,
    report,
    rows,
    run,
    grade: (args: string[] = [], options: Options = {}) =>
      run(["grade", "submissions", "--out", "out", "--suite", "suite.yml", ...args], options),
    scores: (out?: string) =>
      Object.fromEntries(
        rows(out).map((row) => [row.Name, row.Status === "graded" ? Number(row.Score) : row.Status]),
      ),
    failure: (name: string) =>
      report(name)
        .stages.flatMap(({ cases }) => cases)
        .find(({ failure }) => failure)?.failure,
    has: (file: string) => fs.existsSync(path.join(root, file)),
    write: (file: string, content: string) => fs.writeFileSync(path.join(root, file), content),
  };
}

/** The processes with this in their command line. */
export const processesNaming = (text: string): number[] =>
  fs
    .readdirSync("/proc")
    .map(Number)
    .filter((id) => {
      try {
        return fs.readFileSync(`/proc/${id}/cmdline`, "utf8").includes(text);
      } catch {
        return false;
      }
    });

/** A duration for `sleep` by which a test knows its own processes. */
export const markedSeconds = (): string => `300.${process.pid}${Math.floor(Math.random() * 1e6)}`;

export const patiently = { timeout: 120_000, interval: 20 };
