import fc from "fast-check";
import { expect, it } from "vitest";
import { parseAddress, withoutPassword } from "../../../../src/protocol/wire/address.js";

it.each([
  ["redis://localhost", { place: { host: "localhost", port: 6379, tls: undefined }, database: undefined }],
  [
    "rediss://u:p%40ss@[::1]:7000/2",
    { place: { host: "::1", port: 7000, tls: {} }, user: "u", password: "p@ss", database: 2 },
  ],
  ["redis://:secret@h/", { user: undefined, password: "secret", shown: "redis://:***@h/" }],
  ["redis://secret@h", { user: undefined, password: "secret", shown: "redis://***@h" }],
  ["unix:///run/a%20b.sock?db=3", { place: { path: "/run/a b.sock" }, database: 3 }],
  ["unix://u:p@/run/r.sock", { place: { path: "/run/r.sock" }, user: "u", password: "p" }],
  ["unix:///r.sock?password=p", { password: "p", shown: "unix:///r.sock?password=***" }],
  ["redis://ci:@h", { user: "ci", password: "", shown: "redis://ci:@h" }],
  ["redis://h?username=ci&password=a@b", { place: { host: "h" }, user: "ci", password: "a@b" }],
  ["redis://u:a/b#c@h:1", { place: { host: "h", port: 1 }, password: "a/b#c" }],
  ["redis://:6380", { place: { host: "127.0.0.1", port: 6380 }, password: undefined }],
  ["VALKEY://h/1", { place: { host: "h", tls: undefined }, database: 1 }],
  ["valkeys://h", { place: { tls: {} } }],
  ["redis+unix:///run/a@b.sock", { place: { path: "/run/a@b.sock" }, shown: "redis+unix:///run/a@b.sock" }],
])("reads %s", (url, address) => expect(parseAddress(url)).toMatchObject(address));

it.each(["localhost:6379", "http://h", "redis://h/x", "redis://h:99999"])("refuses %s", (url) => {
  expect(() => parseAddress(url)).toThrow(/is not a server's address/);
});

it("shows no password, even one that spoils its URL", () => {
  const odd = fc
    .array(fc.constantFrom(..."@:/?#% x"), { maxLength: 6 })
    .map((characters) => characters.join(""));
  const starts = fc.constantFrom(
    "redis://user:",
    "redis://:",
    "unix://user:",
    "valkey://user:",
    "user:",
    "redis:/user:",
  );
  const isHidden = (start, before, after) => {
    const url = `${start}${before}SECRET${after}@host:6379`;
    let shown = withoutPassword(url);
    try {
      shown += parseAddress(url).shown;
    } catch (error) {
      shown += (error as Error).message;
    }
    return !shown.includes("SECRET");
  };
  fc.assert(fc.property(starts, odd, odd, isHidden), { seed: 1, numRuns: 2000 });
});

it("refuses a certificate for a URL without TLS, which would silently not use it", () => {
  expect(() => parseAddress("redis://h", { cacert: "ca.pem" })).toThrow("does not begin with rediss://");
});
