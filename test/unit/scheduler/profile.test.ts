import { expect, it } from "vitest";
import { parseProfile, profileIn, serverIn } from "../../../src/scheduler/profile.js";

it.each(["valkey-8", "redis-9", "redis-6.2"])("refuses the profile %s, which no suite knows", (name) => {
  expect(() => parseProfile(name)).toThrow(/There is no profile/);
});

it("follows a server that claims a later version than any profile", () => {
  expect(profileIn(new Map([["redis_version", "9.0.1"]])).name).toBe("redis-9.0");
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
