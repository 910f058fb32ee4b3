import { expect, test } from "vitest";
import { endOfTimeLine } from "../../../src/report/time-line.js";
import type { TranscriptEntry } from "../../../src/results/results.js";

const log = (source: string, text: string): TranscriptEntry => ({ atMs: 0, source, kind: "log", text });
const sent = (text: string): TranscriptEntry => ({ atMs: 0, source: "app", kind: "sent", text });
const chatter = (source: string) => Array.from({ length: 50 }, (_, at) => log(source, `${source}${at}`));
const shown = (entries: TranscriptEntry[], most: number) =>
  endOfTimeLine(entries, most).map(({ text }) => text);

test("logs crowd out neither the conversation nor each other", () => {
  const entries = [sent("A"), log("a", "old"), sent("B"), log("a", "why"), sent("C"), ...chatter("b")];
  expect(shown(entries, 6)).toEqual(["B", "why", "C", "b47", "b48", "b49"]);
});

test("a repeated line stands once, without Redis's own time", () => {
  const refused = (source: string, second: number) =>
    log(source, `2:S 25 Dec 2026 00:01:0${second}.020 # Connection refused`);
  expect(shown([refused("a", 1), refused("b", 1), sent("A"), sent("A"), refused("a", 2)], 60)).toEqual([
    "Connection refused",
    "A",
    "A",
    "Connection refused  (2 times)",
  ]);
});

test("without a limit, or with one server, lines stay as they are", () => {
  const entries = [log("a", "x"), log("a", "x"), log("b", "y")];
  expect(shown(entries, Infinity)).toEqual(["x", "x", "y"]);
  expect(shown([sent("A"), ...entries.slice(0, 2)], 2)).toEqual(["x", "x"]);
});
