import { expect, it } from "vitest";
import { parseProfile, profileIn, serverIn } from "../../../src/scheduler/profile.js";

it.each(["redis-9", "redis-6.0", "redis-5", "valkey-6", "valkey-8.2", "valkey-10", "keydb", ""])(
  "refuses the profile %j, with the choices",
  (name) => {
    expect(() => parseProfile(name)).toThrow(/There is no profile .*redis-6\.2.*valkey-8\.1/);
  },
);

it.each(["7", "7.2", "redis-7.0", "redis-7.4", "redis-8", "redis-8.2", "valkey", "valkey-9", "valkey-9.1.0"])(
  "still takes the profile %s",
  (name) => {
    expect(parseProfile(name).name).toContain(name);
  },
);

it.each([
  [{ redis_version: "6.2.6" }, "redis-6.2"],
  [{ redis_version: "9.0.1" }, "redis-9.0"],
  [{ redis_version: "4.0.0" }, "redis-7.0"],
  [{}, "redis-7.0"],
  [{ redis_version: "7.2.4", valkey_version: "8.1.1" }, "valkey-8.1"],
  [{ redis_version: "7.2.4", valkey_version: "10.0.0" }, "valkey-10.0"],
  [{ valkey_version: "unstable" }, "valkey-9"],
])("holds a server with %j to %s", (info, name) => {
  expect(profileIn(new Map(Object.entries(info))).name).toBe(name);
});

it.each([
  [
    { redis_version: "7.2.4", gcc_version: "14.3", valkey_version: "9.1.0" },
    { name: "valkey", version: "9.1.0" },
  ],
  [
    { redis_version: "8.0.1", gcc_version: "14.3" },
    { name: "redis", version: "8.0.1" },
  ],
  [{}, undefined],
])("names the server of %j", (info, server) => {
  expect(serverIn(new Map(Object.entries(info)))).toEqual(server);
});
