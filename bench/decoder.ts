import { createRequire } from "node:module";
import { Decoder, defaultLimits } from "../src/protocol/resp/decoder.js";
import { compare } from "./measure.js";

interface Parser {
  execute(chunk: Buffer): void;
}
const RedisParser: new (options: object) => Parser = createRequire(import.meta.url)("redis-parser");

function cut(bytes: Buffer, size: number): Buffer[] {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
    bytes.subarray(at * size, (at + 1) * size),
  );
}

function decode(chunks: Buffer[], replies: number): void {
  const decoder = new Decoder({ ...defaultLimits, replyBytes: 2 ** 27 });
  let count = 0;
  for (const chunk of chunks) {
    decoder.push(chunk.toString("latin1"));
    while (decoder.next()) count++;
  }
  if (count !== replies) throw new Error(`${count} replies were decoded, not ${replies}.`);
}

const five = "+OK\r\n:1234\r\n$5\r\nhello\r\n$-1\r\n*2\r\n$4\r\npear\r\n$5\r\nmango\r\n";

function parse(chunks: Buffer[]): void {
  const parser = new RedisParser({ returnReply() {}, returnError() {} });
  for (const chunk of chunks) parser.execute(chunk);
}

/** Linear time would be 8 times. Quadratic would be 64. */
const linearLimit = 12;

export async function decoder(): Promise<void> {
  const small = cut(Buffer.from(five.repeat(200_000)), 65_536);
  await compare(
    "Decoding a million small replies",
    () => decode(small, 1e6),
    "redis-parser",
    () => parse(small),
    1,
    9,
  );

  // A smaller string would fit the processor's cache, so the reference is a plain copy of the same bytes.
  const bulk = cut(Buffer.from(`$${2 ** 26}\r\n${"x".repeat(2 ** 26)}\r\n`), 65_536);
  const join = () => bulk.map((chunk) => chunk.toString("latin1")).join("");
  await compare("Decoding a bulk string of 64 MB", () => decode(bulk, 1), "joining its pieces", join, 3, 9);

  const trickle = (times: number): (() => void) => {
    const chunks = cut(Buffer.from(five.repeat(times)), 1);
    return () => decode(chunks, 5 * times);
  };
  await compare("Decoding 0.8 MB a byte at a time", trickle(16_000), "0.1 MB", trickle(2000), linearLimit, 9);
}
