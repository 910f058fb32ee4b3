/** What a baseline file says. docs/baselines.md describes the format. */
import type { CaseName, Severity } from "../../results/evidence.js";
import { digest } from "../../util/digest.js";

/** Reasons by stage and case. A case that has none has an empty one. */
export type CaseReasons = Map<string, Map<string, string>>;

/** A known case, and one way in which it fails. */
export interface Listing {
  stage: string;
  /** Stands for the case's name. */
  code: string;
  /** Absent if the file has only the code. */
  name?: string;
  way: string;
}

export interface KnownCause {
  severity: Severity;
  title: string;
  reason: string;
  /** `all` accepts whichever cases have this cause. */
  cases: Listing[] | "all";
}

export interface SuiteEntry {
  causes: Map<string, KnownCause>;
  flaky: CaseReasons;
  /** The codes of all cases that an update has judged. Any other case is new. */
  checked: Set<string>;
}

export const features = ["resp3", "databases", "internals"] as const;

/** What the server does not offer, with reasons. */
export type Declined = Record<"commands" | "groups" | "features", Map<string, string>>;

export interface BaselineContent {
  version: 1 | 2;
  declined: Declined;
  suites: Map<string, SuiteEntry>;
  /** All of version 1. In version 2, reasons for single cases, and cases that no update has judged yet. */
  differences: CaseReasons;
}

export const codeLength = 5;

export const codeOf = ({ stage, name }: CaseName): string => digest([stage, name], codeLength);

export const emptySuiteEntry = (): SuiteEntry => ({
  causes: new Map(),
  flaky: new Map(),
  checked: new Set(),
});

export const listingsOf = ({ cases }: KnownCause): Listing[] => (cases === "all" ? [] : cases);

export const reasonAt = (reasons: CaseReasons, { stage, name }: CaseName): string | undefined =>
  reasons.get(stage)?.get(name);
