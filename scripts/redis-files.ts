// Has real Redis write the RDB files of the topology suites: npx tsx scripts/redis-files.ts [6.2]
import fs from "node:fs";
import path from "node:path";
import { writeAtomically } from "../src/util/files.js";
import { packageRoot } from "../src/util/package-root.js";
import { withRealServer } from "../test/support/real-server.js";

const isOlder = process.argv[2] === "6.2";
const version = isOlder ? "6.2" : "7.0";
const packed = isOlder ? "ziplist" : "listpack";

interface Recipe {
  /** Words with a space between them, each character a byte. */
  commands: string[];
  /** What OBJECT ENCODING must say of these keys, so that the file has the forms that it is meant to. */
  encodings: Record<string, string>;
}

const recipes: Record<string, Recipe> = {
  strings: {
    commands: [
      "MSET plain pear int8 -100 int16 -30000 int32 2000000000 int64 9000000000",
      `MSET compressed ${"pear".repeat(100)} binary \x00\xff\r\n empty `,
    ],
    encodings: { int8: "int", int16: "int", int32: "int" },
  },
  lists: {
    commands: [
      "RPUSH integers 7 -4000 30000 -8000000 2000000000 -9000000000",
      `RPUSH strings pear  ${"a".repeat(200)} ${"b".repeat(5000)} last`,
      `CONFIG SET list-max-${packed}-size 3`,
      "RPUSH nodes a b c d e f g",
    ],
    encodings: { integers: "quicklist", strings: "quicklist", nodes: "quicklist" },
  },
  sets: {
    commands: [
      "SADD int16 -2 1 300",
      "SADD int32 -70000 1",
      "SADD int64 -5000000000 1",
      "SADD table pear plum 3",
    ],
    encodings: { int16: "intset", int32: "intset", int64: "intset", table: "hashtable" },
  },
  hashes: {
    commands: ["HSET packed name pear 12 -300", `HSET table name plum long ${"c".repeat(100)}`],
    encodings: { packed, table: "hashtable" },
  },
  "sorted sets": {
    commands: [
      "ZADD packed -inf low -3 42 1.5 pear inf high",
      `ZADD skiplist -0.25 plum 2 ${"d".repeat(100)}`,
    ],
    encodings: { packed, skiplist: "skiplist" },
  },
  "a stream": {
    commands: [
      "XADD stream 1-1 fruit pear",
      "XADD stream 2-5 fruit plum",
      "XADD stream 4-0 nut pecan count 3",
      "XADD stream 5-0 fruit deleted",
      "XDEL stream 5-0",
      "XGROUP CREATE stream readers 0",
      "XREADGROUP GROUP readers alice COUNT 2 STREAMS stream >",
      "XACK stream readers 1-1",
    ],
    encodings: { stream: "stream" },
  },
  "lifetimes and databases": {
    commands: [
      "SET lasting pear PXAT 4102444800123",
      "SET expired pear EX 5",
      "SELECT 7",
      "SET elsewhere plum",
    ],
    encodings: {},
  },
};

const fileFrom = ({ commands, encodings }: Recipe): Promise<Buffer> =>
  withRealServer(`redis-${version}`, {}, async (client, directory) => {
    for (const [name = "", ...words] of commands.map((line) => line.split(" ")))
      await client.call(name, ...words.map((word) => Buffer.from(word, "latin1")));
    for (const [key, wanted] of Object.entries(encodings)) {
      const found = await client.object("ENCODING", key);
      if (found !== wanted) throw new Error(`${key} is stored as ${found}, not as ${wanted}.`);
    }
    await client.save();
    return fs.readFileSync(path.join(directory, "dump.rdb"));
  });

const changedIn7 = ["lists", "hashes", "sorted sets", "a stream"];
const title = isOlder ? "the older file" : "the file";

const groups: string[] = [];
for (const [name, recipe] of Object.entries(recipes)) {
  if (isOlder && !changedIn7.includes(name)) continue;
  const digits = (await fileFrom(recipe)).toString("hex").replace(/.{1,96}/g, "          $&\n");
  groups.push(
    `  ${title} with ${name}:\n    - let:\n        digits: |\n${digits}        file: $(unhex(digits))\n`,
  );
}
writeAtomically(
  path.join(packageRoot, `stages/topologies/redis-${version}-files.yml`),
  `# Written by Redis ${version}, through scripts/redis-files.ts. Each group sets $file to the bytes of an RDB file.\ngroups:\n${groups.join("\n")}`,
);
