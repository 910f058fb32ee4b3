/** What a result depends on. It stands for as long as these stay the same. */
import fs from "node:fs";
import type { Stage, Step, Suite } from "../../language/model.js";
import type { Checks } from "../../results/results.js";
import type { Limits } from "./limits.js";
import { environmentFor } from "./sandbox/environment.js";
import type { Judging } from "./sandbox/messages.js";
import { laterConditions, type SandboxOptions } from "./sandbox/settings.js";
import { digestOf } from "./submissions/fingerprint.js";

export interface GradingConditions extends Pick<Judging, "timeScale" | "dialect">, SandboxOptions {
  checks?: Checks;
  limits: Limits;
}

const meaningOf = ({ keyword, argument, options, modifiers, steps }: Step): unknown => [
  keyword,
  argument,
  options,
  modifiers,
  steps?.map(meaningOf),
];

/** Comments, the file's path and the lesson play no part. Nor does `hidden`, which only changes who sees what. */
export const digestOfStage = ({ cases }: Stage): string =>
  digestOf(
    cases.map(({ file: _, line: __, hidden: ___, ...rest }) => ({
      ...rest,
      steps: rest.steps.map(meaningOf),
      hostedSteps: rest.hostedSteps?.map(meaningOf),
    })),
  );

export const digestsOfStages = ({ stages }: Suite): Record<string, string> =>
  Object.fromEntries(stages.map((stage) => [stage.slug, digestOfStage(stage)]));

/** Goes by what the options mean: the value of a variable, and the place that a path leads to. */
export function digestOfConditions(conditions: GradingConditions): string {
  const {
    timeScale = 1,
    dialect = "current",
    checks = "lesson",
    limits,
    sandbox,
    buildNetwork,
    user,
  } = conditions;
  const exposed = conditions.expose.map((file) => fs.realpathSync(file)).sort();
  const environment = environmentFor(conditions.env);
  const variables = conditions.env
    .map((setting) => setting.replace(/=.*/s, ""))
    .sort()
    .map((name) => [name, environment[name]]);
  return digestOf([
    timeScale,
    dialect,
    checks,
    limits,
    sandbox,
    buildNetwork,
    exposed,
    variables,
    user,
    ...laterConditions(conditions),
  ]);
}

export const fingerprintOfResult = (submission: string, seed: number, conditions: string): string =>
  digestOf([submission, seed, conditions]);

const pick = (from: object, keys: string): unknown =>
  Object.fromEntries(keys.split(" ").map((key) => [key, Reflect.get(from, key)]));

const firstStepKeys = "keyword argument options modifiers steps file line column source".split(" ");

function asInFirstRelease(step: Step): unknown {
  const entries = Object.entries(step).filter(([key]) => firstStepKeys.includes(key));
  return { ...Object.fromEntries(entries), steps: step.steps?.map(asInFirstRelease) };
}

/** What version 0.1.0 had in place of the conditions. Its results stand if it would have kept them itself. */
export function firstReleaseDigest(suite: Suite, conditions: GradingConditions): string {
  const { timeScale = 1, dialect = "current", sandbox, buildNetwork, expose, env, user } = conditions;
  const caseKeys =
    "name protocol level file line steps places implicit ownsServer errors since until only roles waitsMs";
  const cases = suite.stages.map(({ slug, cases }) => [
    slug,
    cases.map((each) => pick({ ...each, steps: each.steps.map(asInFirstRelease) }, caseKeys)),
  ]);
  const limits = pick(conditions.limits, "time build-time memory disk processes unpacked files");
  // That version knew no other checks than the lesson's, so no digest of its has this beginning.
  const version = conditions.checks === "hosted" ? "hosted" : "0.1.0";
  return digestOf([
    version,
    cases,
    timeScale,
    dialect,
    limits,
    sandbox,
    buildNetwork,
    expose,
    env,
    user,
    ...laterConditions(conditions),
  ]);
}
