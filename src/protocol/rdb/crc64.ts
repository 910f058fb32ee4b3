import type { Bytes } from "../resp/bytes.js";

/** Redis's polynomial (Jones), with its bits reversed. */
const polynomial = 0x95ac9329ac4bc9b5n;

const table = BigUint64Array.from({ length: 256 }, (_, byte) => {
  let crc = BigInt(byte);
  for (let bit = 0; bit < 8; bit++) crc = crc & 1n ? (crc >> 1n) ^ polynomial : crc >> 1n;
  return crc;
});

export function crc64(bytes: Bytes): bigint {
  let crc = 0n;
  for (let index = 0; index < bytes.length; index++) {
    crc = (table[Number(crc & 0xffn) ^ bytes.charCodeAt(index)] ?? 0n) ^ (crc >> 8n);
  }
  return crc;
}
