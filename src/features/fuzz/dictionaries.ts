import { createHash } from "node:crypto";
import { farFutureSeconds } from "../../language/print/readings.js";
import type { Bytes } from "../../protocol/resp/bytes.js";
import type { Argument, CommandSpec } from "./catalogue.js";
import type { RandomSource } from "./random-source.js";
import { longValue, memberAt, placeIn, type Size, streamIdAt } from "./sizes.js";

/** The values that one kind of argument takes. The first usual one is the plainest. */
export interface Dictionary {
  usual: readonly Bytes[];
  edge: readonly Bytes[];
  /** Any other number here could stall or exhaust a server, or expire a key while we look at it. */
  bounded?: boolean;
  /** A value that suits large keys. `at` is a place among their members. */
  large?(at: number, size: Size, random: RandomSource): Bytes;
}

const digits = (at: number): Bytes => `${at}`;
const signed: Dictionary["large"] = (at, _, random) => `${random.chance(0.3) ? -at : at}`;

/** Stands for a lifetime that no other call of the conversation has, so that GT and LT never see a tie. */
export const uniqueSeconds = "<seconds>";
export const uniqueMilliseconds = "<milliseconds>";

const list = (words: string): Bytes[] => words.split(" ");
const int64Max = "9223372036854775807";
const int64Min = "-9223372036854775808";
const notIntegers = [...list("9223372036854775808 1.5 abc +1 01"), "", " 1"];
const notFloats = [...list("nan abc 1e999 1.5x"), "", " 1"];

const integer: Dictionary = {
  usual: list("1 0 2 -1 3 -2 5 10"),
  edge: [...list("-100 100 2147483648 -2147483649 4294967296"), int64Max, int64Min, ...notIntegers],
  large: (at, size, random) => signed(random.chance(0.2) ? placeIn(size.bytes, random) : at, size, random),
};
const count: Dictionary = { usual: list("1 2 3 10 0"), edge: ["-1", "-1", ...integer.edge], large: digits };
const float: Dictionary = {
  usual: list("1 2 0 1.5 -1 3 -2.5 10"),
  edge: [...list("inf -inf +inf 0.1 -0 1e3 1e-30 1e308 3.0 .5 9007199254740993 123456789.125"), ...notFloats],
  large: signed,
};
const text: Dictionary = {
  usual: list("a b c d 1 10"),
  edge: [
    ...list("A ab abc -1 0 007 1.5 3.0e2 -0"),
    ...[int64Max, int64Min, "", "two words", "\xff\x00\r\n", "caf\xc3\xa9", "m".repeat(70)],
  ],
  large: (at, { bytes }, random) => (random.chance(0.2) ? longValue(bytes) : memberAt(at)),
};
const scoreBound: Dictionary = {
  usual: list("1 -inf +inf 0 2 (1 (2 1.5 10"),
  edge: [...list("inf (inf (-inf -1 (0 ( [1 1e308"), ...notFloats],
  large: digits,
};
const lexBound: Dictionary = { usual: list("- + [a (a [b (c [d"), edge: [...list("[ ( a [ab [\xff +a"), ""] };
const rank: Dictionary = { ...integer, usual: list("0 -1 1 2 -2") };

const lastId = "18446744073709551615";
const streamId: Dictionary = {
  usual: list("1-1 1-2 2-0 0 3 5-3 5-20 10-0"),
  edge: [...list(`0-0 0-1 1-* 5-* 0-* ${lastId}-${lastId} 7-${lastId} ${lastId}0 1- -1 1-2-3 abc - + $`), ""],
  large: streamIdAt,
};
const streamIdOr = (more: string): Dictionary => ({ ...streamId, usual: [...list(more), ...streamId.usual] });

const bounded = (usual: string, edge: readonly Bytes[]): Dictionary => ({
  usual: list(usual),
  edge,
  bounded: true,
});
const lifetime = (unique: string): Dictionary =>
  bounded(unique, ["0", "-1", int64Max, int64Min, "abc", "1.5", ""]);
const instant = (zeros: string): Dictionary =>
  bounded([0, 500, 1000].map((later) => `${farFutureSeconds + later}${zeros}`).join(" "), [
    ...list("1 1 0 -1 abc 9223372036854775808"),
    int64Min,
  ]);
const fewPicks = bounded("1 0 2 3 -1 -3 10", [...list("20 -20 abc 1.5 9223372036854775808"), int64Min, ""]);
const small: Dictionary = { ...fewPicks, large: signed };
const offset: Dictionary = {
  ...bounded("0 1 2 7 8 9 15", [...list("100 1000 -1 abc 1.5"), int64Max, int64Min, ""]),
  large: (_, { bytes }, random) => `${placeIn(bytes, random)}`,
};

const scripts = [
  "return 1",
  "return {KEYS[1], ARGV[1], #KEYS, #ARGV}",
  "return {1, 7.9, 'a', true, false, {2}, nil, 3}",
  "return redis.call('GET', KEYS[1])",
  "return type(redis.call('GET', KEYS[1]))",
  "return redis.call('SET', KEYS[1], ARGV[1])",
  "return redis.pcall('INCR', KEYS[1])",
  "return redis.call('LRANGE', KEYS[1], 0, -1)",
  "return redis.status_reply('FINE')",
  "return redis.error_reply('OOPS no')",
];
const brokenScripts = ["", "return (", "return redis.call('NOSUCH')", "return undefined"];
const sha1 = (script: string): Bytes => createHash("sha1").update(script).digest("hex");
const library = "#!lua name=lib\nredis.register_function('first', function(keys, args) return args[1] end)";

