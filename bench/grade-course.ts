// Grades classes of 4 and 40 on the whole course. A quarter of the servers never answer a command beyond the base stages.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parse } from "csv-parse/sync";
import { execa } from "execa";
import { studentFiles } from "../fixtures/student/files.js";
import { packageRoot } from "../src/util/package-root.js";
import { ownMegabytes, report, respcheck } from "./measure.js";

const sampleEveryMs = 1000;
const courseStages = 115;

/** The whole machine's, since the kernel tells no parent the time of a process that ends with its namespace. */
const busySeconds = (): number =>
  os.cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys + times.irq, 0) / 1000;

/** The silent ones come last in each four, so the small class does not get to start with its slowest. */
const isSilent = (index: number): boolean => index % 4 === 3;

async function writeClass(folder: string, size: number): Promise<void> {
  const example = path.join(packageRoot, "fixtures", "example-server");
  await execa("sh", [".codecrafters/compile.sh"], { cwd: example });
  const wholeServer = fs.readFileSync(path.join(example, "dist", "server.cjs"), "utf8");
  for (let index = 0; index < size; index++) {
    const project = path.join(folder, `student-${100 + index}`);
    const files = studentFiles(project, { before: `export SILENT=1 STUDENT=${index}` });
    if (!isSilent(index)) files[`${project}/server.cjs`] = wholeServer;
    for (const [file, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, content);
    }
  }
}

async function measureClass(root: string, size: number): Promise<void> {
  await writeClass(path.join(root, "class"), size);
  const began = performance.now();
  const busyBefore = busySeconds();
  const grader = respcheck([
    "grade",
    path.join(root, "class"),
    "--out",
    path.join(root, "out"),
    "--seed",
    "1",
  ]);
  let megabytes = 0;
  const sampling = setInterval(() => {
    megabytes = Math.max(megabytes, ownMegabytes(grader.pid ?? 0));
  }, sampleEveryMs);
  await grader.finally(() => clearInterval(sampling));
  const seconds = (performance.now() - began) / 1000;
  const cpuSeconds = busySeconds() - busyBefore;
  const ratio = seconds / (cpuSeconds / os.availableParallelism());

  const rows: Record<string, string>[] = parse(fs.readFileSync(path.join(root, "out/grades.csv")), {
    columns: true,
  });
  const silentScore = rows.find((_, index) => isSilent(index))?.Score;
  const asExpected = rows.filter(({ Score, set_get: base }, index) =>
    isSilent(index) ? base === "1" && Score === silentScore : Score === `${courseStages}`,
  ).length;
  report(asExpected === size, `A class of ${size}: ${asExpected} scores as expected`);
  report(
    ratio <= 1.5,
    `A class of ${size}: ${seconds.toFixed(1)} s, ${ratio.toFixed(2)} times its CPU time (${cpuSeconds.toFixed(1)} s) divided by the cores; the target is 1.5`,
  );
  report(
    megabytes > 0 && megabytes < 500,
    `A class of ${size}: the grader's own memory is at most ${Math.round(megabytes)} MB; the target is 500`,
  );
}

export const gradeCourse = (size: number) => async (): Promise<void> => {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "bench-grade-"));
  try {
    await measureClass(root, size);
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
};
