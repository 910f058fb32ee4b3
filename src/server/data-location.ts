/** Where a server that we started keeps its data, as far as /proc shows. */
import fs from "node:fs";
import { namesIn } from "./copy.js";
import type { Server } from "./server.js";

const processLimit = 32;
const fileLimit = 1000;

function linkAt(link: string): string[] {
  try {
    return [fs.readlinkSync(link)];
  } catch {
    return [];
  }
}

/** The link of a file that is open for writing has its owner's write bit set. */
function isOpenForWriting(link: string): boolean {
  try {
    return (fs.lstatSync(link).mode & 0o200) !== 0 && fs.statSync(link).isFile();
  } catch {
    return false;
  }
}

export const workingFoldersOf = (server: Server): string[] =>
  server
    .processFolders()
    .slice(0, processLimit)
    .flatMap((folder) => linkAt(`${folder}/cwd`));

export const writtenFilesOf = (server: Server): string[] =>
  server
    .processFolders()
    .slice(0, processLimit)
    .flatMap((folder) =>
      namesIn(`${folder}/fd`)
        .slice(0, fileLimit)
        .map((name) => `${folder}/fd/${name}`),
    )
    .filter(isOpenForWriting)
    .flatMap(linkAt)
    .filter((file) => !/^\/(dev|proc|sys|memfd:)| \(deleted\)$/.test(file));
