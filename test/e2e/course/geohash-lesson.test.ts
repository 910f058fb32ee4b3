import { expect, test } from "vitest";
import { loadSuite } from "../../../src/suite/load.js";
import { findStage } from "../../../src/suite/select.js";
import { withRealServer } from "../../support/real-server.js";

test("the geohash lesson's worked example is what Redis computes", async () => {
  const { lesson } = findStage(await loadSuite("course"), "geoadd-score");
  const [, longitude, latitude] = /longitude ([\d.]+) and latitude (\d+\.\d+)/.exec(lesson)!;
  const score = await withRealServer("redis-7.2", {}, async (client) => {
    await client.geoadd("places", longitude, latitude, "tower");
    return BigInt((await client.zscore("places", "tower"))!);
  });
  const bits = [...score.toString(2).padStart(52, "0")];
  const cells = [0, 1].map((parity) => bits.filter((_, at) => at % 2 === parity));
  for (const cell of cells) {
    expect(lesson).toContain(cell.join(" "));
    expect(lesson).toContain(`= ${Number.parseInt(cell.join(""), 2)}`);
  }
  expect(lesson).toContain(bits.join(""));
  expect(lesson).toContain(`${score}`);
});
