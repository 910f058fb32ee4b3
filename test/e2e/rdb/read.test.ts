import fs from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { MalformedSnapshot, readSnapshot } from "../../../src/protocol/rdb/read.js";
import { writeSnapshot } from "../../../src/protocol/rdb/write.js";
import { toBuffer, toBytes, toText } from "../../../src/protocol/resp/bytes.js";
import { withRealServer } from "../../support/real-server.js";
import { bytes, entryLists } from "./snapshots.js";

const empty = writeSnapshot({ entries: [] });
const fileOf = (body) => `REDIS0011${body}\xff${"\0".repeat(8)}`;
const files = entryLists({}).map((entries) => writeSnapshot({ entries }));

function faultOf(file) {
  try {
    readSnapshot(file);
  } catch (error) {
    if (error instanceof MalformedSnapshot) return error;
    throw error;
  }
}

describe("a sound file", () => {
  it("reads back as it was written", () => {
    const auxFields = fc.array(fc.tuple(bytes(20), fc.oneof(bytes(20), fc.integer().map(String))));
    const property = fc.property(fc.nat(9999), auxFields, entryLists({}), (version, aux, entries) => {
      const keys = entries.map(({ key }) => key);
      const contents = readSnapshot(writeSnapshot({ version, aux, entries }));
      expect(contents).toEqual({ version, aux, keys, complete: true });
    });
    fc.assert(property, { seed: 1 });
  });

  it.each([
    ["a zero checksum", fileOf(""), []],
    ["no checksum before version 5", "REDIS0003\xff", []],
    ["a 64-bit length", fileOf("\x00\x81\0\0\0\0\0\0\0\x01k\x00"), ["k"]],
  ])("may have %s", (_, file, keys) => {
    expect(readSnapshot(file)).toMatchObject({ keys, complete: true });
  });

  it.each([
    ["redis-7.0", 10, "allkeys-lru"],
    ["redis-7.2", 11, "allkeys-lfu"],
    ["redis-8", expect.any(Number), "allkeys-lru"],
    ["valkey", 80, "allkeys-lfu"],
  ])("comes from %s", (name, version, policy) =>
    withRealServer(name, { args: ["--maxmemory-policy", policy] }, async (redis, directory) => {
      const saved = () => redis.save().then(() => fs.readFileSync(`${directory}/dump.rdb`, "latin1"));
      expect(readSnapshot(await saved())).toMatchObject({ version, keys: [], complete: true });

      const repetitive = fc.array(fc.constantFrom("a", "pear", "\xff\0", "z".repeat(300)), {
        size: "medium",
      });
      const key = fc.oneof(
        bytes(200),
        fc.integer().map(String),
        repetitive.map((parts) => parts.join("")),
      );
      const keys = [...new Set(fc.sample(key, { seed: 1, numRuns: 200 }))];
      for (const each of keys) await redis.set(toBuffer(each), toBuffer(each), "EX", 1000);
      await redis.function("LOAD", "#!lua name=l\nredis.register_function('f', function() end)");
      const contents = readSnapshot(await saved());
      expect(contents.keys.toSorted()).toEqual(keys.toSorted());
      expect(contents.aux).toContainEqual(["redis-bits", "64"]);
      expect(contents.complete).toBe(true);

      await redis.multi().flushall().rpush("list", "a").exec();
      expect(readSnapshot(await saved())).toMatchObject({ keys: ["list"], complete: false });
    }),
  );
});

describe("a faulty file", () => {
  it.each([
    ["is empty", "", 0],
    ["hexadecimal text", toBuffer(empty).toString("hex"), 0],
    ["base64 text", toBuffer(empty).toString("base64"), 0],
    ["printout of a byte array", "b'REDIS0011\\xfa'", 0],
    ["text encoding", toBytes(empty), 0],
    ["text encoding", toBytes(toText(empty)), 0],
    ["second $LENGTH", `$88\r\n${empty}`, 0],
    ['this one with "+OK\\r\\n"', "+OK\r\n", 0],
    ["checksum after 0xFF needs 8 bytes, but the file has 7 more", fileOf("").slice(0, -1), 10],
    ["does not end with CRLF", `${empty}\r\n`, empty.length],
    ["has 0x78 where a section", fileOf("\xfa\x01a\x01bx"), 14],
    ["a key starts with 0x90", fileOf("\x00\x90"), 10],
    ["a key needs 4294967295 bytes", fileOf("\x00\x80\xff\xff\xff\xff"), 15],
    ["not the LZF form", fileOf("\x00\xc3\x02\x03\x20\x00"), 10],
    ["does not end with 0xFF", "REDIS0011\x01\x01k\x01\x01a", 6],
  ])("is told: %s", (message, file, offset) => {
    expect(faultOf(file)).toMatchObject({ message: expect.stringContaining(message), offset });
  });

  it("is called cut short wherever it is cut", () => {
    const property = fc.property(files, fc.nat(), (file, cut) => {
      expect(faultOf(file.slice(0, 1 + (cut % (file.length - 1))))?.message).toContain("cut short");
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it("throws nothing but a printable MalformedSnapshot, whatever its bytes", () => {
    const starts = fc.constantFrom("", "REDIS0011", "REDIS0011\x00\xc3\x08", empty.slice(0, 25));
    const property = fc.property(starts, bytes(40), fc.constantFrom("", empty.slice(-9)), (...parts) => {
      const file = parts.join("");
      const fault = faultOf(file);
      if (!fault) return;
      expect(fault.message).toMatch(/^[ -~]{20,200}$/);
      expect(fault.offset).toBeGreaterThanOrEqual(0);
      expect(fault.offset).toBeLessThanOrEqual(file.length);
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });

  it.each([
    ["a string that claims to expand to 4 GB", "\x00\xc3\x01\x80\xff\xff\xff\xff\x00"],
    ["a million keys", "\0\0\0".repeat(1e6)],
  ])("is left unread at %s", (_, body) => {
    expect(readSnapshot(fileOf(body)).complete).toBe(false);
  });
});
