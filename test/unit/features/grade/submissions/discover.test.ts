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
    { folder: "leeann_1234", name: "leeann", ids: { ID: "1234" }, files: ["notes_v2.pdf", "server-1.zip"] },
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
