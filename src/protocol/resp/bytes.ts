/**
 * Binary data as a string with one character, 0 to 255, for each byte (Node's "latin1").
 * Unlike Buffers, these compare with `===`, slice without copying and travel as JSON.
 */
export type Bytes = string;

const beyondAscii = /[\u0080-\uffff]/;

/** The UTF-8 bytes of a text. */
export const toBytes = (text: string): Bytes =>
  beyondAscii.test(text) ? Buffer.from(text).toString("latin1") : text;

/** Reads bytes as UTF-8. What is not valid becomes U+FFFD. */
export const toText = (bytes: Bytes): string =>
  beyondAscii.test(bytes) ? toBuffer(bytes).toString() : bytes;

export const toBuffer = (bytes: Bytes): Buffer => Buffer.from(bytes, "latin1");

export const fromBuffer = (buffer: Buffer): Bytes => buffer.toString("latin1");

const namedEscapes: Record<string, string> = { "\r": "\\r", "\n": "\\n", "\t": "\\t", "\\": "\\\\" };

/** Printable ASCII, with every other byte written as redis-cli writes it: `\r`, `\n`, `\xff`. */
export const escapeBytes = (bytes: Bytes): string =>
  bytes.replace(
    /[^ -[\]-~]/g,
    (byte) => namedEscapes[byte] ?? `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );

export const quoteBytes = (bytes: Bytes): string => `"${escapeBytes(bytes).replaceAll('"', '\\"')}"`;

const escapedCharacters: Record<string, string> = { r: "\r", n: "\n", t: "\t", a: "\x07", b: "\b" };

/** The inverse of `escapeBytes`. As in redis-cli, a backslash before any other character is dropped. */
export const unescapeBytes = (escaped: Bytes): Bytes =>
  escaped.replace(/\\(x[0-9a-fA-F]{2}|.)/gs, (_, code: string) =>
    code.length === 3
      ? String.fromCharCode(Number.parseInt(code.slice(1), 16))
      : (escapedCharacters[code] ?? code),
  );
