import { on } from "node:events";
import fs from "node:fs";
import { PassThrough } from "node:stream";
import { Parser, type ReadEntry } from "tar";
import { Refusal, type SubmittedEntry } from "./entry.js";

/** The parser neither ends nor fails a file that the archive breaks off in. */
async function* contentOf(item: ReadEntry, damaged: Promise<never>): AsyncGenerator<Buffer> {
  const content = new PassThrough();
  damaged.catch((error) => content.destroy(error));
  item.pipe(content.on("error", () => {}));
  yield* content;
}

function entryOf(item: ReadEntry, damaged: Promise<never>): SubmittedEntry {
  const { path, size, mode = 0, linkpath: target = "" } = item;
  switch (item.type) {
    case "Directory":
      return { kind: "folder", path };
    case "SymbolicLink":
      return { kind: "symlink", path, target };
    case "Link":
      return { kind: "hardlink", path, target };
    case "File":
    case "OldFile":
    case "ContiguousFile":
      return {
        kind: "file",
        path,
        size,
        executable: (mode & 0o100) !== 0,
        open: async () => contentOf(item, damaged),
      };
    default:
      throw new Refusal(`${path} in the archive is not a file, a folder or a link.`);
  }
}

/** Plain or gzipped. */
export async function* tarEntries(file: string): AsyncGenerator<SubmittedEntry> {
  const parser = new Parser({ strict: true });
  const items = on(parser, "entry", { close: ["end"] });
  const source = fs.createReadStream(file);
  const damaged = new Promise<never>((_, reject) => parser.on("error", reject));
  damaged.catch(() => {});
  source.on("error", (error) => parser.abort(error)).pipe(parser);
  try {
    for await (const [item] of items as AsyncIterable<[ReadEntry]>) {
      yield entryOf(item, damaged);
      item.resume();
    }
  } finally {
    source.destroy();
  }
}
