import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readUserText } from "../../../src/util/files.js";

function read(bytes) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "respcheck-text-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(path.join(folder, "file"), bytes);
  return readUserText(path.join(folder, "file"));
}

const text = "Š Ž ’ €";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE with a mark", utf16(`\ufeff${text}`)],
  ["UTF-16BE with a mark", utf16(`\ufeff${text}`).swap16()],
  ["Windows-1252", Buffer.from("8a208e20922080", "hex")],
])("%s opens", (_, bytes) => {
  expect(read(bytes)).toBe(text);
});

test.each([
  ["UTF-16LE without a mark", utf16(text)],
  ["UTF-16BE without a mark", utf16(text).swap16()],
  ["UTF-32", Buffer.from("fffe000061000000", "hex")],
])("%s is refused, with how to save it", (_, bytes) => {
  expect(() => read(bytes)).toThrow("Save it as UTF-8.");
});
