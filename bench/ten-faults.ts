import path from "node:path";
import { build } from "esbuild";
import { packageRoot } from "../src/util/package-root.js";

/** Each is in another command, so a report should give each a cause of its own. */
export const unrelatedFaults = [
  "echo-as-simple",
  "llen-absent-as-null",
  "blpop-timeout-as-null-bulk",
  "type-as-bulk",
  "xrange-minus-unknown",
  "incr-as-bulk",
  "watch-skips-absent-keys",
  "subscribe-count-as-bulk",
  "geopos-latitude-first",
  "whoami-as-simple",
];

/** Builds the example server with all of them in `folder`, and returns the command that starts it. */
export async function buildTenFaults(folder: string): Promise<string> {
  const contents = `
    import { parseConfig } from "./example-server/src/config.js";
    import { Server } from "./example-server/src/server.js";
    import { faults } from "./faulty/faults/index.js";
    const argv = process.argv.slice(2);
    const config = parseConfig(argv);
    for (const name of ${JSON.stringify(unrelatedFaults)}) faults.find((fault) => fault.name === name).patch(config, argv);
    new Server(config).start();`;
  const stdin = { contents, resolveDir: path.join(packageRoot, "fixtures") };
  await build({ stdin, bundle: true, platform: "node", outfile: path.join(folder, "server.cjs") });
  return "env -u NODE_EXTRA_CA_CERTS node server.cjs";
}
