// Stores the grammar of Redis 7.2's commands, which fuzzing uses where it has no reference.
import path from "node:path";
import { BatchClient } from "../src/features/fuzz/batch-client.js";
import { fetchCatalogue } from "../src/features/fuzz/capabilities.js";
import { catalogueFile } from "../src/features/fuzz/catalogue.js";
import { whyLeftOut } from "../src/features/fuzz/rules.js";
import { withCandidate } from "../src/features/fuzz/servers.js";
import { writeAtomically } from "../src/util/files.js";
import { packageRoot } from "../src/util/package-root.js";

function withoutBlanks(_: string, value: unknown): unknown {
  const plain = value instanceof Set ? [...value] : value;
  return plain === false || (Array.isArray(plain) && plain.length === 0) ? undefined : plain;
}

const candidate = { directory: path.join(packageRoot, "fixtures/real/redis-7.2") };
const { signal } = new AbortController();
const catalogue = await withCandidate({ candidate, sandbox: false, signal }, (host) =>
  fetchCatalogue(new BatchClient(host)),
);
const lines = catalogue.map((spec) =>
  JSON.stringify(whyLeftOut(spec) ? { ...spec, arguments: [] } : spec, withoutBlanks),
);
writeAtomically(path.join(packageRoot, catalogueFile), `${lines.join("\n")}\n`);
