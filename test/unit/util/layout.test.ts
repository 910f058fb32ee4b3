import { expect, test } from "vitest";
import { table, wrap } from "../../../src/util/layout.js";

test("a long word is not broken", () => {
  expect(wrap("see /a/long/path for it", 8)).toEqual(["see", "/a/long/path", "for it"]);
});

test("colour takes no room in a table", () => {
  const rows = [
    ["\x1b[2ma\x1b[22m", "1"],
    ["bbb", "22"],
  ];
  expect(table(rows, { gap: 1, alignsRight: (column) => column === 1 })).toEqual([
    "\x1b[2ma\x1b[22m    1",
    "bbb 22",
  ]);
});
