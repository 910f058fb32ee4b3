import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseLimits } from "../../../../../src/features/grade/limits.js";
import { Refusal } from "../../../../../src/features/grade/submissions/entry.js";
import { unpackProject } from "../../../../../src/features/grade/submissions/project.js";
import { type Files, type Item, itemsOf, tarOf, zipOf } from "../../../../support/archives.js";
import { folderWith } from "../../../../support/cli.js";

const limits = parseLimits(["unpacked=1MB", "files=50"]);
const script = "#!/bin/sh\necho started\n";

async function unpack(files: Files, prepare = (_root: string) => {}) {
  const root = folderWith(files);
  prepare(root);
  const sources = fs.readdirSync(root).map((name) => ({ name, path: path.join(root, name) }));
  const destination = path.join(folderWith(), "copy");
  const { project, flags, contents } = await unpackProject(sources, destination, limits);
  return {
    project,
    choices: flags.flatMap(({ evidence }) => evidence),
    contents,
    root,
    where: path.relative(destination, project),
  };
}

async function refusalOf(archive: Buffer | string): Promise<string> {
  const error = await unpack({ "ann.zip": archive }).catch((error) => error);
  expect(error).toBeInstanceOf(Refusal);
  return error.message;
}

const start = (project: string) => execFileSync(path.join(project, "your_program.sh"), { encoding: "utf8" });

describe.each([
  ["zip", zipOf],
  ["tar", tarOf],
  ["tar.gz", (items: Item[]) => gzipSync(tarOf(items))],
])("a %s", (ending, pack) => {
  test("gives a project that starts, however it is nested and whatever Windows did to it", async () => {
    const archive = pack(
      itemsOf({
        "__MACOSX/your_program.sh": "resource fork",
        "Zoë's work/redis/your_program.sh": `\ufeff${script.replaceAll("\n", "\r\n")}`,
        "Zoë's work/redis/reply.txt": "+OK\r\n",
        "Zoë's work/redis/old/your_program.sh": "#!/bin/false\n",
      }),
    );
    const { project, where, choices } = await unpack({ [`ann.${ending}`]: archive });
    expect({ where, choices }).toEqual({ where: "Zoë's work/redis", choices: [] });
    expect(start(project)).toBe("started\n");
    expect(fs.readFileSync(path.join(project, "reply.txt"), "utf8")).toBe("+OK\r\n");
  });

  test.each(["../escaped", "a/../../escaped", "/escaped", "C:/escaped"])(
    "is refused for %s",
    async (name) => {
      expect(await refusalOf(pack([{ name, content: "x" }]))).toBe(
        `${name} would be unpacked outside the submission's folder.`,
      );
    },
  );

  test("writes nothing through a link", async () => {
    const outside = folderWith({ kept: "as it was" });
    const throughFolder = pack([
      { name: "link", symlink: outside },
      { name: "link/kept", content: "changed" },
    ]);
    expect(await refusalOf(throughFolder)).toContain("through a link");
    await unpack({
      "ann.zip": pack([
        { name: "a.sh", symlink: `${outside}/kept` },
        { name: "a.sh", content: "changed" },
      ]),
    });
    await unpack({ "ann.zip": pack([{ name: "a.sh", symlink: `${outside}/kept` }]) });
    expect(fs.readFileSync(`${outside}/kept`, "utf8")).toBe("as it was");
    expect(fs.statSync(`${outside}/kept`).mode & 0o111).toBe(0);
  });

  test("is refused past the limits, and not at them", async () => {
    const ofSize = (bytes: number) => pack([{ name: "a", content: randomBytes(bytes) }]);
    const ofCount = (length: number) => pack(Array.from({ length }, (_, index) => ({ name: `${index}` })));
    await unpack({ "ann.zip": ofSize(2 ** 20) });
    await unpack({ "ann.zip": ofCount(50) });
    expect(await refusalOf(ofSize(2 ** 20 + 1))).toBe("It unpacks to more than the limit of 1 MB.");
    expect(await refusalOf(ofCount(51))).toBe("It holds more than the limit of 50 files.");
  });

  test("is refused when it breaks off", async () => {
    const archive = pack([{ name: "a", content: randomBytes(300_000) }]);
    expect(await refusalOf(archive.subarray(0, 200_000))).toContain("The archive is damaged");
  });

  test("with any damage is unpacked or refused, and never hangs or crashes", async () => {
    const archive = pack(itemsOf({ "p/your_program.sh": script, "p/main.c": "int main() {}\n".repeat(80) }));
    const place = fc.nat(archive.length - 1);
    const damage = fc.asyncProperty(place, fc.nat(255), fc.option(place), async (at, byte, end) => {
      const damaged = Buffer.from(archive).fill(byte, at, at + 1);
      await unpack({ "ann.zip": damaged.subarray(0, end ?? undefined) }).catch((error) =>
        expect(error).toBeInstanceOf(Refusal),
      );
    });
    await fc.assert(damage, { seed: 1, numRuns: 80 });
  });
});

