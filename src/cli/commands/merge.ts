import type { Command } from "commander";
import { mergeShards } from "../../features/grade/merge.js";
import { parseReportOption } from "../../report/formats.js";
import {
  addClassOutputOptions,
  type ClassOutputFlags,
  concludeClass,
  outputOptions,
} from "../class-output.js";

const examples = `
Examples:
  respcheck merge shards/* --out grades --gradebook canvas
  respcheck merge grades --out for-moodle --gradebook moodle     another layout, without the submissions`;

async function merge(shards: string[], flags: ClassOutputFlags): Promise<void> {
  const targets = (flags.report ?? []).map(parseReportOption);
  await concludeClass(await mergeShards(shards, outputOptions(flags, targets)), targets);
}

export function define(command: Command): void {
  command.argument("<shards...>", "the --out directory of each shard");
  addClassOutputOptions(command).addHelpText("after", examples).action(merge);
}
