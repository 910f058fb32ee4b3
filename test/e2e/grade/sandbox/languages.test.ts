/** Real toolchains and package managers, with packages from loopback. The slower ones are in `npm run bench -- toolchains`. */
import fs from "node:fs";
import { parse } from "csv-parse/sync";
import { beforeAll, describe, expect, test } from "vitest";
import {
  folderOf,
  gradeLanguages,
  type LanguageClass,
  makeClass,
  type ProjectName,
  runIn,
  warm,
} from "../../../../fixtures/languages/class.js";
import { startRegistry, writeFiles } from "../../../../fixtures/languages/registry.js";
import { folderWith } from "../../../support/cli.js";
import { keepClassesOutOfTmp, kinds } from "./isolations.js";

keepClassesOutOfTmp();

const names: ProjectName[] = ["python", "javascript", "typescript", "ruby", "rust", "java", "c", "cpp"];
let group: LanguageClass;
let online: Record<string, any>;

function rowsIn(out: string): Record<string, any> {
  const rows: any[] = parse(fs.readFileSync(`${group.root}/${out}/grades.csv`), { columns: true });
  return Object.fromEntries(rows.map((row) => [row.Name, row]));
}

/** A class of its own, in which each student has a copy of one of the projects, with these files changed. */
function variants(folder: string, students: Record<string, [ProjectName, Record<string, string>?]>): void {
  for (const [name, [project, files = {}]] of Object.entries(students)) {
    fs.cpSync(`${group.root}/submissions/${folderOf(project)}`, `${group.root}/${folder}/${name}`, {
      recursive: true,
    });
    writeFiles(`${group.root}/${folder}/${name}`, files);
  }
}

async function grade(folder: string, ...args: string[]) {
  const out = `${folder}-out`;
  await runIn(group, ["grade", folder, "--out", out, "--stage", "ping-pong", ...args]);
  return rowsIn(out);
}

beforeAll(async () => {
  const registry = await startRegistry(folderWith());
  try {
    group = await makeClass(folderWith(), names, registry.url);
    await warm(group);
    variants("online", { ann: ["javascript"] });
    online = await grade("online", "--prepare-network");
  } finally {
    registry.close();
  }
  const stale =
    "CMAKE_CACHEFILE_DIR:INTERNAL=/Users/c/redis/build\nCMAKE_HOME_DIRECTORY:INTERNAL=/Users/c/redis\n";
  writeFiles(`${group.root}/submissions/${folderOf("c")}`, { "build/CMakeCache.txt": stale });
});

test.each(kinds)("with %s, eight languages get full marks from a warmed cache", async (kind: any) => {
  const { exitCode, all } = await gradeLanguages(group, kind, ["--cache", "packages"]);
  expect(exitCode, all).toBe(0);
  expect(
    Object.values(rowsIn(kind)).map(({ Score }) => Score),
    all,
  ).toEqual(Array(8).fill("3"));
});

test("--prepare-network downloads what the lock file names", () => {
  expect(online.ann.Score).toBe("1");
});

test("a submission that spoils its packages spoils nobody else's", async () => {
  const spoil = `find "$npm_config_cache" -type f -delete && ! rm -r ${group.root}/packages/npm`;
  variants("spoiling", { ann: ["javascript", { ".codecrafters/compile.sh": spoil }], bo: ["javascript"] });
  const { ann, bo } = await grade("spoiling", "--cache", "packages", "--jobs", "1");
  expect([ann.Score, bo.Score]).toEqual(["1", "1"]);
});

describe("whose fault it is", () => {
  let unprepared: Record<string, any>;
  let prepared: Record<string, any>;
  beforeAll(async () => {
    variants("unprepared", {
      javascript: ["javascript"],
      python: ["python"],
      ruby: ["ruby"],
      rust: ["rust"],
    });
    variants("prepared", {
      "misspelt import": ["python", { "app/main.py": "import sokcet" }],
      "misspelt program": ["python", { ".codecrafters/run.sh": "exec pyhton3 -m app.main" }],
      "syntax error": ["rust", { "src/main.rs": "fn main( {}" }],
      "broken manifest": ["rust", { "Cargo.toml": "[package" }],
      "absent program": ["java", { ".codecrafters/compile.sh": "gcc-99 main.c" }],
      "absent version": ["python", { ".python-version": "3.99" }],
      "uncached package": ["javascript", { "package.json": '{ "dependencies": { "other": "1.0.0" } }' }],
    });
    unprepared = await grade("unprepared");
    prepared = await grade("prepared", "--cache", "packages");
  });

  test.each(["javascript", "python", "ruby", "rust"])("%s without its packages is errored", (name) => {
    expect(unprepared[name].Status).toBe("errored");
    expect(JSON.stringify(unprepared[name])).toContain("Grade with --prepare");
  });

  test.each([
    ["misspelt import", "graded"],
    ["misspelt program", "graded"],
    ["syntax error", "graded"],
    ["broken manifest", "graded"],
    ["absent program", "errored"],
    ["absent version", "errored"],
    ["uncached package", "errored"],
  ])("one with a %s is %s", (name, status) => {
    expect(prepared[name]).toMatchObject({ Status: status, Score: status === "graded" ? "0" : "" });
  });
});

describe("doctor", () => {
  const doctor = async (args: string[], env = {}) => {
    const { exitCode, all } = await runIn({ ...group, env: { ...group.env, ...env } }, ["doctor", ...args]);
    return { exitCode, text: all.replace(/\s+/g, " ") };
  };

  test("finds all that the class needs", async () => {
    const { exitCode, text } = await doctor(["submissions", "--cache", "packages"]);
    expect(text).toMatch(/8 submissions.*✓ toolchain cmake \(cmake version [\d.]+\), for 2 submissions/);
    expect(exitCode, text).toBe(0);
  });

  test("says what the machine lacks for it, and for whom", async () => {
    const PATH = group.env.PATH.split(":").filter((folder) => !fs.existsSync(`${folder}/bun`));
    const { exitCode, text } = await doctor(["submissions"], { PATH: PATH.join(":"), VCPKG_ROOT: "" });
    expect(text).toContain("✗ toolchain bun is missing. Needed by typescript student.");
    expect(text).toContain("✗ toolchain $VCPKG_ROOT names no folder. Needed by c student, cpp student.");
    expect(text).toContain("✗ packages npm packages are named by javascript student. Give --prepare-network");
    expect(exitCode).toBe(1);
  });

  test("tells a learner the command that installs their packages", async () => {
    expect((await doctor([`submissions/${folderOf("javascript")}`])).text).toContain(
      "Run this in the project: npm ci",
    );
  });
});
