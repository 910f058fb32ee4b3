import type { Symptom } from "../../causes/diagnose.js";
import { takeEvidence } from "../../causes/take-evidence.js";
import type { Avoidance } from "./avoidance.js";
import { patienceMs } from "./batch-client.js";
import { causeOf } from "./cause.js";
import { isBreakdown } from "./compare.js";
import type { CandidateFacts, DifferentialRun } from "./differential-run.js";
import type { Finding } from "./finding.js";
import { type FailingConversation, Minimiser } from "./minimiser.js";
import { readsDetails } from "./probes.js";
import { signatureOf } from "./signature.js";
import type { Tally } from "./tally.js";
import { type QueuedFailure, Triage } from "./triage.js";

export interface ExaminerOptions {
  /** Whether a baseline knows the cause of this. */
  knowsCause?(symptom: Symptom): boolean;
  /** Whether a baseline lists the stage of a finding by its slug, as version 1 does. */
  listsStage?(slug: string): boolean;
  onFinding?(finding: Finding): void;
}

/** How many failures may be shrunk with a restart before every trial. Each can take seconds. */
const restartingTryLimit = 3;

/** Turns the differences that a run meets into findings, one for each cause. */
export class Examiner {
  readonly triage = new Triage();
  /** Each has shown one cause. As a probe it would go on to take the blame for every other difference on its keys. */
  readonly wrongReaders = new Set<string>();
  private restartingTries = 0;

  /** Once `isOutOfTime`, shrinking stops where it is. */
  constructor(
    private readonly tally: Tally,
    private readonly avoidance: Avoidance,
    private readonly facts: CandidateFacts,
    private readonly isOutOfTime: () => boolean,
    private readonly options: ExaminerOptions,
  ) {}

  /** Most crashes come from invalid calls, and a known one would only cost restarts. A known hang may have become a crash. */
  avoidKnownCrashes(names: Iterable<string>): void {
    for (const name of names) {
      const evidence = takeEvidence({ command: name.split(" ") }, []);
      if (this.options.knowsCause?.({ kind: "crashed", evidence, subject: name }))
        this.tally.avoided.set(name, "when refused");
    }
  }

  /** Queues a failure, unless its cause is plain and known. This sends nothing, so it costs exploring no time. */
  offer(failure: FailingConversation): void {
    const { avoidance, triage } = this;
    const { conversation, difference } = failure;
    if (avoidance.covers(difference)) return;
    const hasBrokenDown = isBreakdown(difference);
    if (hasBrokenDown && conversation.pipelined) {
      triage.offer({ ...failure, kind: `pipeline ${signatureOf(difference)}` }, "urgent");
      return;
    }
    // Taking in the earlier calls is the dear part, and only the cause of an EXEC turns on them.
    const { id } = causeOf(
      difference.call.name === "EXEC" ? conversation : { ...conversation, calls: [] },
      difference,
    );
    // These stand in for earlier calls, and only shrinking tells for which.
    if (difference.call.probe || difference.call.name === "EXEC") {
      triage.offer({ ...failure, kind: `earlier ${id}` }, hasBrokenDown ? "urgent" : "new");
      return;
    }
    if (!this.hasMet(id) && this.options.knowsCause?.(causeOf(conversation, difference).symptom))
      this.tally.known.add(id);
    if (this.hasMet(id)) triage.recognise(id);
    const isTakenCareOf = (hasBrokenDown && this.hasMet(id)) || triage.offer({ ...failure, kind: id }, "new");
    if (hasBrokenDown && isTakenCareOf) avoidance.suspect(difference, id);
  }

  async examine(failure: QueuedFailure, differential: DifferentialRun): Promise<void> {
    const { probe, name } = failure.difference.call;
    if (probe && this.wrongReaders.has(name)) return this.triage.record(failure.kind, false);
    const minimiser = new Minimiser(differential, this.isOutOfTime, "reconnected");
    const { findings, known } = this.tally;
    // Most of shrinking goes into the words, and a cause that needs no finding shows without that.
    const outline = findings.size + known.size > 0 && (await minimiser.narrow(failure, { keepsWords: true }));
    const glimpse = outline && (await minimiser.preview(outline));
    if (glimpse && this.isFamiliar(glimpse)) {
      for (const met of minimiser.sideFailures) this.offer(met);
      return this.conclude(failure, glimpse);
    }
    const narrowed = await minimiser.narrow(outline || failure);
    // A failure that is half shrunk may well have a cause that the run already has.
    if (this.isOutOfTime() && findings.size + known.size > 0) return;
    const preview = await minimiser.preview(narrowed);
    const confirmed = preview && this.isFamiliar(preview) ? preview : await minimiser.confirm(narrowed);
    for (const met of minimiser.sideFailures) this.offer(met);
    if (confirmed) return this.conclude(failure, confirmed);
    if (narrowed.difference.received === "timeout" && this.facts.hastyMs < patienceMs.usual)
      return this.waitLonger(failure);
    // It differs after FLUSHALL but not on a new process, so the server remembers something about flushed keys.
    if (preview && differential.distrustFlush()) return this.examine(failure, differential);
    this.conclude(failure, await this.traceOnNewProcesses(failure, differential));
  }

  /** Says whether this run had not met the finding's cause before. */
  add(finding: Finding): boolean {
    const { findings, known } = this.tally;
    const { id } = finding.cause;
    if (this.hasMet(id) || [...findings.values()].some(({ slug }) => slug === finding.slug)) return false;
    if (this.isKnown(finding)) known.add(id);
    else {
      findings.set(id, finding);
      this.options.onFinding?.(finding);
    }
    this.triage.recognise(id);
    return true;
  }

  private hasMet(causeId: string): boolean {
    return this.tally.findings.has(causeId) || this.tally.known.has(causeId);
  }

  private isFamiliar(finding: Finding): boolean {
    return this.hasMet(finding.cause.id) || this.isKnown(finding);
  }

  private isKnown({ cause, slug }: Finding): boolean {
    const { knowsCause, listsStage } = this.options;
    return Boolean(knowsCause?.(cause.symptom) || listsStage?.(slug));
  }

  /** What looked like a hang was only slower than a hasty play allows. */
  private waitLonger({ kind }: QueuedFailure): void {
    this.facts.hastyMs = Math.min(2 * this.facts.hastyMs, patienceMs.usual);
    this.avoidance.acquit(kind);
    this.triage.forget(kind);
  }

  private conclude({ kind }: QueuedFailure, finding: Finding | undefined): void {
    if (finding?.cause.id !== kind) this.avoidance.acquit(kind);
    if (finding && readsDetails(finding.failing.call.name)) this.wrongReaders.add(finding.failing.call.name);
    if (finding) this.avoidance.learnFrom(finding);
    else this.tally.unconfirmed++;
    this.triage.record(kind, finding !== undefined && this.add(finding));
  }

  /** State that outlasts a connection, such as a queue that all share, misleads trials on one process. */
  private async traceOnNewProcesses(
    failure: FailingConversation,
    differential: DifferentialRun,
  ): Promise<Finding | undefined> {
    if (this.restartingTries++ >= restartingTryLimit) return undefined;
    const minimiser = new Minimiser(differential, this.isOutOfTime, "restarted");
    return minimiser.confirm(await minimiser.narrow(failure));
  }
}
