import fc from "fast-check";
import { expect, it } from "vitest";
import { Decoder } from "../../../../src/protocol/resp/decoder.js";
import { encodeCommand } from "../../../../src/protocol/resp/encode.js";
import { prefixOf, requireTidy, Sequence } from "../../../../src/runner/race/sequence.js";

const commandsOf = (lines: string) => lines.split("; ").map((line) => line.split(" "));

function signatureOf(lines: string, ...wires: string[]): string {
  const decoder = new Decoder();
  decoder.push(wires.map((wire) => `${wire.replaceAll("|", "\r\n")}\r\n`).join(""));
  const frames = wires.map(() => decoder.next()!);
  return new Sequence(commandsOf(lines), ["a"]).signatureOf(frames);
}

it("encodes commands with the round's prefix before each key", () => {
  const word = fc.oneof(fc.constantFrom("a", "b", ""), fc.string({ unit: "binary-ascii" }));
  const commands = fc.array(fc.array(word, { minLength: 1 }));
  const property = fc.property(commands, fc.nat(1_000_200), (own, round) => {
    const prefix = prefixOf(round);
    const named = own.map((command) =>
      command.map((each, at) => (at > 0 && each === "a" ? prefix + each : each)),
    );
    expect(new Sequence(own, ["a"]).bytesFor(prefix)).toBe(named.map(encodeCommand).join(""));
  });
  fc.assert(property, { seed: 1 });
});

it.each([
  ["SMEMBERS a", "*2|$1|p|$1|q", "*2|$1|q|$1|p", true],
  ["LRANGE a 0 -1", "*2|$1|p|$1|q", "*2|$1|q|$1|p", false],
  ["HGETALL a", "*4|$1|p|$1|1|$1|q|$1|2", "*4|$1|q|$1|2|$1|p|$1|1", true],
  ["HGETALL a", "*4|$1|p|$1|1|$1|q|$1|2", "*4|$1|p|$1|2|$1|q|$1|1", false],
  ["PTTL a", ":900", ":899", true],
  ["PTTL a", ":900", ":-1", false],
  ["KEYS *", `*1|$15|${prefixOf(1)}a`, `*1|$15|${prefixOf(22)}a`, true],
])("%s: are %s and %s the same outcome? %s", (command, one, other, isSame) => {
  expect(signatureOf(command, one) === signatureOf(command, other)).toBe(isSame);
});

it("reads each reply inside EXEC as its own command's", () => {
  const inExec = (wire: string) =>
    signatureOf("MULTI; GET a; TTL a; EXEC", "+OK", "+QUEUED", "+QUEUED", wire);
  expect(inExec("*2|:1|:50")).toBe(inExec("*2|:1|:49"));
  expect(inExec("*2|:1|:50")).not.toBe(inExec("*2|:2|:50"));
});

it("keeps a transaction in one unit", () => {
  const { units } = new Sequence(commandsOf("WATCH a; multi; GET a; EXEC; GET a"), []);
  expect(units.map(({ length }) => length)).toEqual([1, 3, 1]);
});

it.each(["WATCH a; GET a", "MULTI; EXEC; MULTI", "SELECT 1; GET a", "SUBSCRIBE a"])(
  "refuses %s, which would mark its connection",
  (lines) => expect(() => requireTidy(commandsOf(lines))).toThrow(),
);
