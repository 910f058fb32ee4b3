import path from "node:path";
import { installAll, program } from "../../scripts/programs.js";

/** Node reads these certificates at every start, which triples its time. Only the tests that use npm need them. */
function setCertificatesAside() {
  if (!process.env.NODE_EXTRA_CA_CERTS) return;
  process.env.TEST_CA_CERTS = process.env.NODE_EXTRA_CA_CERTS;
  delete process.env.NODE_EXTRA_CA_CERTS;
}

export default function setup() {
  setCertificatesAside();

  // A missing program fails the tests that use it, and lets the others run.
  const problems = installAll();
  for (const problem of problems) console.error(problem);
  if (problems.some((problem) => /bwrap|bubblewrap/.test(problem))) return;

  const folder = path.dirname(program("bwrap"));
  const searchPath = process.env.PATH!.split(path.delimiter);
  if (!searchPath.includes(folder)) process.env.PATH = [folder, ...searchPath].join(path.delimiter);
}