test.each([
  ["an empty file", "", "The archive is an empty file."],
  ["another format", "Rar!\x1a\x07", "The archive is not a zip, tar or tar.gz file."],
  ["no files", zipOf([]), "The submission is empty."],
  ["a password", zipOf([{ name: "a", encrypted: true }]), "protected by a password"],
  [
    "an understated size",
    zipOf([{ name: "a", content: Buffer.alloc(2 ** 21), claimedSize: 9 }]),
    "too many bytes",
  ],
  ["backslashes that escape", zipOf([{ name: "..\\a" }]), "outside the submission's folder"],
  ["a hard link that escapes", tarOf([{ name: "a", hardlink: "../b" }]), "outside the submission's folder"],
  ["more implied folders than files", zipOf([{ name: `${"a/".repeat(60)}b` }]), "limit of 50 files"],
])("refuses %s", async (_, archive, reason) => {
  expect(await refusalOf(archive)).toContain(reason);
});

test("reads a zip from Windows, with backslashes and a code page", async () => {
  const { project } = await unpack({
    "ann.zip": zipOf([{ name: Buffer.from("caf\x82\\your_program.sh", "latin1"), content: script }]),
  });
  expect(start(project)).toBe("started\n");
});

test("opens an archive inside a folder or an archive, under one limit", async () => {
  const inner = zipOf(itemsOf({ "redis/your_program.sh": script }));
  expect((await unpack({ "ann/upload.zip": inner })).where).toBe("redis");
  expect((await unpack({ "ann.tar": tarOf(itemsOf({ "upload.zip": inner })) })).where).toBe("redis");
  const large = zipOf(itemsOf({ zeros: Buffer.alloc(600_000) }));
  expect(await refusalOf(zipOf(itemsOf({ "1.zip": large, "2.zip": large })))).toContain("limit of 1 MB");
});

test("repairs the copy of a folder and leaves the original as it was", async () => {
  const windows = script.replaceAll("\n", "\r\n");
  const { project, root } = await unpack({ "ann/your_program.sh": windows }, (root) => {
    execFileSync("/usr/bin/mkfifo", [`${root}/ann/pipe`]);
    fs.writeFileSync(Buffer.from(`${root}/ann/caf\xe9.txt`, "latin1"), "");
  });
  expect(start(project)).toBe("started\n");
  expect(fs.readdirSync(project)).toEqual(["café.txt", "your_program.sh"]);
  expect(fs.readFileSync(`${root}/ann/your_program.sh`, "utf8")).toBe(windows);
  expect(fs.statSync(`${root}/ann/your_program.sh`).mode & 0o111).toBe(0);
});

test("names the other projects when several stand side by side", async () => {
  const unpacked = await unpack({ "ann/v1/your_program.sh": script, "ann/v2/.codecrafters/run.sh": script });
  expect(unpacked).toMatchObject({ where: "v1", choices: ["Graded: v1", "Not graded: v2"] });
});

const version = (word: string) =>
  zipOf(itemsOf({ "redis/your_program.sh": `#!/bin/sh\necho ${word}\n`, [`redis/${word}`]: "" }));

test("opens archives within archives, even of one name", async () => {
  const wrap = (inner: Buffer) => zipOf(itemsOf({ "redis.zip": inner }));
  expect(start((await unpack({ "ann/redis.zip": wrap(wrap(version("deep"))) })).project)).toBe("deep\n");
});

test.each([
  ["ann/", "redis.zip", "redis (1).zip"],
  ["ann/", "redis (9).zip", "redis (10).zip"],
  ["ann/", "v1.zip", "v2.zip"],
  ["", "redis.zip", "redis-1.zip"],
])("in %j, of %s and %s only the second is unpacked, with a flag", async (folder, older, newer) => {
  const { project, choices } = await unpack({
    [folder + older]: version("old"),
    [folder + newer]: version("new"),
  });
  expect(fs.readdirSync(project)).toEqual(["new", "your_program.sh"]);
  expect(choices).toEqual([`Graded: ${newer}`, `Not graded: ${older}`]);
});

test("archives that are parts of one project are all unpacked", async () => {
  const { project, choices } = await unpack({
    "a.zip": version("new"),
    "b.zip": zipOf(itemsOf({ "redis/lib.c": "" })),
  });
  expect([fs.readdirSync(project), choices]).toEqual([["lib.c", "new", "your_program.sh"], []]);
});

test("the contents are the same however a project is packed, and differ with its files", async () => {
  const digests = [];
  for (const files of [
    { "ann/your_program.sh": script },
    { "bo.zip": zipOf(itemsOf({ "x/your_program.sh": script })) },
    { "cy/your_program.sh": `${script}\n` },
  ])
    digests.push((await unpack(files)).contents);
  expect([digests[0] === digests[1], digests[0] === digests[2]]).toEqual([true, false]);
});
