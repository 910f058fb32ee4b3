import type { Bytes } from "../../protocol/resp/bytes.js";

const slotCount = 16384;

/** CRC-16/XMODEM. */
function crc16(bytes: Bytes): number {
  let crc = 0;
  for (let index = 0; index < bytes.length; index++) {
    crc ^= bytes.charCodeAt(index) << 8;
    for (let bit = 0; bit < 8; bit++) crc = (crc & 0x8000 ? (crc << 1) ^ 0x1021 : crc << 1) & 0xffff;
  }
  return crc;
}

/** A key's cluster slot. What stands between its first `{` and the next `}`, if anything, decides alone. */
export function keySlot(key: Bytes): number {
  const tag = /^[^{]*\{([^}]+)\}/.exec(key)?.[1];
  return crc16(tag ?? key) % slotCount;
}
