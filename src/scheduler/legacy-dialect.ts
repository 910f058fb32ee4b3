/** Servers that were written for the course as it was until 2025. */
import { serverNeverStarted } from "../results/fault.js";
import { describeQuirks, type Quirk } from "../runner/legacy-quirks.js";
import type { CaseSettings } from "../runner/open-session.js";
import type { Attempt } from "../runner/run-case.js";
import { startLimitMs } from "../server/listening.js";
import { loadQuirkProbes } from "../suite/load.js";
import { type JudgeContext, judgeCase } from "./reruns.js";
import type { Job } from "./worker.js";

/** The quirks that a probe's other commands depend on. */
const prerequisites: Partial<Record<Quirk, Quirk[]>> = {
  get: ["set"],
  px: ["set", "get"],
  xrange: ["xadd"],
  xread: ["xadd"],
  replicaof: ["info"],
};

/** A run that only looks for a hint need not wait as long as one that gives a verdict. */
const hintTimeScale = 0.25;

function inLegacyDialect(settings: CaseSettings): CaseSettings {
  if (settings.dialect === "legacy") return settings;
  return {
    ...settings,
    dialect: "legacy",
    timeScale: settings.timeScale * hintTimeScale,
    startLimitMs: (settings.startLimitMs ?? startLimitMs) / hintTimeScale,
  };
}

/** Finds out once for each quirk whether the server has it, when a failure first raises the question. */
export class LegacyDialect {
  private readonly settled = new Map<Quirk, Promise<boolean>>();
  private readonly settings: CaseSettings;
  private probes: ReturnType<typeof loadQuirkProbes> | undefined;

  constructor(
    settings: CaseSettings,
    private readonly context: JudgeContext,
  ) {
    this.settings = inLegacyDialect(settings);
  }

  /** Judges a case. In today's dialect, a failure gets a hint if the server would pass in the legacy one. */
  async judge(job: Job, context: JudgeContext): Promise<Attempt | undefined> {
    const quirksAmong = (quirks: Quirk[]): Promise<Quirk[]> => this.quirksAmong(quirks);
    if (job.settings.dialect === "legacy") return judgeCase(job, { ...context, quirksAmong });

    const attempt = await judgeCase(job, context);
    const failure = attempt?.result.status === "failed" ? attempt.result.failure : undefined;
    if (!attempt || !failure || failure.cause === "legacy-reply" || serverNeverStarted(failure))
      return attempt;
    const quirks = await quirksAmong(attempt.unusedQuirks ?? []);
    if (quirks.length === 0) return attempt;
    const respelt = { ...job, settings: { ...this.settings, quirks } };
    const trial = await judgeCase(respelt, { ...context, quirksAmong, placement: { isUrgent: true } });
    if (trial?.result.status !== "passed") return attempt;
    const hint = `Your server passes with ${describeQuirks(quirks)}, as the course once had it. Accept both ways, or use --dialect legacy.`;
    return {
      ...attempt,
      result: { ...attempt.result, failure: { ...failure, hints: [hint, ...(failure.hints ?? [])] } },
    };
  }

  private async quirksAmong(quirks: Quirk[]): Promise<Quirk[]> {
    for (const quirk of quirks) if (!this.settled.has(quirk)) this.settled.set(quirk, this.probe(quirk));
    const found = await Promise.all(quirks.map((quirk) => this.settled.get(quirk)));
    return quirks.filter((_, index) => found[index]);
  }

  /** A server has a quirk if the quirk's probe fails in today's spelling and passes in the old one. */
  private async probe(quirk: Quirk): Promise<boolean> {
    this.probes ??= loadQuirkProbes();
    const testCase = (await this.probes).find(({ name }) => name === quirk);
    if (!testCase) throw new Error(`There is no probe for the quirk ${quirk}.`);
    const known = await this.quirksAmong(prerequisites[quirk] ?? []);
    const passesWith = async (quirks: Quirk[]): Promise<boolean> => {
      const job = { testCase, settings: { ...this.settings, quirks } };
      const attempt = await judgeCase(job, { ...this.context, placement: { isUrgent: true } });
      return attempt?.result.status === "passed";
    };
    return !(await passesWith(known)) && passesWith([...known, quirk]);
  }
}
