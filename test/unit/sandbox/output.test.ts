import fc from "fast-check";
import { expect, test } from "vitest";
import { Output } from "../../../src/sandbox/output.js";

test("the last 2,000 lines are read whole, however they were cut into chunks", () => {
  const lineCounts = fc.oneof(fc.integer({ min: 1998, max: 2002 }), fc.nat(5000));
  fc.assert(
    fc.property(lineCounts, fc.integer({ min: 50, max: 70_000 }), (count, chunkBytes) => {
      const lines = Array.from({ length: count }, (_, at) => `é${at}`);
      const bytes = Buffer.from(lines.map((line) => `${line}\n`).join(""));
      const output = new Output();
      for (let at = 0; at < bytes.length; at += chunkBytes) output.add(bytes.subarray(at, at + chunkBytes));
      expect(output.tail(Infinity)).toEqual(lines.slice(-2000));
    }),
    { seed: 1, numRuns: 40 },
  );
});
