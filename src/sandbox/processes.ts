/** What /proc says of a candidate's processes. Where there is no /proc, it says nothing. */
import fs from "node:fs";

function read(file: string): string {
  try {
    return fs.readFileSync(file, "latin1");
  } catch {
    return "";
  }
}

function idsIn(folder: string): number[] {
  try {
    return fs.readdirSync(folder).map(Number).filter(Number.isInteger);
  } catch {
    return [];
  }
}

/** A name can hold any character, so the fields of `stat` are counted from its last bracket. */
const fieldsOf = (stat: string): string[] => stat.slice(stat.lastIndexOf(")") + 2).split(" ", 8);

export function signalQuietly(target: number, signal: NodeJS.Signals): void {
  try {
    process.kill(target, signal);
  } catch {
    // It has ended already.
  }
}

export function membersOf(group: number): { id: number; name: string }[] {
  return idsIn("/proc").flatMap((id) => {
    const stat = read(`/proc/${id}/stat`);
    const [state, , itsGroup] = fieldsOf(stat);
    const name = stat.slice(stat.indexOf("(") + 1, stat.lastIndexOf(")"));
    return Number(itsGroup) === group && state !== "Z" ? [{ id, name }] : [];
  });
}

/** The live processes whose resource limits have this line. */
export const processesWithLimit = (line: RegExp): number[] =>
  idsIn("/proc").filter(
    (id) => line.test(read(`/proc/${id}/limits`)) && fieldsOf(read(`/proc/${id}/stat`))[0] !== "Z",
  );

/** The /proc folders of all that runs in a process namespace, but for its init. */
export function foldersInNamespace(init: number): string[] {
  const proc = `/proc/${init}/root/proc`;
  // Until the sandbox is set up, this is still the machine's own /proc, the only one that we are in.
  if (fs.existsSync(`${proc}/self/stat`)) return [];
  return idsIn(proc).flatMap((id) => (id === 1 ? [] : `${proc}/${id}`));
}

/** Its own pages and shared memory, without the files that it maps. */
export function residentBytesOf(folder: string): number {
  const figuresIn = (status: string) => [...read(status).matchAll(/^Rss(?:Anon|Shmem):\s*(\d+)/gm)];
  const own = figuresIn(`${folder}/status`);
  // Once its first thread has ended, only the others have the figures.
  const figures = own.length > 0 ? own : figuresIn(`${folder}/task/${idsIn(`${folder}/task`).at(-1)}/status`);
  return figures.reduce((sum, [, kilobytes]) => sum + Number(kilobytes) * 1024, 0);
}

export const pageFaultsOf = (folder: string): number => Number(fieldsOf(read(`${folder}/stat`))[7]);

const threadLimit = 256;

const threadsOf = (folders: string[]): string[] =>
  folders
    .slice(0, threadLimit)
    .flatMap((folder) => idsIn(`${folder}/task`).map((id) => `${folder}/task/${id}`))
    .slice(0, threadLimit);

/** Whether any thread has work to do, on a core or on the disk. */
export const isAnyBusy = (folders: string[]): boolean =>
  threadsOf(folders).some((thread) => /^[RD]$/.test(fieldsOf(read(`${thread}/stat`))[0] ?? ""));

export interface CoreTime {
  ranMs: number;
  /** The longest that one thread has waited for a core. */
  waitedMs: number;
}

export function coreTimeOf(folders: string[]): CoreTime {
  const total = { ranMs: 0, waitedMs: 0 };
  for (const thread of threadsOf(folders)) {
    const [ranNs = 0, waitedNs = 0] = read(`${thread}/schedstat`).split(" ").map(Number);
    total.ranMs += ranNs / 1e6;
    total.waitedMs = Math.max(total.waitedMs, waitedNs / 1e6);
  }
  return total;
}

/** With those that have ended and that nobody has waited for. */
export const processesOfUser = (uid: number): number[] =>
  idsIn("/proc").filter((id) => new RegExp(`^Uid:\\s+${uid}\\s`, "m").test(read(`/proc/${id}/status`)));

export const hasEnded = (folder: string): boolean =>
  idsIn(`${folder}/task`).length < 2 && /^Z?$/.test(fieldsOf(read(`${folder}/stat`))[0] ?? "");
