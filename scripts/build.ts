import fs from "node:fs";
import { writeCompiled } from "../src/suite/compiled.js";
import { builtInSuites, loadOwnSuite, quirkProbes } from "../src/suite/load.js";
import { messageOf } from "../src/util/errors.js";
import { bundle, dist } from "./bundle.js";

try {
  fs.rmSync(dist, { recursive: true, force: true });
  await bundle();
  writeCompiled(quirkProbes.name, await loadOwnSuite(quirkProbes.name, quirkProbes.file));
  const named = process.argv.slice(2);
  for (const [name, file] of builtInSuites())
    if (named.length === 0 || named.includes(name)) writeCompiled(name, await loadOwnSuite(name, file));
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
