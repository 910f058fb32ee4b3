import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Decoder, defaultLimits, MalformedReply } from "../../../../src/protocol/resp/decoder.js";
import { encodeReply } from "../../../../src/protocol/resp/encode.js";

const bytes = fc.uint8Array({ maxLength: 40 }).map((array) => Buffer.from(array).toString("latin1"));
const line = bytes.map((value) => value.replace(/[\r\n]/g, ""));
const { reply } = fc.letrec<any>((tie) => ({
  reply: fc.oneof(
    { maxDepth: 3 },
    fc.record({ type: fc.constantFrom("bulk", "bulkError"), value: bytes }),
    fc.record({ type: fc.constantFrom("simple", "error"), value: line }),
    fc.record({ type: fc.constant("integer"), value: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n) }),
    fc.record({ type: fc.constant("double"), value: fc.constantFrom("1.5", "-inf", "nan", "1e-30") }),
    fc.record({ type: fc.constant("bigNumber"), value: fc.bigInt().map(String) }),
    fc.record({ type: fc.constant("boolean"), value: fc.boolean() }),
    fc.record({ type: fc.constant("verbatim"), format: fc.constant("txt"), value: bytes }),
    fc.record({ type: fc.constantFrom("null", "nullBulk", "nullArray") }),
    fc.record({ type: fc.constantFrom("array", "set", "push"), items: fc.array(tie("reply")) }),
    fc.record({
      type: fc.constant("map"),
      items: fc.array(fc.tuple(tie("reply"), tie("reply"))).map((pairs) => pairs.flat()),
    }),
  ),
}));
const cuts = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1 });

function decodeInPieces(input, sizes, readEvery = 1) {
  const decoder = new Decoder();
  const frames = [];
  for (let at = 0, turn = 0; at < input.length; turn++) {
    decoder.push(input.slice(at, at + sizes[turn % sizes.length]));
    at += sizes[turn % sizes.length];
    if (turn % readEvery !== 0 && at < input.length) continue;
    for (let frame = decoder.next(); frame; frame = decoder.next()) frames.push(frame);
  }
  return { decoder, frames };
}

function faultIn(input, sizes = [input.length]) {
  try {
    decodeInPieces(input, sizes);
  } catch (error) {
    expect(error).toBeInstanceOf(MalformedReply);
    return error;
  }
}

describe("Decoder", () => {
  it("returns what was encoded, with its raw bytes, however the input is cut", () => {
    const property = fc.property(
      fc.array(reply),
      cuts,
      fc.integer({ min: 1, max: 4 }),
      (replies, sizes, n) => {
        const { frames, decoder } = decodeInPieces(replies.map(encodeReply).join(""), sizes, n);
        expect(frames).toEqual(replies.map((reply) => ({ reply, raw: encodeReply(reply) })));
        expect(decoder.unreadLength).toBe(0);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  it("answers any garbage with replies, a wait or a described fault", () => {
    const garbage = fc.string({ unit: fc.constantFrom(..."+-:$*_#,(!=%~>|012t\r\n", "\r\n"), maxLength: 30 });
    const property = fc.property(garbage, cuts, (input, sizes) => {
      expect(faultIn(input, sizes)?.offset ?? 0).toBeLessThanOrEqual(input.length);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  it.each([
    ["PONG\r\n", 0, "must start with a type byte"],
    ["+PONG\n", 5, "not a bare \\n"],
    ["+PONG\rx\n", 6, "\\r must be followed by \\n"],
    ["$3\r\nhello\r\n", 7, "the length 3 does not fit"],
    ["$x\r\n", 1, "a length should follow"],
    ["*-2\r\n", 1, "a length should follow"],
    ["*2\r\n:1\r\n:1.5\r\n", 9, "a whole number should follow"],
    [":9223372036854775808\r\n", 1, "fits 64 bits"],
    ["$99999999999999\r\n", 1, "larger than the limit"],
    ["*99999999999\r\n", 1, "more than the limit"],
    ["*1\r\n".repeat(200), 4 * defaultLimits.depth, "nested deeper"],
    [`+${"a".repeat(70_000)}`, defaultLimits.lineBytes, "a line is longer"],
  ])("describes fault %#", (input, offset, message) => {
    for (const size of [1, input.length]) {
      expect(faultIn(input, [size])).toMatchObject({ offset, message: expect.stringContaining(message) });
    }
  });

  it.each([
    [true, "$99999999999999\r\n"],
    [true, "*99999999999\r\n"],
    [true, "*1\r\n".repeat(200)],
    [true, `+${"a".repeat(70_000)}`],
    [false, ":the limit of\r\n"],
  ])("sets exceedsLimit to %s for input %#", (exceedsLimit, input) => {
    expect(faultIn(input, [input.length])).toMatchObject({ exceedsLimit });
  });

  it.each([
    ["+PON", 'the \\r\\n that ends "+PON"'],
    ["$5\r\nhel", "2 more bytes of a bulk string declared as 5 bytes, then \\r\\n"],
    ["$5\r\nhello", "the \\r\\n that ends a bulk string declared as 5 bytes"],
    ["*3\r\n:1\r\n", "2 more items of the 3 that the array declared"],
  ])("says what %j still lacks", (input, awaited) => {
    expect(decodeInPieces(input, [1]).decoder.awaited).toBe(awaited);
  });

  it("passes over attributes", () => {
    const { frames } = decodeInPieces("*2\r\n|1\r\n+a\r\n+b\r\n:1\r\n:2\r\n", [3]);
    expect(frames[0].reply.items.map((item) => item.value)).toEqual([1n, 2n]);
  });

  it("goes on after bytes that are skipped", () => {
    const { decoder } = decodeInPieces("$5\r\nREDI", [2]);
    decoder.push("S+OK\r\n");
    decoder.skip(9);
    expect(decoder.next()?.raw).toBe("+OK\r\n");
  });
});
