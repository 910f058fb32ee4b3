/** Makes a suite that replays the cases of another. */
import type { Case, Stage, Step, Suite } from "../language/model.js";
import type { Deferred } from "../language/values/conversions.js";
import type { Expectation } from "../language/values/shape.js";
import { wordsOf } from "../language/variant-steps.js";
import type { Command } from "../protocol/resp/reply.js";
import { allCopies } from "../results/copies.js";
import { endsScript, runsScript, useOf } from "../runner/replay/commands.js";
import { UsageError } from "../util/errors.js";
import { isWithin } from "../util/paths.js";

interface WrittenCommand {
  command: Command | Deferred;
  expect?: Expectation;
}

/** It stands for a word that is not known yet. That may be anything, even a script that writes. */
const unknownWord = "redis.call";

function exchangesOf({ keyword, argument, options, steps = [] }: Step): WrittenCommand[] {
  if (keyword === "batch") return [{ command: [unknownWord] }];
  if (keyword === "send") return [{ command: argument, expect: options?.expect } as WrittenCommand];
  return keyword === "pipeline" && Array.isArray(argument) ? argument : steps.flatMap(exchangesOf);
}

const commandOf = ({ command }: WrittenCommand): Command =>
  wordsOf(command).map((word) => (typeof word === "string" ? word : unknownWord));

function writes(exchange: WrittenCommand): boolean {
  const command = commandOf(exchange);
  // A script may write before its error, if it has enough arguments to run.
  const mayRun = exchange.expect?.matcher !== "error" || (runsScript(command) && command.length > 2);
  return mayRun && useOf(command) === "write";
}

/** The protocol has no bearing on what is written, and nor has the way in which a read is sent. */
function addsNothing({ name, protocol, variant }: Case, names: Set<string>): boolean {
  if (protocol === 3 && (variant || names.has(name.replace(/ \(RESP3\)$/, "")))) return true;
  return variant !== undefined && "command" in variant && useOf(variant.command.split(" ")) !== "write";
}

function replayedCasesOf({ cases }: Stage, leftOut: string[]): Case[] {
  const names = new Set(cases.flatMap(({ name, protocol }) => (protocol === 2 ? name : [])));
  return cases.flatMap((testCase) => {
    const isLeftOut = addsNothing(testCase, names) || leftOut.some((place) => isWithin(testCase.file, place));
    const exchanges = isLeftOut ? [] : testCase.steps.flatMap(exchangesOf);
    if (!exchanges.some(writes) || exchanges.map(commandOf).some(endsScript)) return [];
    return { ...testCase, replay: testCase.replay ?? allCopies, ownsServer: true };
  });
}

/** The cases of `source` that write, but for those under `leftOut`. With `own`, the suite is that one, and they follow its cases. */
export function replayOf(source: Suite, own?: Suite, leftOut: string[] = []): Suite {
  const stages = new Map(own?.stages.map((stage) => [stage.slug, stage]));
  for (const stage of source.stages) {
    const cases = [...(stages.get(stage.slug)?.cases ?? []), ...replayedCasesOf(stage, leftOut)];
    if (cases.length > 0) stages.set(stage.slug, { ...(stages.get(stage.slug) ?? stage), cases });
  }
  if (stages.size === 0)
    throw new UsageError(`No case of the suite ${source.slug} writes, so there is nothing to replay.`);
  const used = new Set([...stages.values()].map(({ extension }) => extension));
  const extensions = [...(own?.extensions ?? []), ...source.extensions].filter(({ slug }) =>
    used.delete(slug),
  );
  const outline = own ?? {
    ...source,
    slug: `replay:${source.slug}`,
    name: `Replay of ${source.name}`,
    settings: { ...source.settings, course: false },
  };
  return { ...outline, rewordings: source.rewordings, extensions, stages: [...stages.values()] };
}
