import fc from "fast-check";
import { expect, it } from "vitest";
import { dumpOf } from "../../../../src/protocol/dump/annotate.js";
import { MalformedSnapshot, readSnapshot } from "../../../../src/protocol/rdb/read.js";
import { writeSnapshot } from "../../../../src/protocol/rdb/write.js";
import { encodeCommand } from "../../../../src/protocol/resp/encode.js";
import { bytes, entryLists } from "../../../e2e/rdb/snapshots.js";

const settings = { seed: 14, numRuns: 150 };
const snapshots = entryLists({}).map((entries) => writeSnapshot({ entries }));
const logs = fc
  .array(fc.array(bytes(70), { minLength: 1 }))
  .map((commands) => commands.map(encodeCommand).join(""));

/** A part of the file is replaced by other bytes. */
const damaged = (files) =>
  fc.tuple(files, fc.nat(), fc.nat(9), bytes(3)).map(([file, place, cut, put]) => {
    const at = place % (file.length + 1);
    return file.slice(0, at) + put + file.slice(at + cut);
  });

const notesOf = (name, file) => dumpOf(name, file).flatMap(({ note }) => note || []);
const damageOf = (name, file) => dumpOf(name, file).find(({ isDamaged }) => isDamaged)?.offset;

it.each([
  ["a.rdb", fc.oneof(snapshots, damaged(snapshots), bytes(200))],
  ["a.aof", fc.oneof(logs, damaged(logs), bytes(200))],
  ["a.manifest", bytes(200)],
])("the rows of any %s account for each byte once, in printable ASCII", (name, files) => {
  const property = fc.property(files, (file) => {
    let next = 0;
    for (const { offset, hex, note } of dumpOf(name, file)) {
      const shown = Buffer.from(hex.replaceAll(" ", ""), "hex").toString("latin1");
      expect([offset, shown]).toEqual([next, file.slice(next, next + shown.length)]);
      expect(note).toMatch(/^[ -~…]{0,70}$/);
      next += shown.length || Number(/^(\d+) bytes? not shown/.exec(note)?.[1] ?? 0);
    }
    expect(next).toBe(file.length);
  });
  fc.assert(property, settings);
});

it("marks the offset at which the reader refuses a snapshot, and no other", () => {
  function refusalOf(file) {
    try {
      readSnapshot(file);
    } catch (error) {
      if (error instanceof MalformedSnapshot) return error.offset;
      throw error;
    }
  }
  const property = fc.property(damaged(snapshots), (file) => damageOf("a.rdb", file) === refusalOf(file));
  fc.assert(property, settings);
});

it("names a snapshot's opcodes, lengths, keys and expiry times", () => {
  const entries = [
    { key: "fig", value: "ripe", expiresAtMs: 1577836800000n },
    { key: "n", value: "300", encoding: "integer" as const, expiresAtSeconds: 1577836801n },
  ];
  expect(notesOf("a.rdb", writeSnapshot({ aux: [], entries }))).toEqual([
    '"REDIS0011", version 11',
    "opcode: a database",
    "number 0",
    "opcode: table sizes",
    "keys: 2",
    "keys that expire: 2",
    "opcode: expiry in milliseconds",
    "1577836800000, or 2020-01-01 00:00:00 UTC",
    "value type: string",
    'length 3, key "fig"',
    'length 4, value "ripe"',
    "opcode: expiry in seconds",
    "1577836801, or 2020-01-01 00:00:01 UTC",
    "value type: string",
    'length 1, key "n"',
    '16-bit integer, value "300"',
    "opcode: the end",
    "checksum",
  ]);
});

it("names a log's words, and marks a command that is cut short", () => {
  expect(notesOf("a.aof", `${encodeCommand(["DEL", "a\r\n"])}*1\r\n$4\r\nPI`)).toEqual([
    "a command of 2 words",
    'length 3, "DEL"',
    String.raw`length 3, "a\r\n"`,
    String.raw`wrong or cut short: "*1\r\n$4\r\nPI"`,
  ]);
});

it("stays small for a large file, and still shows the damage at its end", () => {
  const entries = Array.from({ length: 3000 }, (_, at) => ({ key: `key${at}`, value: "x".repeat(100) }));
  const file = `${writeSnapshot({ entries })}\r\n`;
  expect(dumpOf("a.rdb", file).length).toBeLessThan(250);
  expect(damageOf("a.rdb", file)).toBe(file.length - 2);
});
