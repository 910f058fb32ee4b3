import type { Bytes } from "../../protocol/resp/bytes.js";
import { sizeLimits } from "./value.js";

/** The `key:value` lines of an INFO reply. Headings and blank lines are passed over, and a bare LF ends a line too. */
export function infoFields(text: Bytes): [key: Bytes, value: Bytes][] {
  return text.split(/\r?\n/, sizeLimits.items).flatMap((line) => {
    const colon = line.indexOf(":");
    return colon > 0 && !line.startsWith("#") ? [[line.slice(0, colon), line.slice(colon + 1)]] : [];
  });
}
