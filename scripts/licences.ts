import fs from "node:fs";
import path from "node:path";
import { packageRoot } from "../src/util/package-root.js";

function noticeOf(folder: string): string {
  const read = (name: string): string => fs.readFileSync(path.join(folder, name), "utf8");
  const { name, version, license } = JSON.parse(read("package.json"));
  const texts = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  if (texts.length === 0) throw new Error(`${name} is bundled, but has no licence file to ship with it.`);
  return [`${name} ${version} (${license})`, ...texts.map((file) => read(file).trim())].join("\n\n");
}

/** The licence of each package that one of these bundled files belongs to. */
export function licenceNotices(inputs: string[]): string {
  const folders = inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  const notices = [...new Set(folders)].sort().map((folder) => noticeOf(path.resolve(packageRoot, folder)));
  return `${["respcheck includes these packages.", ...notices].join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}
