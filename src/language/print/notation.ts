import { type Bytes, toBuffer, toBytes, toText } from "../../protocol/resp/bytes.js";
import { commandLine } from "../../protocol/resp/format.js";
import type { Command } from "../../protocol/resp/reply.js";
import type { Expectation } from "../values/shape.js";

/** How commands and expectations are spelled in a stage file: each on one line, in YAML's flow style. */

const withoutVariables = (text: string): string => text.replace(/\$(?=[\w($])/g, "$$$$");

/** YAML that reads back as exactly this text. */
export const quoted = (text: string): string => JSON.stringify(withoutVariables(text));

const isText = (bytes: Bytes): boolean =>
  toBytes(toText(bytes)) === bytes && !/[^\P{C}\t\r\n]/u.test(toText(bytes));
const isPlainWord = (bytes: Bytes): boolean =>
  /^[a-z][\w-]*$/i.test(bytes) && !/^(null|true|false)$/i.test(bytes);
const hexOf = (bytes: Bytes): string => toBuffer(bytes).toString("hex");

function text(bytes: Bytes): string {
  if (isPlainWord(bytes)) return bytes;
  return isText(bytes) ? quoted(toText(bytes)) : `"$(unhex('${hexOf(bytes)}'))"`;
}

const list = (expectations: Expectation[]): string => `[${expectations.map(expectationText).join(", ")}]`;

/** How each matcher takes its argument. */
const argumentsOf: Record<string, (argument: never) => string> = {
  allOf: list,
  oneOf: list,
  unordered: list,
  length: expectationText,
  set: expectationText,
  push: expectationText,
  verbatim: expectationText,
  between: (bounds: string[]) => `[${bounds.join(", ")}]`,
  double: (digits: Bytes) => digits,
  map: (entries: [Bytes, Expectation][]) =>
    entries.length === 0
      ? "{}"
      : `{ ${entries.map(([name, value]) => `${text(name)}: ${expectationText(value)}`).join(", ")} }`,
};

/** The short forms of the language, where one is safe. */
function shorthand({ matcher, argument }: Expectation): string | undefined {
  if (matcher === "array") return list(argument as Expectation[]);
  if (typeof argument !== "string") return undefined;
  if (matcher === "integer") return argument;
  if (matcher === "nil" && argument === "bulk") return "null";
  if (matcher === "simple" && /^[A-Z]\w*$/.test(argument)) return `+${argument}`;
  if (matcher === "error" && /^[A-Z][\w '.<>=-]*[\w'.]$/.test(argument)) return `-${argument}`;
  if (matcher === "bulk") return isText(argument) ? text(argument) : `{ hex: "${hexOf(argument)}" }`;
  return undefined;
}

export function expectationText(expectation: Expectation): string {
  const { matcher, argument } = expectation;
  return shorthand(expectation) ?? `{ ${matcher}: ${(argumentsOf[matcher] ?? text)(argument as never)} }`;
}

/** A command as the key of a step, or nothing if it needs the long form. */
export function commandKey(command: Command): string | undefined {
  const line = withoutVariables(commandLine(command));
  if (!/^[A-Z][A-Z_]*( |$)/.test(line) || line.length > 900) return undefined;
  return / #|: |:$/.test(line) ? `'${line.replaceAll("'", "''")}'` : line;
}

export const commandArguments = (command: Command): string => `[${command.map(text).join(", ")}]`;
