import fc from "fast-check";
import { expect, it } from "vitest";
import { keySlot } from "../../../src/language/values/slot.js";
import { toBuffer } from "../../../src/protocol/resp/bytes.js";
import { freePort } from "../../support/ports.js";
import { withRealServer } from "../../support/real-server.js";

const anyByte = fc.nat(255).map((byte) => String.fromCharCode(byte));
const keys = fc.string({ unit: fc.oneof(anyByte, fc.constantFrom("{", "}", "\n")) });

it("agrees with CLUSTER KEYSLOT", async () => {
  const args = ["--cluster-enabled", "yes", "--cluster-port", `${await freePort()}`];
  await withRealServer("redis-8", { args }, (redis) =>
    fc.assert(
      fc.asyncProperty(keys, async (key) => {
        expect(keySlot(key)).toBe(await redis.cluster("KEYSLOT", toBuffer(key)));
      }),
      { seed: 1, numRuns: 1000 },
    ),
  );
});