/** What makes the usual values of EVALSHA and FCALL_RO valid. */
export const usualScript = scripts[0] as string;
export const readOnlyLibrary =
  "#!lua name=lib\nredis.register_function{function_name='first', callback=function(keys, args) return args[1] end, flags={'no-writes'}}";

/**
 * COMMAND DOCS calls a score range or a stream ID a plain string, and does not say which integers allocate.
 * Each pattern is tried, in order, on `group:COMMAND:argument name:type`.
 */
const dictionaries: [RegExp, Dictionary][] = [
  [/:timeout:/, bounded("0.01", ["-1", "abc", "nan", ""])],
  [/:XREAD(GROUP)?:milliseconds:/, bounded("1", ["-1", "abc", "1.5"])],
  [/:min-idle-time:/, bounded("0 0 3600000", ["-1", "abc"])],
  [/:XCLAIM:ms:/, bounded("0 7200000", ["-1", "abc"])],
  [/:unix-time-seconds:/, instant("")],
  [/:unix-time-milliseconds:/, instant("000")],
  [/:(seconds|idmp-duration):/, lifetime(uniqueSeconds)],
  [/:milliseconds:/, lifetime(uniqueMilliseconds)],
  [/RAND(MEMBER|FIELD):count:|^array:.*:integer/, small],
  [/:BITFIELD(_RO)?:offset:/, { ...offset, usual: [...offset.usual, "#0", "#1"] }],
  [/:(SETRANGE|SETBIT):offset:/, offset],
  [/:SETBIT:value:|:bit:/, { usual: list("1 0"), edge: list("2 -1 abc") }],
  [/:encoding:/, { usual: list("u8 i8 u4 i5 u16"), edge: list("i64 u63 u64 i1 u1 i0 i65 x8 U8") }],
  [/:BITFIELD:(value|increment):/, { ...integer, usual: list("1 100 255 -1 -128 7") }],
  [/:BITOP:operation:/, { usual: list("AND OR XOR NOT"), edge: list("and NAND") }],
  [/:(SELECT|SWAPDB|MOVE|COPY):.*:integer/, { usual: list("0 1"), edge: list("-1 100000 abc") }],
  // Redis 8.8 answers twice to SET with GET and a digest of another length.
  [/-digest:/, { usual: ["0123456789abcdef"], edge: ["0123456789ABCDEF"] }],
  [/:cursor:/, { usual: ["0"], edge: ["abc"] }],
  [/:SCAN:type:/, { usual: list("string list set zset hash stream"), edge: ["STRING"] }],
  [/:SORT(_RO)?:.*:pattern/, { usual: list("# nosort string* hash*->a"), edge: list("* list* hash*->") }],
  [/pattern:/, { usual: list("* a* ? *1 [a-c]* s*"), edge: [...list("[^a]* \\a [ *?*t? [c-a] a"), ""] }],
  [/:(Z\w*SCORE|ZCOUNT):(min|max):/, scoreBound],
  [/:Z\w*LEX\w*:(min|max):/, lexBound],
  [/:(weight|lowerbound|upperbound):|:ZINCRBY:increment:/, float],
  [/:longitude:/, { usual: list("13.361389 15.087269 13.5 2.35 -0.1278"), edge: list("180 -180 181 0 abc") }],
  [
    /:latitude:/,
    {
      usual: list("38.115556 37.502669 38 48.85 51.5"),
      edge: list("85.05112878 -85.051 85.0512 -85.06 90 nan"),
    },
  ],
  [/:(radius|width|height):/, { usual: list("200 5000 1 500000"), edge: list("0 -1 0.5 1e9 abc") }],
  [/^stream:.*:(group|groupname):/, { usual: list("g g g h"), edge: ["G", ""] }],
  [/^stream:.*:(consumer|consumername):/, { usual: list("alice bob"), edge: [""] }],
  [/:XREADGROUP:id:/, streamIdOr("> > > > > > > > 0")],
  [/:XREAD:id:/, streamIdOr("0 0 $")],
  [/^stream:.*:start:/, streamIdOr("- - - - (1-1 (2")],
  [/^stream:.*:end:/, streamIdOr("+ + + + (5-3 (5")],
  [/:threshold:/, { usual: list("1 0 2 3 5-3"), edge: [...list("-1 abc 5-20"), int64Max], large: digits }],
  [/^stream:.*[:-]id:string/, streamId],
  [/:script:/, { usual: scripts, edge: brokenScripts }],
  [/:sha1:/, { usual: scripts.map(sha1), edge: ["abc", sha1("return 1").toUpperCase()] }],
  [/:function-code:/, { usual: [library], edge: ["return 1", "#!lua name=lib\n"] }],
  [/:function:/, { usual: ["first"], edge: ["nosuch"] }],
  [/:library-name:/, { usual: ["lib"], edge: ["nosuch"] }],
  [/^array:.*:(start|end):/, small],
  [/:(start|stop):integer/, rank],
  [/:(count|limit|len|num-matches):integer/, count],
  [/:integer$/, integer],
  [/:double$/, float],
  [/:unix-time$/, instant("")],
];

export function dictionaryFor(spec: CommandSpec, argument: Argument): Dictionary {
  const description = `${spec.group}:${spec.name}:${argument.name}:${argument.type}`;
  return dictionaries.find(([pattern]) => pattern.test(description))?.[1] ?? text;
}

/** The bounds of ZRANGE and similar commands, by the option that says what they mean. */
export const rangeDictionaries: Record<string, Dictionary> = {
  BYSCORE: scoreBound,
  BYLEX: lexBound,
  "": rank,
};
