// Grades generated classes of 30 and 300, and checks every score, how time grows, memory, and that a hang costs others nothing.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parse } from "csv-parse/sync";
import { execa } from "execa";
import { type Student, studentFiles } from "../fixtures/student/files.js";
import { program } from "../scripts/programs.js";
import { packageRoot } from "../src/text/package-root.js";

const stages = ["ping-pong", "echo", "set_get"];
const sampleEveryMs = 250;

const right = { score: 3 };
/** A class repeats these ten. */
const kinds: (Student & { score: number })[] = [
  { knows: "PING", before: "export SILENT=1", score: 1 },
  ...[right, right, right, right],
  { knows: "PING", score: 1 },
  { knows: "PING,ECHO", score: 2 },
  { knows: "PING,SET,GET", score: 2 },
  { build: "echo 'syntax error' && false", score: 0 },
  { before: "exit 1", score: 0 },
];

function read(file: string): string {
  try {
    return fs.readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

/** The grader and its cells, without the submissions. Pages that they share count once. */
function ownMegabytes(grader: number): number {
  const ids = fs.readdirSync("/proc").map(Number).filter(Boolean);
  const parentOf = (id: number): number =>
    Number(/^PPid:\s*(\d+)/m.exec(read(`/proc/${id}/status`))?.[1] ?? 0);
  const isUnder = (id: number): boolean => id === grader || (id > 1 && isUnder(parentOf(id)));
  const own = ids.filter(
    (id) => /dist\/(cli\.js|cell\.mjs|lane\.cjs)/.test(read(`/proc/${id}/cmdline`)) && isUnder(id),
  );
  return (
    own.reduce(
      (sum, id) => sum + Number(/^Pss:\s*(\d+)/m.exec(read(`/proc/${id}/smaps_rollup`))?.[1] ?? 0),
      0,
    ) / 1024
  );
}

function writeSubmission(root: string, name: string, student?: Student): void {
  for (const [file, content] of Object.entries(studentFiles(path.join(root, "class", name), student))) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  }
}

/** With `stuck`, the first submission's build never ends, and the run is stopped once all others have a result. */
async function grade(root: string, size: number, stuck = false) {
  const expected = new Map(
    Array.from({ length: size }, (_, index) => [`student-${1000 + index}`, kinds[index % kinds.length]]),
  );
  for (const [name, student] of expected) writeSubmission(root, name, student);
  if (stuck) writeSubmission(root, "a-stuck-one", { build: "sleep 3600" });

  const began = performance.now();
  const args = [
    path.join(packageRoot, "dist/cli.js"),
    "grade",
    "class",
    "--out",
    "out",
    "--stage",
    stages.join(),
    "--seed",
    "1",
  ];
  const PATH = [path.dirname(program("bwrap")), process.env.PATH].join(path.delimiter);
  const grader = execa(process.execPath, args, { cwd: root, env: { PATH }, reject: false });
  const hasResult = (name: string): boolean => fs.existsSync(path.join(root, "out", name, "receipt.json"));
  let megabytes = 0;
  const sampling = setInterval(() => {
    megabytes = Math.max(megabytes, ownMegabytes(grader.pid ?? 0));
    if (stuck && [...expected.keys()].every(hasResult)) grader.kill("SIGINT");
  }, sampleEveryMs);
  const { exitCode, stdout, stderr } = await grader;
  clearInterval(sampling);
  if (exitCode !== (stuck ? 130 : 0))
    throw new Error(`grade exited with ${exitCode}:\n${stdout}\n${stderr.slice(-1000)}`);

  const rows: Record<string, string>[] = parse(read(path.join(root, "out/grades.csv")), { columns: true });
  const asExpected = rows.filter(({ Name = "", Score }) => Score === `${expected.get(Name)?.score}`).length;
  return { seconds: (performance.now() - began) / 1000, megabytes, asExpected };
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "bench-grade-"));
try {
  const small = await grade(path.join(scratch, "small"), 30);
  const held = await grade(path.join(scratch, "held"), 30, true);
  const large = await grade(path.join(scratch, "large"), 300);
  const ratioTo = ({ seconds }: typeof small): string =>
    `${seconds.toFixed(1)} s, ${(seconds / small.seconds).toFixed(2)} times as long`;
  const asExpected = small.asExpected + large.asExpected;
  const checks: [isMet: boolean, figure: string][] = [
    [asExpected === 330, `${asExpected} of 330 scores as expected`],
    [
      large.seconds <= 11 * small.seconds,
      `30 submissions: ${small.seconds.toFixed(1)} s; 300: ${ratioTo(large)} (at most 11)`,
    ],
    [
      large.megabytes > 0 && large.megabytes < 500,
      `the grader's own memory: ${Math.round(large.megabytes)} MB at its peak (under 500)`,
    ],
    [
      held.seconds <= 1.5 * small.seconds,
      `30 behind a build that never ends: ${ratioTo(held)} (at most 1.5)`,
    ],
  ];
  for (const [isMet, figure] of checks) console.log(`${isMet ? "✓" : "✗"} ${figure}`);
  if (checks.some(([isMet]) => !isMet)) process.exitCode = 1;
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
