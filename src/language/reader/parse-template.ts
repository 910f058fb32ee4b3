import { type Bytes, toBytes, unescapeBytes } from "../../protocol/resp/bytes.js";
import type { Expression } from "../values/expression.js";
import { ValueError } from "../values/value.js";
import { namePattern, parseBracketed } from "./parse-expression.js";

const variable = new RegExp(namePattern, "y");

interface Piece {
  expression: Expression;
  end: number;
}

function readDollar(text: Bytes, at: number): Piece {
  if (text[at + 1] === "$") return { expression: "$", end: at + 2 };
  if (text[at + 1] === "(") return parseBracketed(text, at + 1);
  variable.lastIndex = at + 1;
  const name = variable.exec(text)?.[0];
  return { expression: name ? { variable: name } : "$", end: at + 1 + (name?.length ?? 0) };
}

/** Reads variables and `literal` runs for as long as either goes on. */
function readPieces(
  text: Bytes,
  from: number,
  literal: RegExp,
  decode = (bytes: Bytes): Bytes => bytes,
): Piece {
  const parts: Expression[] = [];
  let end = from;
  for (;;) {
    literal.lastIndex = end;
    const run = literal.exec(text)?.[0];
    if (!run && text[end] !== "$") break;
    const piece = run ? { expression: decode(run), end: end + run.length } : readDollar(text, end);
    const last = parts.at(-1);
    if (typeof last === "string" && typeof piece.expression === "string")
      parts[parts.length - 1] = last + piece.expression;
    else parts.push(piece.expression);
    end = piece.end;
  }
  return { expression: parts.length > 1 ? { joined: parts } : (parts[0] ?? ""), end };
}

export const parseText = (text: string): Expression => readPieces(toBytes(text), 0, /[^$]+/y).expression;

const quotings: Record<string, { literal: RegExp; decode(bytes: Bytes): Bytes }> = {
  '"': { literal: /[^"$\\]+|\\(?:x[0-9a-fA-F]{2}|.)/sy, decode: unescapeBytes },
  "'": { literal: /[^'$\\]+|\\'?/y, decode: (bytes) => (bytes === "\\'" ? "'" : bytes) },
};

/** As in redis-cli, a quote can open in the middle of a word, and must close at its end. */
function readWord(line: Bytes, from: number): Piece {
  const bare = readPieces(line, from, /[^ \t\r\n$"']+/y);
  const quote = line[bare.end] ?? "";
  const quoting = quotings[quote];
  if (!quoting) return bare;
  const quoted = readPieces(line, bare.end + 1, quoting.literal, quoting.decode);
  if (line[quoted.end] !== quote) throw new ValueError(`the quote ${quote} is not closed`);
  if (/[^ \t\r\n]/.test(line[quoted.end + 1] ?? ""))
    throw new ValueError(`a space must follow the closing ${quote}`);
  const expression =
    bare.expression === "" ? quoted.expression : { joined: [bare.expression, quoted.expression] };
  return { expression, end: quoted.end + 1 };
}

export function parseCommandLine(text: string): Expression {
  const line = toBytes(text);
  const listed: Expression[] = [];
  for (let at = 0; at < line.length; at++) {
    if (" \t\r\n".includes(line.charAt(at))) continue;
    const { expression, end } = readWord(line, at);
    listed.push(expression);
    at = end;
  }
  return { listed };
}
