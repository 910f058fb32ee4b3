import { expect, it } from "vitest";
import { type Call, type Conversation, call } from "../../../../src/features/fuzz/conversation.js";
import { shrink } from "../../../../src/features/fuzz/shrink.js";

const callsOf = (text: string): Call[] =>
  text.split("; ").map((line) => call(...(line.split(" ") as [string, ...string[]])));
const textOf = ({ calls }: Conversation) => calls.map(({ command }) => command.join(" ")).join("; ");

const whileItMatches = (pattern: RegExp) => async (conversation: Conversation) =>
  pattern.test(textOf(conversation)) ? conversation.calls.length - 1 : undefined;

it("keeps only the calls, words and manners that the fault needs", async () => {
  const noise = "SET string1 x; MULTI; RPUSH list2 a; EXEC; ".repeat(10);
  const calls = callsOf(`${noise}ZADD zset1 CH 1.5 pear 2 plum; ${noise}ZRANGE zset1 0 -1 REV WITHSCORES`);
  const start = {
    protocol: 3,
    pipelined: true,
    calls: calls.map((one) => ({ ...one, second: true })),
  } as const;
  const shrunk = await shrink(start, whileItMatches(/ZADD zset1 .*1\.5 \w+.*ZRANGE zset1 0 -1.* REV/));
  expect(textOf(shrunk)).toBe("ZADD zset1 1.5 a; ZRANGE zset1 0 -1 REV");
  expect(shrunk).toMatchObject({
    protocol: 2,
    pipelined: false,
    calls: [{ second: false }, { second: false }],
  });
});

it("drops a call that only carries a value to another key", async () => {
  const calls = callsOf("SADD set1 a; RENAME set1 list1; LLEN list1");
  const fault = /^SADD (\w+) a; (LLEN \1$|RENAME \1 (\w+); LLEN \3$)/;
  const shrunk = await shrink({ protocol: 2, pipelined: false, calls }, whileItMatches(fault));
  expect(textOf(shrunk)).toBe("SADD set1 a; LLEN set1");
});

it("never tries another number in the place of a timeout", async () => {
  const calls = callsOf("XREAD BLOCK 25 COUNT 0 STREAMS stream1 0").map((one) => ({ ...one, bounded: true }));
  const tried: string[] = [];
  await shrink({ protocol: 2, pipelined: false, calls }, async (variant) => void tried.push(textOf(variant)));
  expect(tried).toContain("XREAD BLOCK 25 STREAMS stream1 0");
  expect(tried.filter((line) => /BLOCK (?!25)\d/.test(line))).toEqual([]);
});

it.each([1, 50])(
  "cuts a long call and a long value to the sizes that the fault needs, %i trials at once",
  async (width) => {
    const keys = Array.from({ length: 129 }, (_, at) => `k${at}`);
    const calls = [call("SET", "string1", "x".repeat(5000)), call("ZUNION", "129", ...keys, "WITHSCORES")];
    const trial = async ({ calls: [set, union] }: Conversation) => {
      const isValid =
        Number(union?.command[1]) + 3 === union?.command.length && union.command.at(-1) === "WITHSCORES";
      return isValid && union.command.length > 35 && set!.command[2]?.length > 1024 ? 1 : undefined;
    };
    const shrunk = await shrink({ protocol: 2, pipelined: false, calls }, trial, { width });
    expect([shrunk.calls[0]!.command[2]!.length, shrunk.calls[1]!.command[1]]).toEqual([1025, "33"]);
  },
);
