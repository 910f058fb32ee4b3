import type { Bytes } from "./bytes.js";
import type { Command } from "./reply.js";

const escapes: Record<string, string> = { n: "\n", r: "\r", t: "\t", b: "\b", a: "\x07" };

const withoutEscapes = (text: Bytes): Bytes =>
  text.replace(/\\(?:x([0-9a-fA-F]{2})|(.))/gs, (_, hex?: string, character = "") =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (escapes[character] ?? character),
  );

/** A word of an inline command: plain characters, and then perhaps a part in quotes. */
const inlineWord = /(?=\S)([^\s"']*)(?:"((?:\\.|[^"\\])*)"?|'((?:\\'|[^'])*)'?)?/gs;

const splitInline = (line: Bytes): Command =>
  [...line.matchAll(inlineWord)].map(
    ([, plain = "", doubleQuoted = "", singleQuoted = ""]) =>
      plain + withoutEscapes(doubleQuoted) + singleQuoted.replaceAll("\\'", "'"),
  );

/**
 * Finds the commands in the bytes that a client sends, however they are cut into writes. It reads as leniently as any
 * server might: after bytes that are not valid, it goes on with the next line.
 */
export class RequestScanner {
  private unread: Bytes = "";
  private words: Bytes[] = [];
  private missingWords = 0;

  /** Returns the commands that these bytes complete. */
  push(bytes: Bytes): Command[] {
    const input = this.unread + bytes;
    const commands: Command[] = [];
    let at = 0;
    for (let end = this.endOfLine(input, at); end >= 0; end = this.endOfLine(input, at)) {
      const length = Number.parseInt(input.slice(at + 1, end), 10);
      if (this.missingWords > 0 && input[at] === "$" && length >= 0) {
        if (input.length < end + length + 2) break;
        this.words.push(input.slice(end, end + length));
        if (--this.missingWords === 0) commands.push(this.words);
        at = end + length + 2;
        continue;
      }
      const line = input.slice(at, end);
      this.words = [];
      this.missingWords = line[0] === "*" && length > 0 ? length : 0;
      if (line[0] !== "*" && line.trim() !== "") commands.push(splitInline(line));
      at = end;
    }
    this.unread = input.slice(at);
    return commands;
  }

  /** Redis ends a header one byte after its CR, whatever that byte is. An inline command ends at LF. */
  private endOfLine(input: Bytes, from: number): number {
    const isHeader = input[from] === (this.missingWords > 0 ? "$" : "*");
    const found = input.indexOf(isHeader ? "\r" : "\n", from);
    const end = found + (isHeader ? 2 : 1);
    return found >= 0 && end <= input.length ? end : -1;
  }
}
