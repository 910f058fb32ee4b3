import { beforeAll, describe, expect, it } from "vitest";
import { copyOf, fieldsOf, lost, released } from "./support.js";

const students = ["ann", "ben", "cy"];
const gradebooks = ["grades.csv", "grades-canvas.csv"];
const old = (file: string) => String(released(`class/${file}`));

/** Two results were wrong then: a failed build was blamed on a stage, and Canvas got a 0 for who handed in nothing. */
const corrected = (file: string) =>
  old(`grades/${file}`)
    .replace(
      /The score is 0 because a required stage.*?,/,
      '"No stage passed, because the build failed.",the build failed',
    )
    .replace("Dee Roy,4,,,,0\n", "");

describe("resuming the grading folder", () => {
  const { respcheck, read } = copyOf("class");
  beforeAll(async () => {
    const inputs = ["--suite", "suite.yml", "--roster", "roster.csv", "--scoring", "scoring.yml"];
    const outputs = ["--out", "grades", "--gradebook", "canvas", "--report", "json=today.json"];
    const { exitCode, stdout, stderr } = await respcheck("grade", "submissions", ...inputs, ...outputs);
    expect(exitCode, stdout + stderr).toBe(0);
  });

  // A new run would have other durations.
  it.each(students)("does not grade %s again", (name) => {
    expect(read(`grades/${name}/report.json`)).toBe(old(`grades/${name}/report.json`));
  });

  it.each(gradebooks)("writes the same %s", (file) => {
    expect(read(`grades/${file}`)).toBe(corrected(file));
  });

  it("writes feedback from the old reports", () => {
    expect(read("grades/cy/feedback.html")).toContain("server.c:1: syntax error");
  });

  it("writes every field that the class's report had", () => {
    expect(lost(fieldsOf(JSON.parse(old("report.json"))), fieldsOf(JSON.parse(read("today.json"))))).toEqual(
      [],
    );
  });
});

describe("merging the shards", () => {
  const { respcheck, read } = copyOf("class");
  beforeAll(async () => {
    const outputs = ["--out", "merged", "--gradebook", "canvas"];
    const { exitCode, stdout, stderr } = await respcheck("merge", "shard-1", "shard-2", ...outputs);
    expect(exitCode, stdout + stderr).toBe(0);
  });

  it.each(gradebooks)("gives the %s of the whole class", (file) => {
    expect(read(`merged/${file}`)).toBe(corrected(file));
  });
});
