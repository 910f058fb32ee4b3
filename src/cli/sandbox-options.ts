/** How `grade` confines and prepares submissions. `doctor` takes the same options, to check a class beforehand. */
import { type Command, Option } from "commander";
import {
  checkSandboxOptions,
  isolationKinds,
  type SandboxOptions,
} from "../features/grade/sandbox/settings.js";
import { collect } from "./options.js";

export type SandboxFlags = Partial<SandboxOptions>;

export const addSandboxOptions = (command: Command): Command =>
  command
    .addOption(
      new Option("--isolation <kind>", "users is for root in a container without namespaces").choices(
        isolationKinds,
      ),
    )
    .option(
      "--prepare [command]",
      "before each build, install the project's packages, or run this shell line",
    )
    .option("--prepare-network", "prepare, and let that step alone use the network")
    .option("--cache <dir>", "prepare from the packages that respcheck warm has put here")
    .option("--build-network", "let the build use the network too")
    .option("--expose <path>", "let submissions read this too, such as a toolchain", collect)
    .option("--env <name[=value]>", "give submissions this environment variable", collect)
    .option("--user <name>", "for root: run submissions as this user (default in the sandbox: nobody)");

export function sandboxOptionsOf(flags: SandboxFlags): SandboxOptions {
  const { sandbox = true, isolation, prepare, prepareNetwork, cache, user } = flags;
  const { buildNetwork = false, expose = [], env = [] } = flags;
  const options = { sandbox, isolation, prepare, prepareNetwork, cache, buildNetwork, expose, env, user };
  checkSandboxOptions(options);
  return options;
}
