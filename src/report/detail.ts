/** How much of a failure is shown. Lengths are in characters. */
export interface Detail {
  /** Prose is wrapped at this width. */
  width: number;
  /** Entries of a transcript, without and with servers' logs among them. */
  entries: number;
  entriesWithLogs: number;
  /** The length of a command or a reply in the transcript. */
  exchangeLength: number;
  /** The length of a line that a server printed. */
  logLength: number;
  /** The length of any other line. */
  lineLength: number;
  /** The most redis-cli lines. A longer script is left out, since a part of it reproduces nothing. */
  commands: number;
  /** The most hex dumps, and the most rows of each. */
  dumps: number;
  dumpRows: number;
  /** Where to find what was left out. */
  rest: string;
}

const screen: Detail = {
  width: 78,
  entries: 16,
  entriesWithLogs: 60,
  exchangeLength: 239,
  logLength: 87,
  lineLength: Infinity,
  commands: 30,
  dumps: 2,
  dumpRows: 48,
  rest: "--verbose",
};

const verbose: Detail = {
  ...screen,
  entries: Infinity,
  entriesWithLogs: Infinity,
  exchangeLength: 999,
  logLength: 999,
  commands: Infinity,
  dumps: Infinity,
  dumpRows: Infinity,
};

const file: Detail = {
  ...verbose,
  width: Infinity,
  entries: 30,
  entriesWithLogs: 30,
  lineLength: 999,
  commands: 60,
  dumps: 2,
  dumpRows: 48,
  rest: "the JSON report",
};

export const details = { screen, verbose, file };
