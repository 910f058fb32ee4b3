import path from "node:path";
import { installAll, program } from "../../scripts/programs.js";

export default function setup() {
  // A missing program fails the tests that use it, and lets the others run.
  const problems = installAll();
  for (const problem of problems) console.error(problem);
  if (problems.some((problem) => /bwrap|bubblewrap/.test(problem))) return;

  const folder = path.dirname(program("bwrap"));
  const searchPath = process.env.PATH!.split(path.delimiter);
  if (!searchPath.includes(folder)) process.env.PATH = [folder, ...searchPath].join(path.delimiter);
}
