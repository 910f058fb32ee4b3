import { expect, it } from "vitest";
import { ReferenceReplies } from "../../../../src/features/fuzz/compare.js";
import { call } from "../../../../src/features/fuzz/conversation.js";
import { splitsCopies } from "../../../../src/features/fuzz/rules.js";
import { Decoder } from "../../../../src/protocol/resp/decoder.js";

/** `*2 $a :1` is an array of a bulk string and an integer. `_` in a text is a space. */
function frameOf(notation: string) {
  const decoder = new Decoder();
  for (const token of notation.split(" ")) {
    const isBulk = token.startsWith("$") && token !== "$-1";
    decoder.push(
      `${isBulk ? `$${token.length - 1}\r\n${token.slice(1)}` : token.replace(/(?<=.)_/g, " ")}\r\n`,
    );
  }
  return decoder.next()!;
}

const callOf = (line: string) => {
  const [name, ...words] = line.split(" ");
  return call(name!.replace(".", " "), ...words);
};

function differences(lines: string[], expected: string[], received: string[], protocol: 2 | 3 = 2) {
  const transcript = new ReferenceReplies(lines.map(callOf), expected.map(frameOf), protocol);
  return transcript.differencesFrom({ frames: received.map(frameOf) });
}

it.each([
  // command, the reference's reply, one that is as good, one that is not, protocol
  ["GET k", "$1", "$1", ":1", 2],
  ["LPOP k 1", "*-1", "*-1", "$-1", 2],
  ["GET k", "-WRONGTYPE_one_text", "-WRONGTYPE_another", "-ERR_WRONGTYPE", 2],
  ["LRANGE k 0 -1", "*2 $a $b", "*2 $a $b", "*2 $b $a", 2],
  ["SMEMBERS k", "*2 $a $b", "*2 $b $a", "*2 $a $a", 2],
  ["SMEMBERS k", "~2 $a $b", "~2 $b $a", "*2 $a $b", 3],
  ["HGETALL k", "*4 $a $1 $b $2", "*4 $b $2 $a $1", "*4 $a $2 $b $1", 2],
  ["HGETALL k", "%2 $a $1 $b $2", "%2 $b $2 $a $1", "*4 $a $1 $b $2", 3],
  ["SSCAN k 0", "*2 $0 *2 $a $b", "*2 $7 *1 $b", "*2 $0 *1 $b", 2],
  ["SCAN 0 COUNT 1", "*2 $4 *1 $a", "*2 $0 *2 $a $b", "*2 :0 *0", 2],
  ["SORT k BY nosort", "*2 $a $b", "*2 $b $a", "*1 $a", 2],
  ["SORT k ALPHA", "*2 $a $b", "*2 $a $b", "*2 $b $a", 2],
  ["GEOSEARCH k FROMMEMBER a BYRADIUS 1 m", "*2 $a $b", "*2 $b $a", "*2 $a $c", 2],
  ["GEOSEARCH k FROMMEMBER a BYRADIUS 1 m asc", "*2 $a $b", "*2 $a $b", "*2 $b $a", 2],
  ["SRANDMEMBER k 2", "*2 $a $b", "*2 $c $d", "*1 $a", 2],
  ["ZRANDMEMBER k 1 WITHSCORES", "*1 *2 $a ,1", "*1 *2 $b ,2", "*1 *2 $a $1", 3],
  ["SPOP k 1", "~1 $a", "~1 $b", "*1 $a", 3],
  ["TTL k", ":5000", ":4998", ":4900", 2],
  ["TTL k", ":-1", ":-1", ":-2", 2],
  ["PTTL k", ":5000000", ":4999000", ":5000", 2],
  ["EXPIRETIME k", ":4102444800", ":4102444800", ":4102444801", 2],
  ["EXPIRETIME k", ":1800000000", ":1800000001", ":-1", 2],
  ["XADD k * a b", "$1800000000000-0", "$1800000000007-1", "$1800000000-0", 2],
  ["XADD k 1-* a b", "$1-0", "$1-0", "$1-1", 2],
  ["XPENDING k g - + 9", "*1 *4 $1-1 $c :3 :1", "*1 *4 $1-1 $c :8 :1", "*1 *4 $1-1 $c :3 :2", 2],
  [
    "XINFO.CONSUMERS k g",
    "*1 *4 $pending :1 $idle :3",
    "*1 *4 $pending :1 $idle :9",
    "*1 *4 $pending :2 $idle :3",
    2,
  ],
] as const)("%s: %s allows %s but not %s", (line, expected, allowed, wrong, protocol) => {
  expect(differences([line], [expected], [allowed], protocol)).toEqual([]);
  expect(differences([line], [expected], [wrong], protocol)).toHaveLength(1);
});

it("reads each item of EXEC's reply by the rule of its command, and blames that command", () => {
  const lines = ["MULTI", "SMEMBERS s", "NOSUCH", "LLEN l", "EXEC"];
  const ending = (reply: string) => ["+OK", "+QUEUED", "-ERR", "+QUEUED", reply];
  const expected = ending("*2 *2 $a $b :1");
  expect(differences(lines, expected, ending("*2 *2 $b $a :1"))).toEqual([]);
  expect(differences(lines, expected, ending("*2 *2 $b $a :2"))).toMatchObject([
    { index: 4, call: { name: "LLEN" }, expected: { value: 1n }, received: { value: 2n } },
  ]);
});

it.each([
  ["z BY none* alpha STORE out", true],
  ["z BY none* STORE out", false],
  ["z BY none* ALPHA", false],
])("knows whether SORT %s can differ on Redis's own replica", (line, splits) => {
  expect(splitsCopies(call("SORT", ...line.split(" ")))).toBe(splits);
});
