import fs from "node:fs";
import { expect, it } from "vitest";
import { Clock } from "../../../src/runner/clock.js";
import { tempFolder } from "../../support/temp-folders.js";

it.each([
  ["gives a server that has queued for a core its time again", false, 4],
  ["gives a server that has logged a fatal signal its time only once", true, 1],
])("%s", async (_, isDying, rounds) => {
  const process = tempFolder();
  fs.mkdirSync(`${process}/task/1`, { recursive: true });
  const waits: number[] = [];
  async function queueAllTheTime(ms: number) {
    waits.push(ms);
    fs.writeFileSync(`${process}/task/1/schedstat`, `0 ${waits.length * 60e9}`);
    return false;
  }
  const clock = new Clock(
    1,
    () => [process],
    undefined,
    () => isDying,
  );
  expect(await clock.allow(60_000, queueAllTheTime)).toBe(false);
  expect(waits.filter((ms) => ms > 1000)).toHaveLength(rounds);
});
