/** Chooses the cases that a suite's `variants` play again in another form. */
import { outlineCommand } from "../../causes/commands.js";
import {
  allSteps,
  type Case,
  type Stage,
  type Step,
  type Suite,
  type VariantRule,
} from "../../language/model.js";
import type { Deferred } from "../../language/values/conversions.js";
import type { Expectation } from "../../language/values/shape.js";
import { wordsOf } from "../../language/variant-steps.js";
import type { Command } from "../../protocol/resp/reply.js";
import { groupBy } from "../../util/collections.js";
import { isWithin } from "../../util/paths.js";
import { differsInResp3, partsOf, shapeOf } from "./reply-shape.js";

interface PlacedCase {
  stage: Stage;
  testCase: Case;
}

/** One step that can stand for a command's replies of one shape. */
interface Sample extends PlacedCase {
  step: number;
  command: string;
  expectation: Expectation;
  /** Such as "GET answers null". */
  claim: string;
}

const placeByForm = { transaction: " inside EXEC", script: " inside a script", resp3: "" };

type WrappingForm = keyof typeof placeByForm;

/** After these, a connection does not simply answer each command. */
const changesConnection = /^(MULTI|WATCH|HELLO|RESET|AUTH|QUIT|MONITOR|[PS]?(UN)?SUBSCRIBE|CLIENT REPLY|\?)$/;

const commandOf = ({ argument }: Step): string =>
  outlineCommand(
    wordsOf(argument as Command | Deferred).map((word) => (typeof word === "string" ? word : "")),
  ).name;

const expectationOf = ({ keyword, options }: Step): Expectation | undefined =>
  keyword === "send" ? (options?.expect as Expectation | undefined) : undefined;

/** Whether it is one client's commands, each with its reply. */
const isPlainConversation = ({ steps }: Case): boolean =>
  allSteps(steps).every(
    (step) =>
      step.modifiers?.on === undefined &&
      (expectationOf(step)
        ? !changesConnection.test(commandOf(step))
        : ["let", "check", "steps", "repeat", "scan"].includes(step.keyword)),
  );

const asksOnlyForReply = ({ options = {}, modifiers = {} }: Step): boolean =>
  [...Object.keys(options), ...Object.keys(modifiers)].every((key) => key === "expect" || key === "hint");

function samplesOf({ stage, testCase }: PlacedCase): Sample[] {
  if (!isPlainConversation(testCase)) return [];
  return testCase.steps.flatMap((step, index) => {
    const expectation = expectationOf(step);
    const shape = expectation && asksOnlyForReply(step) && shapeOf(expectation);
    if (!shape) return [];
    const command = commandOf(step);
    return { stage, testCase, step: index, command, expectation, claim: `${command} answers ${shape}` };
  });
}

/** Lua's numbers have 53 bits, and its arrays end at RESP3's null. */
const survivesLua = ({ expectation, testCase }: Sample): boolean =>
  partsOf(expectation).every(({ matcher, argument }) =>
    matcher === "integer"
      ? Number.isSafeInteger(Number(argument))
      : matcher !== "nil" || testCase.protocol === 2,
  );

/** Whether an expectation that was written for RESP2 holds in RESP3, going by the cases that are written for both. */
function holdsInResp3({ command, expectation }: Sample, retyped: Set<string>): boolean {
  const isSameEverywhere = ["integer", "between", "simple", "nil"].includes(expectation.matcher);
  return isSameEverywhere || differsInResp3(expectation) || !retyped.has(command);
}

function fitting(samples: Sample[], form: WrappingForm): Sample[] {
  const inResp2 = samples.filter(({ testCase }) => testCase.protocol === 2);
  const inResp3 = samples.filter(({ testCase }) => testCase.protocol === 3);
  const ofOtherTypes = inResp3.filter(({ expectation }) => differsInResp3(expectation));
  if (form === "transaction") return [...inResp2, ...ofOtherTypes];
  if (form === "script") return [...inResp2, ...ofOtherTypes].filter(survivesLua);
  const checked = new Set(inResp3.map(({ claim }) => claim));
  const retyped = new Set(ofOtherTypes.map(({ command }) => command));
  return inResp2.filter(
    (sample) =>
      !checked.has(sample.claim) && sample.expectation.matcher !== "error" && holdsInResp3(sample, retyped),
  );
}

