/** Which cases run under a profile, and with which of their steps. */

import { allSteps, type Case, type Step, type Suite } from "../language/model.js";
import {
  isBefore,
  type Release,
  type Rewording,
  releasesIn,
  type VersionMarks,
} from "../language/releases.js";
import type { Profile } from "./profile.js";

const familyNames = { redis: "Redis", valkey: "Valkey" };

const describe = (releases: Release[]): string =>
  releases.map(({ family, version }) => `${familyNames[family]} ${version}`).join(" and ");

const reachedBy = ({ versions }: Profile, releases: string): Release[] =>
  releasesIn(releases).filter(({ family, version }) => !isBefore(versions[family] ?? "0", version));

export const hasReached = (profile: Profile, releases: string): boolean =>
  reachedBy(profile, releases).length > 0;

function reasonAgainst({ since, until, only }: VersionMarks, profile: Profile): string | undefined {
  if (only && only !== profile.family) return `for ${only} only`;
  if (since && reachedBy(profile, since).length === 0) return `new in ${describe(releasesIn(since))}`;
  const changes = until ? reachedBy(profile, until) : [];
  return changes.length > 0 ? `changed in ${describe(changes)}` : undefined;
}

const marksOf = ({ modifiers }: Step): VersionMarks => modifiers ?? {};

const isMarked = ({ since, until, only }: VersionMarks): boolean => Boolean(since ?? until ?? only);

const hasMarkedStep = (steps: Step[]): boolean =>
  steps.some((step) => isMarked(marksOf(step)) || hasMarkedStep(step.steps ?? []));

export const dependsOnProfile = (testCase: Case): boolean =>
  isMarked(testCase) ||
  testCase.needs !== undefined ||
  testCase.replay !== undefined ||
  allSteps(testCase.steps).some((step) => step.needs || isMarked(marksOf(step)));

/** A step that is left out becomes an empty block, since a variant knows its step by its index. */
const stepsUnder = (steps: Step[], profile: Profile): Step[] =>
  steps.map((step) => {
    const { file, line, column, source } = step;
    if (reasonAgainst(marksOf(step), profile))
      return { file, line, column, source, keyword: "steps", argument: undefined, steps: [] };
    return step.steps ? { ...step, steps: stepsUnder(step.steps, profile) } : step;
  });

/** The case without the steps that are meant for other versions. */
export function caseUnder(testCase: Case, profile: Profile | undefined): Case {
  const { steps, hostedSteps } = testCase;
  if (!profile || !hasMarkedStep([...steps, ...(hostedSteps ?? [])])) return testCase;
  return {
    ...testCase,
    steps: stepsUnder(steps, profile),
    hostedSteps: hostedSteps && stepsUnder(hostedSteps, profile),
  };
}

function reasonInSteps(testCase: Case, profile: Profile): string | undefined {
  const steps = allSteps(caseUnder(testCase, profile).steps);
  if (hasMarkedStep(testCase.steps) && steps.every((step) => step.keyword === "let" || step.steps))
    return "its steps are for other versions";
  const needs = [testCase, ...steps].flatMap((each) => each.needs ?? []);
  return needs.map((since) => reasonAgainst({ since }, profile)).find(Boolean);
}

export function reasonToSkip(testCase: Case, profile: Profile): string | undefined {
  const reason = reasonAgainst(testCase, profile) ?? reasonInSteps(testCase, profile);
  return reason && `${reason}, and the profile is ${profile.name}`;
}

export const rewordingsAfter = (profile: Profile | undefined, suite: Suite): Rewording[] | undefined =>
  profile && suite.rewordings?.filter(({ since }) => reasonAgainst({ since }, profile));
