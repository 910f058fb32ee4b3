import { stripVTControlCharacters } from "node:util";
import { Chalk } from "chalk";
import { expect, test } from "vitest";
import { details } from "../../../src/report/detail.js";
import { explain } from "../../../src/report/explain.js";
import { noColour } from "../../../src/report/terminal/paint.js";
import { failed, unsafe } from "../../support/sample-reports.js";

test("a failure reads from the fact to the command that repeats it", () => {
  expect(
    explain(failed("expires")),
  ).toBe(String.raw`GET returned an empty string, but an expired key must be null.

    0 ms  client → SET pear mango PX 100
    1 ms  client ← +OK
  151 ms  client → GET pear
  151 ms  server │ pear has expired
  152 ms  client ← ""

expected  $-1\r\n      null bulk string
received  $0\r\n\r\n   bulk string of 0 bytes
           ^ first difference, at offset 1

step      stages/base/expiry.yml:14   GET $key: null
hint      "No value" has its own encoding: a length of -1 and no body.

redis-cli SET pear mango PX 100
          GET pear
repeat    respcheck run --stage expiry --seed 42`);
});

test("plain text is the terminal's text without colour", () => {
  const coloured = explain(failed("expires"), { paint: new Chalk({ level: 1 }), detail: details.screen });
  expect(coloured).toContain("\x1b[");
  expect(stripVTControlCharacters(coloured)).toBe(explain(failed("expires")));
});

test("output is shown when the time line lacks it", () => {
  expect(explain(failed("expires", { transcript: [] }))).toContain("server    │ pear has expired");
});

test("a flood is cut to its end, between characters", () => {
  const transcript = Array.from({ length: 500 }, (_, atMs) => ({
    atMs,
    source: "s",
    kind: "log" as const,
    text: "😀".repeat(5000),
  }));
  const text = explain(failed("floods", { transcript }));
  expect(text).toContain("470 earlier");
  expect(text).toContain("499 ms");
  expect(text).not.toMatch(unsafe);
  expect(text).not.toContain("\\ud83d");
  expect(text.length).toBeLessThan(32_000);
});

test("wrapping does not bring a CI command to the start of a line", () => {
  const result = failed("forges", {}, { message: `${"x".repeat(77)} ::error::forged` });
  expect(explain(result, { paint: noColour, detail: details.screen })).toContain("\n\\x3a:error::forged");
});
