/** Judges a case by whether the copies of a master agree with it after the case's writes. */
import type { Case } from "../../language/model.js";
import { playedFormOf } from "../../language/variant-steps.js";
import type { Command } from "../../protocol/resp/reply.js";
import { copyTitles } from "../../results/copies.js";
import { serverNeverStarted, statusOf } from "../../results/fault.js";
import type { CaseResult, Failure } from "../../results/results.js";
import type { CaseSettings } from "../../runner/open-session.js";
import { useOf } from "../../runner/replay/commands.js";
import { type RecordedCase, type ReplayConversation, recorder } from "../../runner/replay/conversation.js";
import { redisGaps } from "../../runner/replay/redis-gaps.js";
import { scriptTracer } from "../../runner/replay/trace.js";
import { probeCase } from "../probe.js";
import type { Profile } from "../profile.js";
import { type JudgeContext, judgeCase } from "../reruns.js";
import { skipped } from "../result-collector.js";
import { hasReached } from "../under-profile.js";
import { Batcher, type Checked } from "./batcher.js";
import { failureOf, failureOfBreakdown, transcriptOf } from "./failure.js";
import { findFault } from "./narrow.js";

const failedBy = (failure: Failure) => ({ status: statusOf(failure), failure });

export class Replayer {
  readonly batcher: Batcher;
  private hasToldOfLacks = false;

  constructor(
    private readonly settings: CaseSettings,
    private readonly context: JudgeContext,
    profile: Profile | undefined,
    private readonly onNotice?: (text: string) => void,
  ) {
    const reached = redisGaps.flatMap(({ until }) =>
      until && profile && hasReached(profile, until) ? until : [],
    );
    this.batcher = new Batcher(settings, context, reached);
  }

  /** Nothing if the case is cancelled. */
  async judge(testCase: Case, context: JudgeContext): Promise<CaseResult | undefined> {
    const { settings, batcher } = this;
    const job = { testCase: playedFormOf(testCase), settings, observer: { kind: recorder } };
    const attempt = await batcher.holdFor(judgeCase(job, context));
    if (!attempt) return undefined;
    const { result } = attempt;
    const { failure } = result;
    const recording = attempt.observed as RecordedCase | undefined;
    if (failure && result.status === "failed" && failure.kind !== "crashed" && !serverNeverStarted(failure))
      return skipped(testCase, `it cannot be played to its end: ${failure.message}`);
    if (!recording) return result;
    if (!recording.conversation.some(({ command }) => useOf(command) === "write"))
      return skipped(testCase, "the server took no write from it");
    const verdict = await this.replay(testCase, recording, result);
    return context.signal.aborted ? undefined : verdict;
  }

  private async replay(testCase: Case, recording: RecordedCase, played: CaseResult): Promise<CaseResult> {
    const { batcher } = this;
    const asked = testCase.replay ?? [];
    const { copies, lacks, breakdowns } = await batcher.holdFor(batcher.capabilities);
    if (!this.hasToldOfLacks)
      for (const [copy, how] of lacks) this.onNotice?.(`The replay does without ${copyTitles[copy]}: ${how}`);
    this.hasToldOfLacks = true;

    async function check(conversation: ReplayConversation): Promise<Checked> {
      const { differences, breakdown, ...rest } = await batcher.check(conversation);
      const counts = !breakdown?.copy || asked.includes(breakdown.copy);
      return {
        ...rest,
        differences: differences.filter(({ copy }) => asked.includes(copy)),
        ...(counts && { breakdown }),
      };
    }
    const canCheck = asked.some((copy) => copies.includes(copy));
    const tools = { check, trace: (conversation: ReplayConversation) => this.trace(conversation, testCase) };
    const finding = canCheck ? await findFault(recording.conversation, tools) : undefined;
    const { copy: broken, failure } = finding?.checked.breakdown ?? {};
    if (!broken && failure?.kind === "limit")
      return skipped(testCase, `its data is too large to read: ${failure.message}`);
    if (finding)
      return { ...played, ...failedBy(failureOf(finding, recording)), transcript: transcriptOf(finding) };

    const breakdown = breakdowns.find(({ copy }) => !copy || asked.includes(copy));
    const { file, line } = testCase;
    if (breakdown) return { ...played, ...failedBy({ ...failureOfBreakdown(breakdown), file, line }) };
    const [copy, how] = lacks.find(([each]) => asked.includes(each)) ?? [];
    return canCheck || !copy ? played : skipped(testCase, `the server lacks ${copyTitles[copy]}: ${how}`);
  }

  async trace(conversation: ReplayConversation, like: Case): Promise<Command[]> {
    const observer = { kind: scriptTracer, options: conversation };
    const job = { testCase: probeCase("trace", like, []), settings: this.settings, observer };
    const attempt = await this.batcher.holdFor(
      judgeCase(job, { ...this.context, placement: { isUrgent: true } }),
    );
    return (attempt?.observed as Command[] | undefined) ?? [];
  }
}
