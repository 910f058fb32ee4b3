import { visible } from "../util/visible.js";

/** Cuts to at most `limit` UTF-16 units, never within a character. */
export function cut(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** Outside text as one visible line of bounded length. */
export const oneLine = (text: string, limit = 1000): string => cut(visible(cut(text, limit)), limit);

/** Says whether a text still fits, and takes its size off what is left. After one refusal, nothing fits. */
export type Budget = (text: string) => boolean;

export function budgetOf(bytes: number): Budget {
  let left = bytes;
  return (text) => {
    left -= Buffer.byteLength(text);
    return left >= 0;
  };
}

export const leftOutNote = "Details are left out to keep this file small. The JSON report has them.";
