import fc from "fast-check";
import { expect, it } from "vitest";
import { cellCentre, distanceMetres, geohash } from "../../../src/language/values/geo.js";
import { withRealServer } from "../../support/real-server.js";

const axis = (limit) =>
  fc.oneof(
    fc.noBias(fc.integer({ min: -1e9, max: 1e9 })).map((step) => (step / 1e9) * limit),
    fc.constantFrom(-limit, 0, limit),
  );
const place = fc.tuple(axis(180), axis(85.05112878));

it.each(["redis-7.2", "redis-8"])("scores, positions and distances agree with %s", (name) =>
  withRealServer(name, {}, (redis) =>
    fc.assert(
      fc.asyncProperty(place, place, async (a, b) => {
        await redis.geoadd("places", ...a, "a", ...b, "b");
        const score = geohash(...a);
        // At an upper limit a score has more bits than a double keeps.
        expect(Number(await redis.zscore("places", "a"))).toBe(Number(score));
        const [position] = await redis.geopos("places", "a");
        for (const [index, degrees] of cellCentre(score).entries()) {
          expect(Number(position![index])).toBeCloseTo(degrees, score < 2n ** 53n ? 10 : 5);
        }
        const stored = (each) => BigInt(Number(each));
        const metres = distanceMetres(stored(score), stored(geohash(...b)));
        expect(Math.abs(Number(await redis.geodist("places", "a", "b")) - metres)).toBeLessThan(0.00006);
      }),
      { seed: 1, numRuns: 500 },
    ),
  ),
);

it.each([
  [180.001, 0],
  [0, -85.06],
  [Number.NaN, 0],
])("refuses %d, %d", (longitude, latitude) => {
  expect(() => geohash(longitude, latitude)).toThrow("is not within");
});
