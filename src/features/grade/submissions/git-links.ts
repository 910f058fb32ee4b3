import fs from "node:fs";
import path from "node:path";
import { execa } from "execa";
import type { Submission } from "./discover.js";

export const emptyGitLink =
  "The folder is empty, because git keeps a clone that is committed into another repository as a link, without its files. " +
  "Clone the submissions here, or remove their .git folders before you commit them.";

/** Whether the class is a checkout in which this submission is only a link. That is no fault of the student's. */
export async function isEmptyGitLink({ sources: [source] }: Submission): Promise<boolean> {
  if (!source || !fs.statSync(source.path).isDirectory() || fs.readdirSync(source.path).length > 0)
    return false;
  const listing = ["ls-files", "--stage", "--", `:(literal)${path.basename(source.path)}`];
  const { stdout } = await execa("git", listing, { cwd: path.dirname(source.path), reject: false });
  return String(stdout).startsWith("160000 ");
}
