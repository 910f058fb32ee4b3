/** What /proc says of TCP sockets. Reading a table takes the kernel several milliseconds, so ask seldom. */
import fs from "node:fs";

/** The two ends of a connection, as we see it. */
export interface PortPair {
  ours: number;
  theirs: number;
}

interface SocketRow {
  localPort: number;
  remotePort: number;
  isListening: boolean;
  unreadBytes: number;
  inode: string;
}

const tables = ["tcp", "tcp6"];
const listeningState = "0A";
const descriptorLimit = 1000;

/** Addresses are HOST:PORT and queues are SEND:RECEIVE, all in hexadecimal. */
const afterColon = (field = ""): number => Number.parseInt(field.split(":")[1] ?? "", 16);

/** There may be no /proc, and a process or its descriptor can go at any moment. */
function orNone(read: () => string[]): string[] {
  try {
    return read();
  } catch {
    return [];
  }
}

/** Reads off the main thread, where other cases may be running. */
async function socketsIn(table: string): Promise<SocketRow[]> {
  const text = await fs.promises.readFile(`/proc/self/net/${table}`, "latin1").catch(() => "");
  const [, ...rows] = text.trim().split("\n");
  return rows.map((row) => {
    const [, local, remote, state, queues, , , , , inode = ""] = row.trim().split(/\s+/);
    return {
      localPort: afterColon(local),
      remotePort: afterColon(remote),
      isListening: state === listeningState,
      unreadBytes: afterColon(queues),
      inode,
    };
  });
}

/** Whether the far end of one of our loopback connections has bytes in its receive queue. */
export async function hasUnreadInput(connections: PortPair[]): Promise<boolean> {
  let sought = connections;
  for (const table of tables) {
    if (sought.length === 0) break;
    const sockets = await socketsIn(table);
    const farEndOf = ({ ours, theirs }: PortPair): SocketRow | undefined =>
      sockets.find(({ localPort, remotePort }) => localPort === theirs && remotePort === ours);
    if (sought.some((pair) => farEndOf(pair)?.unreadBytes)) return true;
    sought = sought.filter((pair) => !farEndOf(pair));
  }
  return false;
}

const openFilesOf = (folder: string): string[] =>
  orNone(() => fs.readdirSync(`${folder}/fd`))
    .slice(0, descriptorLimit)
    .flatMap((descriptor) => orNone(() => [fs.readlinkSync(`${folder}/fd/${descriptor}`)]));

/** The TCP ports that these processes listen on, in rising order. */
export async function listeningPortsOf(folders: string[]): Promise<number[]> {
  const openFiles = new Set(folders.flatMap(openFilesOf));
  const ports = (await Promise.all(tables.map(socketsIn)))
    .flat()
    .filter(({ isListening, inode }) => isListening && openFiles.has(`socket:[${inode}]`))
    .map(({ localPort }) => localPort);
  return [...new Set(ports)].sort((a, b) => a - b);
}
