#!/usr/bin/env node
import fs from "node:fs";
import path from "node:path";
import { Command, CommanderError } from "commander";
import { codeOf, MachineError, messageOf, UsageError } from "../util/errors.js";
import { packageRoot } from "../util/package-root.js";
import { visible } from "../util/visible.js";
import { exitCodes } from "./exit-codes.js";
import { Interrupted } from "./interruption.js";

type LoadCommand = () => Promise<{ define(command: Command): void }>;

// Only the command that is asked for is loaded, so that each starts quickly.
const commands: Record<string, [summary: string, load: LoadCommand]> = {
  run: ["Check a server against a suite", () => import("./commands/run.js")],
  list: ["List a suite's stages", () => import("./commands/list.js")],
  show: ["Show a stage's lesson, with an example", () => import("./commands/show.js")],
  doctor: ["Check script, toolchain, port and isolation", () => import("./commands/doctor.js")],
  init: ["Begin a server of your own", () => import("./commands/init.js")],
  validate: ["Check suite and stage files for mistakes", () => import("./commands/validate.js")],
  audit: ["Find the wrong replies that a suite lets pass", () => import("./commands/audit.js")],
  fuzz: ["Find where a server differs from a reference", () => import("./commands/fuzz.js")],
  grade: ["Grade a class of submissions", () => import("./commands/grade.js")],
  handout: [
    "Write an assignment's page, and the suite that students get",
    () => import("./commands/handout.js"),
  ],
  warm: ["Fill a cache of packages, to grade offline", () => import("./commands/warm.js")],
  merge: ["Join the shards of a graded class", () => import("./commands/merge.js")],
  record: ["Fill in a stage file's replies from a real server", () => import("./commands/record.js")],
  compare: ["Set several JSON reports side by side", () => import("./commands/compare.js")],
};

const examples = `
Examples:
  respcheck init my-redis --language python     begin the course
  respcheck run my-redis                        see how far it gets
  respcheck run --command ./server --suite compat
  respcheck help run`;

async function main(args: string[]): Promise<void> {
  const { version } = JSON.parse(fs.readFileSync(path.join(packageRoot, "package.json"), "utf8"));
  const program = new Command("respcheck")
    .description("A conformance harness and stage-based grader for Redis-compatible servers.")
    .version(version)
    .addHelpText("after", examples)
    .exitOverride();
  const asked = args[0] === "help" ? args[1] : args[0];
  for (const [name, [summary, load]] of Object.entries(commands)) {
    const command = program.command(name).description(summary);
    if (name === asked) (await load()).define(command);
  }
  await program.parseAsync(args, { from: "user" });
}

function describeError(error: unknown): string {
  if (error instanceof UsageError || error instanceof MachineError) return error.message;
  if (["ENOSPC", "EDQUOT"].includes(codeOf(error) ?? "")) return `The disk is full: ${messageOf(error)}`;
  return `respcheck has a bug: ${error instanceof Error ? error.stack : error}`;
}

function exitCodeFor(error: unknown): number {
  if (error instanceof Interrupted) return exitCodes.interrupted;
  // Commander has said what it had to.
  if (error instanceof CommanderError) return error.exitCode === 0 ? exitCodes.passed : exitCodes.usage;
  const text = describeError(error);
  console.error(`${text.startsWith("✗") ? "" : "✗ "}${text.split("\n").map(visible).join("\n")}`);
  return error instanceof UsageError ? exitCodes.usage : exitCodes.machine;
}

// A reader that has had enough, such as `head`, costs neither the verdict nor the reports.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error) => {
    if (codeOf(error) !== "EPIPE") process.once("exit", () => process.exit(exitCodes.machine));
  });
}
process.on("uncaughtException", (error) => process.exit(exitCodeFor(error)));

/** The hosted tester knows no exit code but 0 and 1. */
async function tester(): Promise<void> {
  const { actAsTester } = await import("./tester.js");
  const passed = await actAsTester(process.env).catch(
    (error: unknown) => exitCodeFor(error) === exitCodes.passed,
  );
  process.exitCode = passed ? exitCodes.passed : exitCodes.failed;
}

const args = process.argv.slice(2);
const isTester =
  args.length === 0 &&
  Boolean(process.env.CODECRAFTERS_TEST_CASES_JSON ?? process.env.CODECRAFTERS_REPOSITORY_DIR);
(isTester ? tester() : main(args)).catch((error: unknown) => {
  process.exitCode = exitCodeFor(error);
});
