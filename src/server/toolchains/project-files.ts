/** Reads a project that may be anybody's: only ordinary files, and not too much of them. */
import fs from "node:fs";
import path from "node:path";

const largestBytes = 2 ** 20;
const mostFiles = 5000;
const notSources = /^(\..*|node_modules|target|build|dist|vendor|deps|obj|venv|vcpkg_installed)$/;

/** Empty if there is no such file. */
export function textOf(root: string, name: string): string {
  try {
    const file = path.resolve(root, name);
    const stats = fs.statSync(file);
    return stats.isFile() && stats.size <= largestBytes ? fs.readFileSync(file, "utf8") : "";
  } catch {
    return "";
  }
}

export function entriesIn(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** Paths from the root, the shallowest first, without what was installed or built. */
export function sourceFilesIn(root: string): string[] {
  const files: string[] = [];
  const folders = ["."];
  for (const folder of folders) {
    for (const entry of entriesIn(path.join(root, folder))) {
      if (entry.isFile()) files.push(path.join(folder, entry.name));
      if (entry.isDirectory() && !notSources.test(entry.name)) folders.push(path.join(folder, entry.name));
    }
    if (files.length + folders.length > mostFiles) break;
  }
  return files;
}
