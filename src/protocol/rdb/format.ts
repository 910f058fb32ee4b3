/** The bytes that open each part of a snapshot. Any lower byte is the type of a key's value. */
export const opcodes = {
  slotInfo: 0xf4,
  function: 0xf5,
  idleTime: 0xf8,
  frequency: 0xf9,
  aux: 0xfa,
  tableSizes: 0xfb,
  expiryMs: 0xfc,
  expirySeconds: 0xfd,
  database: 0xfe,
  end: 0xff,
} as const;

export const stringType = 0x00;

/** The first byte of a length that does not fit in 6 bits. For a 14-bit length it also holds the top 6 bits. */
export const lengthMarks = { bits14: 0x40, bits32: 0x80, bits64: 0x81 } as const;

/** Strings stored as little-endian integers. */
export const integerForms = [
  { mark: 0xc0, width: 1 },
  { mark: 0xc1, width: 2 },
  { mark: 0xc2, width: 4 },
] as const;

export const compressedMark = 0xc3;

export const checksumBytes = 8;
