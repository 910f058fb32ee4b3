import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { startProgress } from "../../../src/report/progress.js";

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubEnv("TERM", "xterm");
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

function start(isTTY: boolean, done = 0) {
  const written: string[] = [];
  const stream: any = { isTTY, columns: 80, rows: 24, write: (text: string) => written.push(text) };
  return { written, progress: startProgress({ label: "Grading", total: 100, done, stream }) };
}

test("off a terminal there is a line a tenth, and resumed work does not set the pace", () => {
  const { written, progress } = start(false, 80);
  for (let done = 81; done <= 100; done++) {
    vi.advanceTimersByTime(500);
    progress.update(done);
  }
  expect(written).toEqual(["Grading 90/100, about 5 s left\n", "Grading 100/100\n"]);
});

test("a terminal gets a bar, which stops for good", () => {
  const { written, progress } = start(true);
  progress.update(50, "\x1b[2J");
  vi.advanceTimersByTime(250);
  expect(written.join("")).toContain(`${"█".repeat(12)}${"░".repeat(12)} 50/100, about 1 s left, \\x1b[2J`);
  progress.stop();
  expect(vi.getTimerCount()).toBe(0);
});
