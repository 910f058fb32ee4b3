import fc from "fast-check";

export const bytes = (maxLength) =>
  fc.uint8Array({ maxLength, size: "max" }).map((array) => Buffer.from(array).toString("latin1"));

const integer = fc.oneof(fc.integer(), fc.integer({ min: -40_000, max: 40_000 }), fc.nat(200)).map(String);
const longText = fc.constantFrom(63, 64, 16_383, 16_384).map((size) => "x".repeat(size));

const content = fc.oneof(
  fc.record({ value: fc.oneof(bytes(100), longText) }),
  fc.record({ value: integer, encoding: fc.constant("integer") }),
  fc.record({ value: bytes(300), encoding: fc.constantFrom("length14", "length32") }),
);

const expiry = fc.oneof(
  fc.constant({}),
  fc.record({ expiresAtMs: fc.bigInt(4_000_000_000_000n, 2n ** 52n) }),
  fc.record({ expiresAtSeconds: fc.bigInt(2_140_000_000n, 2n ** 31n - 1n) }),
);

const entry = fc
  .tuple(fc.oneof(bytes(80), integer, fc.constantFrom("007", "-0", "2147483648")), fc.nat(2), content, expiry)
  .map(([key, database, ...rest]) => Object.assign({ key, database }, ...rest));

/** Entries in the order of a file, with every encoding and expiry times far ahead. */
export const entryLists = (limits) =>
  fc
    .uniqueArray(entry, { selector: ({ key }) => key, ...limits })
    .map((entries) => entries.toSorted((a, b) => a.database - b.database));
