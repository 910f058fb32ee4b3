import fc from "fast-check";
import { expect, it } from "vitest";
import { writeSnapshot } from "../../../src/protocol/rdb/write.js";
import { toBuffer } from "../../../src/protocol/resp/bytes.js";
import { withRealServer } from "../../support/real-server.js";
import { entryLists } from "./snapshots.js";

const header = "REDIS0011\xfa\x09redis-ver\x057.2.0\xfa\x0aredis-bits\xc0\x40";

it.each([
  [{}, "\x00\x00\x01k\x03300"],
  [{ encoding: "integer" }, "\x00\x00\x01k\xc1\x2c\x01"],
  [{ encoding: "length14" }, "\x00\x00\x40\x01k\x40\x03300"],
  [{ encoding: "length32" }, "\x00\x00\x80\0\0\0\x01k\x80\0\0\0\x03300"],
  [{ expiresAtMs: 258n }, "\x01\xfc\x02\x01\0\0\0\0\0\0\x00\x01k\x03300"],
  [{ expiresAtSeconds: 258n }, "\x01\xfd\x02\x01\0\0\x00\x01k\x03300"],
])("lays out %o as the lessons describe", (options, expected) => {
  const file = writeSnapshot({ entries: [{ key: "k", value: "300", ...options }] });
  expect(file.slice(0, -8)).toBe(`${header}\xfe\x00\xfb\x01${expected}\xff`);
});

it("writes no database section without entries", () => {
  expect(writeSnapshot({ entries: [] }).slice(0, -8)).toBe(`${header}\xff`);
});

it.each([
  [{ value: "007", encoding: "integer" }, "32-bit integer"],
  [{ value: "x".repeat(16_384), encoding: "length14" }, "14 bits"],
  [{ value: "", expiresAtSeconds: 2n ** 31n }, "4 bytes"],
])("refuses what an encoding cannot hold (%#)", (entry, message) => {
  expect(() => writeSnapshot({ entries: [{ key: "k", ...entry }] })).toThrow(message);
});

const [entries] = fc.sample(entryLists({ minLength: 300, maxLength: 300 }), { seed: 1, numRuns: 1 });

it.each([
  ["redis-7.0", 10],
  ["redis-7.2", undefined],
  ["redis-8", undefined],
  ["valkey", undefined],
])("%s loads every encoding", async (name, version) => {
  const expired = { key: "expired", value: "v", expiresAtMs: 1000n };
  const files = { "dump.rdb": toBuffer(writeSnapshot({ version, entries: [expired, ...entries] })) };
  await withRealServer(name, { files }, async (redis) => {
    expect(await redis.get("expired")).toBe(null);
    for (const { key, value, database, expiresAtMs, expiresAtSeconds } of entries) {
      await redis.select(database);
      expect((await redis.getBuffer(toBuffer(key)))?.toString("latin1")).toBe(value);
      const expiry = expiresAtSeconds ? expiresAtSeconds * 1000n : (expiresAtMs ?? -1n);
      expect(await redis.pexpiretime(toBuffer(key))).toBe(Number(expiry));
    }
  });
});

it("is held to its checksum by Redis", async () => {
  const altered = writeSnapshot({ entries: [] }).replace("7.2.0", "7.2.1");
  const loading = withRealServer("redis-8", { files: { "dump.rdb": toBuffer(altered) } }, async () => {});
  await expect(loading).rejects.toThrow("Wrong RDB checksum");
});
