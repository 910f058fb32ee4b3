import { escapeBytes, toBytes } from "../protocol/resp/bytes.js";
import type { CaseResult } from "../results/results.js";

/** The fields, and the items of lists, that can quote a server. */
const quotesServer = (key: string): boolean => /^(text|message|bytes|description|\d+)$/.test(key);

/** A server can send its own password, as in the reply to CONFIG GET. */
export function withoutSecret(result: CaseResult, password: string | undefined): CaseResult {
  if (!password) return result;
  const hide = (text: string): string =>
    text.replaceAll(password, "***").replaceAll(escapeBytes(toBytes(password)), "***");
  return JSON.parse(
    JSON.stringify(result, (key, value) =>
      typeof value === "string" && quotesServer(key) ? hide(value) : value,
    ),
  );
}
