import { text } from "node:stream/consumers";
import zlib from "node:zlib";
import { Header } from "tar";
import yauzl from "yauzl";

export type Files = Record<string, string | Buffer>;

export interface Item {
  name: string | Buffer;
  content?: string | Buffer;
  symlink?: string;
  hardlink?: string;
  /** What the archive says that the size is. */
  claimedSize?: number;
  encrypted?: boolean;
}

export const itemsOf = (files: Files): Item[] =>
  Object.entries(files).map(([name, content]) => ({ name, content }));

function littleEndian(...fields: [bytes: number, value: number][]): Buffer {
  return Buffer.concat(
    fields.map(([bytes, value]) => {
      const field = Buffer.alloc(bytes);
      field.writeUIntLE(value, 0, bytes);
      return field;
    }),
  );
}

/** Archivers refuse to write most of what the tests need, so these write the formats themselves. */
export function zipOf(items: Item[]): Buffer {
  const [bodies, directory]: Buffer[][] = [[], []];
  let offset = 0;
  for (const item of items) {
    const name = Buffer.from(item.name);
    const content = Buffer.from(item.symlink ?? item.content ?? "");
    const packed = zlib.deflateRawSync(content);
    const size = item.claimedSize ?? content.length;
    const common = Buffer.concat([
      littleEndian([2, 20], [2, item.encrypted ? 1 : 0], [2, 8], [4, 0], [4, zlib.crc32(content)]),
      littleEndian([4, packed.length], [4, size], [2, name.length], [2, 0]),
    ]);
    const place = littleEndian([6, 0], [2, 0], [2, item.symlink ? 0o120777 : 0], [4, offset]);
    const body = Buffer.concat([littleEndian([4, 0x04034b50]), common, name, packed]);
    bodies.push(body);
    directory.push(Buffer.concat([littleEndian([4, 0x02014b50], [2, 20]), common, place, name]));
    offset += body.length;
  }
  const listing = Buffer.concat(directory);
  const count: [number, number] = [2, items.length];
  const end = littleEndian([4, 0x06054b50], [4, 0], count, count, [4, listing.length], [4, offset], [2, 0]);
  return Buffer.concat([...bodies, listing, end]);
}

export function tarOf(items: Item[]): Buffer {
  const blocks = items.flatMap(({ name, content = "", symlink, hardlink }) => {
    const body = Buffer.from(content);
    const type = symlink ? "SymbolicLink" : hardlink ? "Link" : "File";
    const header = new Header({
      path: `${name}`,
      type,
      linkpath: symlink ?? hardlink,
      size: body.length,
      mode: 0o644,
    });
    header.encode();
    return [header.block!, body, Buffer.alloc(-body.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

/** The text of each file in a zip, by its name. */
export async function filesInZip(bytes: Buffer): Promise<Record<string, string>> {
  const zip = await yauzl.fromBufferPromise(bytes);
  const files: Record<string, string> = {};
  for await (const entry of zip.eachEntry())
    files[entry.fileName] = await text(await zip.openReadStreamPromise(entry));
  return files;
}
