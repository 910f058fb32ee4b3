// Grades generated classes of 30 and 300, and checks every score, how time grows, memory, and that a hang costs others nothing.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parse } from "csv-parse/sync";
import { type Student, studentFiles } from "../fixtures/student/files.js";
import { ownMegabytes, report, respcheck } from "./measure.js";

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

function writeSubmission(root: string, name: string, student?: Student): void {
  for (const [file, content] of Object.entries(studentFiles(path.join(root, "class", name), student))) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  }
}

/** With `stuck`, the first submission's build never ends, and the run is stopped once all others have a result. */
async function gradeClass(root: string, size: number, stuck = false) {
  const expected = new Map(
    Array.from({ length: size }, (_, index) => [`student-${1000 + index}`, kinds[index % kinds.length]]),
  );
  for (const [name, student] of expected) writeSubmission(root, name, student);
  if (stuck) writeSubmission(root, "a-stuck-one", { build: "sleep 3600" });

  const began = performance.now();
  const folders = [path.join(root, "class"), "--out", path.join(root, "out")];
  const grader = respcheck(["grade", ...folders, "--stage", stages.join(), "--seed", "1"], false);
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

  const gradebook = stuck ? "" : fs.readFileSync(path.join(root, "out/grades.csv"));
  const rows: Record<string, string>[] = parse(gradebook, {
    columns: true,
  });
  const asExpected = rows.filter(({ Name = "", Score }) => Score === `${expected.get(Name)?.score}`).length;
  return { seconds: (performance.now() - began) / 1000, megabytes, asExpected };
}

export async function grade(): Promise<void> {
  const tempDir = fs.mkdtempSync(path.join(os.tmpdir(), "bench-grade-"));
  try {
    const small = await gradeClass(path.join(tempDir, "small"), 30);
    const held = await gradeClass(path.join(tempDir, "held"), 30, true);
    const large = await gradeClass(path.join(tempDir, "large"), 300);
    const ratioTo = ({ seconds }: typeof small): string =>
      `${seconds.toFixed(1)} s, ${(seconds / small.seconds).toFixed(2)} times as long`;
    const asExpected = small.asExpected + large.asExpected;
    report(asExpected === 330, `${asExpected} of 330 scores as expected`);
    report(
      large.seconds <= 11 * small.seconds,
      `30 submissions: ${small.seconds.toFixed(1)} s; 300: ${ratioTo(large)}; the target is 11`,
    );
    report(
      large.megabytes > 0 && large.megabytes < 500,
      `The grader's own memory: at most ${Math.round(large.megabytes)} MB; the target is 500`,
    );
    report(
      held.seconds <= 1.5 * small.seconds,
      `30 behind a build that never ends: ${ratioTo(held)}; the target is 1.5`,
    );
  } finally {
    fs.rmSync(tempDir, { recursive: true, force: true });
  }
}