/** The best sample is in its command's own stage, and holds for every server. */
const drawbacksOf = ({
  stage,
  command,
  testCase: { since, until, only, level, needs, steps },
}: Sample): number =>
  (stage.name === command ? 0 : 8) +
  [since, until, only, level === "strict", needs ?? steps.some((step) => step.needs)].filter(Boolean).length;

/** One case for each command and shape of reply. It is named for these, so a new sample does not rename it. */
function wrapped(sources: PlacedCase[], rule: VariantRule, form: WrappingForm): PlacedCase[] {
  const protocolOf = ({ testCase }: Sample): Case["protocol"] => (form === "resp3" ? 3 : testCase.protocol);
  const nameOf = (sample: Sample): string =>
    `${sample.claim}${placeByForm[form]}${protocolOf(sample) === 3 ? " (RESP3)" : ""}`;
  const samples = fitting(sources.flatMap(samplesOf), form).filter(
    ({ command }) => !rule.except.includes(command),
  );
  return [...groupBy(samples, nameOf)].map(([name, alike]) => {
    const best = alike.reduce((a, b) => (drawbacksOf(b) < drawbacksOf(a) ? b : a));
    const { stage, testCase, step, command } = best;
    return {
      stage,
      testCase: { ...testCase, name, protocol: protocolOf(best), variant: { form, step, command } },
    };
  });
}

/** A setting hardly matters to a command that is refused or stands alone, and RESP3 would only repeat RESP2. */
function configured(sources: PlacedCase[], { name, config, except }: VariantRule): PlacedCase[] {
  const isRefused = (step: Step): boolean => expectationOf(step)?.matcher === "error";
  return sources
    .filter(({ stage }) => !except.includes(stage.name.toUpperCase()))
    .filter(({ testCase }) => testCase.protocol === 2 && testCase.steps.length > 1)
    .filter(({ testCase }) => !allSteps(testCase.steps).some(isRefused))
    .map(({ stage, testCase }) => ({
      stage,
      testCase: { ...testCase, name: `${testCase.name} (${name})`, variant: { form: "configured", config } },
    }));
}

function variantsBy(rule: VariantRule, stages: Stage[]): PlacedCase[] {
  const isSource = ({ name, implicit, hidden, internals, hostedSteps, file }: Case): boolean =>
    implicit !== undefined &&
    !rule.except.includes(name.toUpperCase()) &&
    !(hidden || internals || hostedSteps) &&
    (rule.places?.some((place) => isWithin(file, place)) ?? true);
  const sources = stages.flatMap((stage) =>
    stage.cases.filter(isSource).map((testCase) => ({ stage, testCase })),
  );
  const derived = rule.form === "configured" ? configured(sources, rule) : wrapped(sources, rule, rule.form);
  if (rule.since)
    for (const { testCase } of derived) testCase.needs = [...(testCase.needs ?? []), rule.since];
  return derived;
}

/** The suite with its variants, each after the written cases of its stage. Of two with one name, the first counts. */
export function withVariants({ variantRules = [], ...suite }: Suite): Suite {
  const variants = variantRules.flatMap((rule) => variantsBy(rule, suite.stages));
  const byStage = groupBy(variants, ({ stage }) => stage);
  const stages = suite.stages.map((stage) => {
    const cases = [...stage.cases, ...(byStage.get(stage) ?? []).map(({ testCase }) => testCase)];
    return {
      ...stage,
      cases: [...groupBy(cases, ({ name }) => name).values()].flatMap(([first]) => first ?? []),
    };
  });
  return { ...suite, stages };
}
