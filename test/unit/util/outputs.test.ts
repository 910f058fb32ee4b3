import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { writeAtomically } from "../../../src/util/files.js";
import { requireDistinct } from "../../../src/util/outputs.js";
import { folderWith } from "../../support/cli.js";

function folderWithLinks() {
  const folder = folderWith({ "known.yml": "", "sub/other": "" });
  fs.symlinkSync("known.yml", `${folder}/link.yml`);
  fs.symlinkSync("sub", `${folder}/linked`);
  return folder;
}

const named = (role, ...paths) => paths.map((each) => ({ path: each, role }));

it.each(["known.yml", "./known.yml", "sub/../known.yml", "link.yml"])(
  "refuses to write %s over an input",
  (name) => {
    const folder = folderWithLinks();
    const write = () =>
      requireDistinct(
        named("--report json", `${folder}/${name}`),
        named("the baseline", path.relative(".", `${folder}/known.yml`)),
      );
    expect(write).toThrow(/--report json would overwrite .* also the baseline/);
  },
);

it("refuses two outputs that do not exist yet, and would be one file", () => {
  const folder = folderWithLinks();
  expect(() =>
    requireDistinct(named("a report", `${folder}/sub/new/a`, `${folder}/linked/new/a`), []),
  ).toThrow("would overwrite");
});

it("lets several reports share standard output or a device", () => {
  expect(() => requireDistinct(named("a report", "-", "-", "/dev/null", "/dev/null"), [])).not.toThrow();
});

it.each([0o600, 0o664, 0o755])("keeps the mode %o of a file that it rewrites", (mode) => {
  const file = `${folderWith({ file: "old" })}/file`;
  fs.chmodSync(file, mode);
  writeAtomically(file, "new");
  expect([fs.readFileSync(file, "utf8"), fs.statSync(file).mode & 0o777]).toEqual(["new", mode]);
});
