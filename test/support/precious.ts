/** A real Redis with data of every kind, and a way to see that none of it has changed. */
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type { Redis } from "ioredis";

export async function fillWithKeys(client: Redis, databases = [0, 3, 15]) {
  for (const database of databases) {
    await client.select(database);
    await client.set("precious", `in ${database}`);
  }
  await client.select(0);
}

export const loadFunction = (client: Redis) =>
  client.function("LOAD", "#!lua name=mine\nredis.register_function('mine', function() return 1 end)");

/** A user, a setting, a cached script, and an entry in each log. */
export async function fillAllButKeys(client: Redis) {
  await client.acl("SETUSER", "alice", "on", ">secret", "+get");
  await client.script("LOAD", "return 'mine'");
  await client.auth("alice", "wrong").catch(() => {});
  await client.config("SET", "slowlog-log-slower-than", "0");
  await client.config("SET", "slowlog-log-slower-than", "9000000", "maxmemory-samples", "7");
}

/** Every file under a folder, with its mode and bytes. */
export const filesIn = (folder: string) =>
  Object.fromEntries(
    fs
      .readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => fs.lstatSync(path.join(folder, name)).isFile())
      .map((name) => [
        name,
        `${fs.statSync(path.join(folder, name)).mode} ${fs.readFileSync(path.join(folder, name), "latin1")}`,
      ]),
  );

export async function stateOf(client: Redis, directory: string) {
  const keys = [];
  for (let database = 0; database < 16; database++) {
    await client.select(database);
    for (const key of await client.keys("*")) keys.push([database, key, await client.get(key)]);
  }
  await client.select(0);
  const denials: any = await client.acl("LOG");
  return {
    keys,
    functions: await client.function("LIST", "WITHCODE"),
    script: await client.script("EXISTS", sha1("return 'mine'")),
    users: await client.acl("LIST"),
    settings: await client.config("GET", "*"),
    slowLog: await client.slowlog("GET", -1),
    // Without their ages, and without the entries that Redis adds when it denies one of the guard's questions.
    aclLog: denials.filter((entry) => entry.includes("auth")).map((entry) => entry.slice(0, 10)),
    files: filesIn(directory),
  };
}

const sha1 = (text: string) => createHash("sha1").update(text).digest("hex");
