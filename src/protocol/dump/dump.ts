/** The rows of a hex dump. Reports hold them, so this file needs nothing of Node's. */

export interface DumpRow {
  offset: number;
  /** Such as "FA 09". Empty in a row that stands for bytes left out. */
  hex: string;
  note: string;
  /** Set on the row at which a damaged file goes wrong. */
  isDamaged?: boolean;
}

export const bytesPerRow = 12;
