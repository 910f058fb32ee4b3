import path from "node:path";
import type { Suite } from "../../language/model.js";
import type { RunOptions } from "../../run-options.js";
import type { NamedFile } from "../../util/outputs.js";

const scripts = [
  ".codecrafters/run.sh",
  ".codecrafters/compile.sh",
  "your_program.sh",
  "spawn_redis_server.sh",
];

/** The user's files that a run depends on. */
export function inputsOf(
  { directory = ".", command = "", reference = "", baseline }: RunOptions,
  suite: Suite,
): NamedFile[] {
  const namedInCommands = `${command} ${reference}`.split(/[\s"'=]+/).filter(Boolean);
  return [
    ...[...scripts, ...namedInCommands].map((name) => ({
      path: path.resolve(directory, name),
      role: "needed to start the server",
    })),
    ...(suite.files ?? []).map((file) => ({ path: file, role: "a file of the suite" })),
    ...(baseline === undefined ? [] : [{ path: baseline, role: "the baseline" }]),
  ];
}
