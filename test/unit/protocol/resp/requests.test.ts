import fc from "fast-check";
import { expect, it } from "vitest";
import { encodeCommand } from "../../../../src/protocol/resp/encode.js";
import { RequestScanner } from "../../../../src/protocol/resp/requests.js";

const bytes = fc.string({ unit: fc.constantFrom(..."ab*$12-\r\n \"'\\\0\xff"), maxLength: 12 });
const cuts = fc.array(fc.nat(200), { maxLength: 8 });

function scan(input: string, offsets: number[] = []) {
  const scanner = new RequestScanner();
  const ends = [...offsets.toSorted((a, b) => a - b), Infinity];
  return ends.flatMap((end, index) => scanner.push(input.slice(ends[index - 1] ?? 0, end)));
}

it("finds the commands that were encoded, however the bytes are cut", () => {
  const commands = fc.array(fc.array(bytes, { minLength: 1, maxLength: 4 }), { maxLength: 4 });
  fc.assert(
    fc.property(commands, cuts, (sent, offsets) => {
      expect(scan(sent.map(encodeCommand).join(""), offsets)).toEqual(sent);
    }),
    { seed: 1 },
  );
});

it("finds the same in any bytes, whole or in pieces", () => {
  fc.assert(
    fc.property(fc.array(bytes, { maxLength: 10 }), cuts, (parts, offsets) => {
      expect(scan(parts.join(""), offsets)).toEqual(scan(parts.join("")));
    }),
    { seed: 1, numRuns: 500 },
  );
});

it.each([
  ["SET a b\r\n", [["SET", "a", "b"]]],
  ["  PING\n\r\nPING\n", [["PING"], ["PING"]]],
  ['FLUSH"\\x41LL" \'it\\\'s\' "a\\tb"\n', [["FLUSHALL", "it's", "a\tb"]]],
  ["*0\r\n*-1\r\nPING\r\n", [["PING"]]],
  ["*1\r?$4\r?PING??", [["PING"]]],
  ["*2\r\nPING\r\n", [["PING"]]],
])("reads %j as a lenient server would", (input, commands) => expect(scan(input)).toEqual(commands));
