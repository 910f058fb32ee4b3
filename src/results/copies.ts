/** The copies of a master's data that a replay checks, in the order in which it makes them. */
export const copyTitles = {
  replica: "a replica",
  "late-replica": "a replica that syncs later",
  dump: "a copy by DUMP and RESTORE",
  log: "a restart from the log",
  "rewritten-log": "a restart from a rewritten log",
  "command-log": "a restart from a log rewritten as commands",
  snapshot: "a restart from a snapshot",
} as const;

export type Copy = keyof typeof copyTitles;

export const allCopies = Object.keys(copyTitles) as Copy[];

/** These run the master's writes again. The others are made from its data. */
export const followsCommands = (copy: Copy): boolean => copy === "replica" || copy === "log";

export const nameCopies = (copies: Copy[]): string =>
  new Intl.ListFormat("en-GB").format(copies.map((copy) => copyTitles[copy]));
