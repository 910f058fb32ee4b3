import fc from "fast-check";
import { expect, it } from "vitest";
import { corrupt, corruptionsOf } from "../../../../src/features/audit/corruptions.js";
import { Decoder } from "../../../../src/protocol/resp/decoder.js";
import { encodeReply } from "../../../../src/protocol/resp/encode.js";
import { formatReply } from "../../../../src/protocol/resp/format.js";
import type { Reply } from "../../../../src/protocol/resp/reply.js";

const line = fc.stringMatching(/^[ -~]{0,12}$/);
const bytes = fc.string({ unit: "binary-ascii", maxLength: 12 });
const typed = (types: string[], fields = {}) =>
  fc.record({ type: fc.constantFrom(...types), ...fields }, { noNullPrototype: true });

const { reply: anyReply } = fc.letrec((tie) => ({
  reply: fc.oneof(
    { maxDepth: 3 },
    typed(["bulk", "bulkError"], { value: bytes }),
    typed(["simple", "error"], { value: line }),
    typed(["verbatim"], { format: fc.constant("txt"), value: bytes }),
    typed(["integer"], { value: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n) }),
    typed(["double"], { value: fc.constantFrom("1.5", "-inf", "nan", "1e+20") }),
    typed(["bigNumber"], { value: fc.bigInt().map(String) }),
    typed(["boolean"], { value: fc.boolean() }),
    typed(["nullBulk", "nullArray", "null"]),
    typed(["array", "set", "push"], { items: fc.array(tie("reply"), { maxLength: 4 }) }),
    typed(["map"], {
      items: fc.array(fc.tuple(tie("reply"), tie("reply")), { maxLength: 2 }).map((pairs) => pairs.flat()),
    }),
  ),
})) as { reply: fc.Arbitrary<Reply> };

it("makes of any reply only valid RESP that differs from it", () => {
  const property = fc.property(anyReply, (reply) => {
    for (const corruption of corruptionsOf(reply)) {
      const arriving = corrupt(reply, corruption)!;
      const wire = arriving.map(encodeReply).join("");
      expect(wire).not.toBe(encodeReply(reply));
      const decoder = new Decoder();
      decoder.push(wire);
      expect(arriving.map(() => decoder.next()?.reply)).toEqual(arriving);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it("gets a reply wrong in every way and at every depth", () => {
  const reply: Reply = {
    type: "array",
    items: [
      { type: "integer", value: 4n },
      { type: "error", value: "ERR no" },
    ],
  };
  const shown = corruptionsOf(reply).map((each) =>
    corrupt(reply, each)!
      .map((one) => formatReply(one))
      .join(" "),
  );
  expect(shown).toEqual([
    "~[:4, -ERR no]",
    "[-ERR no, :4]",
    "[:4]",
    "[:5, -ERR no]",
    '["4", -ERR no]',
    "[:4, -ERQ no]",
    "[:4, -ERR something else]",
    '[:4, "ERR no"]',
    "[:4, -ERR no] [:4, -ERR no]",
    "",
  ]);
});

it("corrupts both ends of a long array, and not all of it", () => {
  const reply: Reply = { type: "array", items: Array(10_000).fill({ type: "integer", value: 1n }) };
  const places = new Set(corruptionsOf(reply).flatMap(({ path }) => path));
  expect([...places]).toEqual([0, 9999]);
});
