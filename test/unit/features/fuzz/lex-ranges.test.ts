import { expect, it } from "vitest";
import { call } from "../../../../src/features/fuzz/conversation.js";
import { isUndefinedRange } from "../../../../src/features/fuzz/lex-ranges.js";

it.each([
  ["ZADD zset1 0 a 0 b; ZADD zset1 NX 0 1; ZREM zset1 a; ZLEXCOUNT zset1 - +", false],
  ["ZADD zset2 1 a 2 b; ZRANGEBYLEX zset1 - +", false],
  ["ZADD zset1 1 a 2 b; ZRANGE zset1 0 -1", false],
  ["ZADD zset1 1 a 2 b; ZRANGESTORE zset1 zset2 - + BYLEX", false],
  ["ZADD zset1 1 a 2 b; ZRANGESTORE zset2 zset1 - + bylex", true],
  ["ZADD zset1 1 a; ZADD zset1 2 b; ZREMRANGEBYLEX zset1 - +", true],
  ["ZADD zset1 1 a 1 b; ZADD zset1 INCR 1 a; ZLEXCOUNT zset1 - +", true],
  ["RENAME geo1 zset1; ZRANGE zset1 - + BYLEX", true],
])("%s: %s", (lines, isUndefined) => {
  const calls = lines.split("; ").map((line) => call(...(line.split(" ") as [string])));
  expect(isUndefinedRange(calls.at(-1)!, calls.slice(0, -1))).toBe(isUndefined);
});
