import { UsageError } from "../util/errors.js";
import { truncate } from "../util/format.js";
import { visible } from "../util/visible.js";

/** Outside text as one visible line, truncated after `length` characters. */
export const oneLine = (text: string, length = 999): string =>
  truncate(visible(text.slice(0, length + 1)), length);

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

export function requireOneSubmission(submissions: number): void {
  if (submissions !== 1)
    throw new UsageError(`A gradescope report holds one submission, but there are ${submissions}.`);
}
