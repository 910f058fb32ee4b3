import { expect, test } from "vitest";
import { discoverSubmissions } from "../../../../../src/features/grade/submissions/discover.js";
import { folderWith } from "../../../../support/cli.js";

function discover(...names: string[]) {
  const root = folderWith(Object.fromEntries(names.map((name) => [name, ""])));
  const { submissions, ignored } = discoverSubmissions(root, ["grades.csv"], root);
  const found = submissions.map(({ sources, ...identity }) => ({
    ...identity,
    files: sources.map(({ name }) => name),
  }));
  return { found, ignored, folders: found.map(({ folder }) => folder) };
}

test("takes folders and archives, and says which loose files it passes over", () => {
  const { folders, ignored } = discover(
    "ann/a",
    "Zoe\u0308 Roux.tar.gz",
    "bo.ZIP",
    "cy.rar",
    "roster.csv",
    ".git/a",
    "__MACOSX/a",
  );
  expect(folders).toEqual(["Zoë Roux", "ann", "bo", "cy"]);
  expect(ignored).toEqual(["roster.csv"]);
});

test("gathers each student's files in a Canvas download", () => {
  expect(
    discover("leeann_LATE_1234_98765_server-1.zip", "leeann_1234_98766_notes_v2.pdf", "wubo_77_link.html")
      .found,
  ).toEqual([
    {
      folder: "leeann_1234",
      name: "leeann",
      ids: { ID: "1234" },
      late: true,
      canvasPrefix: "leeann_1234_98766_",
      files: ["notes_v2.pdf", "server-1.zip"],
    },
    { folder: "wubo_77", name: "wubo", ids: { ID: "77" }, files: ["link.html"] },
  ]);
});

test("does not take a date for a Canvas number", () => {
  expect(discover("redis_2026_11_ann.zip", "redis_2026_11_bo.zip").folders).toEqual([
    "redis_2026_11_ann",
    "redis_2026_11_bo",
  ]);
});

test("reads both layouts of a Moodle download", () => {
  expect(
    discover("Ann Lee_5678_assignsubmission_file/a.zip", "Bo Wu_9_assignsubmission_file_redis.zip").found,
  ).toMatchObject([
    { folder: "Ann Lee_5678", name: "Ann Lee", ids: { Identifier: "Participant 5678" } },
    { folder: "Bo Wu_9", name: "Bo Wu", ids: { Identifier: "Participant 9" }, files: ["redis.zip"] },
  ]);
});

test("gives every submission a safe folder of its own", () => {
  const { folders } = discover(
    "Ann/a",
    "ann.zip",
    "ann.tar",
    "grades.csv.zip",
    "x\n\x1b[2J/a",
    `${"é".repeat(120)}.zip`,
  );
  expect(folders.slice(0, 5)).toEqual(["Ann", "ann-2", "ann-3", "grades.csv-2", "x_x0a_x1b[2J"]);
  expect(folders[5]).toMatch(/^é{40}-[0-9a-f]{8}$/);
});

test("reads Canvas's anonymous names", () => {
  expect(discover("anon_aB3xZ_98765_redis.zip", "LATE_anon_12345_98766_redis.zip").found).toMatchObject([
    { folder: "anon_12345", late: true, files: ["redis.zip"] },
    { folder: "anon_aB3xZ", canvasPrefix: "anon_aB3xZ_98765_" },
  ]);
});

test.each([
  [
    ["your_program-1.sh", "main-2.py"],
    ["your_program.sh", "main.py"],
  ],
  [["your_program.sh", "your_program-1.sh"], ["your_program.sh"]],
])("undoes Canvas's renaming of %j, with a flag", (names, files) => {
  expect(discover(...names.map((name, index) => `lee_12_30${index}_${name}`)).found).toMatchObject([
    { files, flags: [{ label: "has files that Canvas renamed" }] },
  ]);
});

test("leaves numbered names that are the student's own", () => {
  const root = folderWith({
    "lee_12_301_your_program.sh": "python3 lab-3.py",
    "lee_12_302_lab-3.py": "",
    "lee_12_303_a-1.go": "",
    "lee_12_304_a-2.go": "",
  });
  const [{ sources, flags }] = discoverSubmissions(root, [], root).submissions;
  expect([flags, ...sources.map(({ name }) => name)]).toEqual([
    undefined,
    "your_program.sh",
    "lab-3.py",
    "a-1.go",
    "a-2.go",
  ]);
});

test("tells the students of a Blackboard download apart, and takes the last attempt", () => {
  const { found, ignored } = discover(
    "Project_1_20231234_attempt_2026-11-05-09-00-01_old.zip",
    "Project_1_20231234_attempt_2026-11-05-23-59-01_redis.zip",
    "Project_1_20231234_attempt_2026-11-05-23-59-01.txt",
    "Project_1_b_wu_attempt_2026-11-04-10-00-00_redis.zip",
  );
  expect(ignored).toEqual([]);
  expect(found).toMatchObject([
    {
      name: "20231234",
      files: ["blackboard-receipt.txt", "redis.zip"],
      flags: [{ label: "has several attempts" }],
    },
    { name: "b_wu", files: ["redis.zip"], flags: undefined },
  ]);
});

test("reads both layouts of a Brightspace download, and takes the last attempt", () => {
  const { found } = discover(
    "101-55 - Mary-Ann Lee - Sep 30, 2026 926 PM - old.zip",
    "101-55 - Mary-Ann Lee - Oct 1, 2026 1105 AM - new - final.zip",
    "101-55 - Mary-Ann Lee - Oct 1, 2026 905 AM - older.zip",
    "102-55 - Bo Wu - Oct 1, 2026 105 PM/redis.zip",
  );
  expect(found).toMatchObject([
    { name: "Mary-Ann Lee", files: ["new - final.zip"], flags: [{ label: "has several attempts" }] },
    { name: "Bo Wu", folder: "Bo Wu_102" },
  ]);
});
