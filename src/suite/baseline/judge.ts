/** Holds the results of one suite to a baseline. */
import { diagnose, isRaceWay, wayOf } from "../../causes/diagnose.js";
import { symptomOf } from "../../causes/group.js";
import { allSteps, type Case, type Suite } from "../../language/model.js";
import type { CaseName } from "../../results/evidence.js";
import type { CaseResult, Failure, StageResult } from "../../results/results.js";
import { groupBy } from "../../util/collections.js";
import { caseKey, casesWhere } from "./case-keys.js";
import {
  type BaselineContent,
  codeOf,
  emptySuiteEntry,
  type KnownCause,
  type Listing,
  listingsOf,
  reasonAt,
  type SuiteEntry,
} from "./content.js";
import { type PlacedSymptom, whyDeclined } from "./declined.js";

type Marks = Pick<CaseResult, "known" | "change">;

const knownFor = (...reasons: (string | undefined)[]): Marks => ({
  known: { reason: reasons.find(Boolean) },
});

/** No blanket covers a crash or a hang: each must be listed as what it is. */
export const isGrave = (symptom: PlacedSymptom): boolean =>
  ["crash", "hang"].includes(diagnose(symptom).severity);

const hasWaitingClient = ({ waitsMs, steps }: Case): boolean =>
  waitsMs > 0 && allSteps(steps).some(({ modifiers }) => modifiers?.on);

export class BaselineJudge {
  private readonly entry: SuiteEntry;
  private readonly listings: Map<string, (Listing & { reason: string })[]>;
  private readonly internals: Set<string>;
  /** The cases of a stage that has a flaky case, and those with a waiting client if a flaky case has one. */
  private readonly nearFlaky: Set<string>;

  constructor(
    private readonly content: BaselineContent,
    suite: Suite,
  ) {
    this.entry = content.suites.get(suite.slug) ?? emptySuiteEntry();
    const listings = [...this.entry.causes.values()].flatMap((cause) =>
      listingsOf(cause).map((listing) => ({ ...listing, reason: cause.reason })),
    );
    this.listings = groupBy(listings, ({ stage, code }) => `${stage} ${code}`);
    this.internals = casesWhere(suite.stages, ({ internals }) => internals);
    const { flaky } = this.entry;
    const flakyWaits = casesWhere(
      suite.stages,
      (each, { slug }) => flaky.get(slug)?.has(each.name) && hasWaitingClient(each),
    );
    this.nearFlaky = casesWhere(
      suite.stages,
      (each, { slug }) => flaky.has(slug) || (flakyWaits.size > 0 && hasWaitingClient(each)),
    );
  }

  /** Marks the known cases, and says of other failures what has changed. In an update, every failure is known. */
  mark(stage: StageResult, isUpdate: boolean): StageResult {
    const marked = (result: CaseResult): CaseResult => {
      const name = { stage: stage.slug, name: result.name };
      if (result.status === "passed")
        return isUpdate ? result : { ...result, ...this.markPass(name, result) };
      if (result.status !== "failed" || !result.failure) return result;
      const marks = this.markFailure(name, this.place(result.failure, stage, result.name));
      return {
        ...result,
        ...(isUpdate && !marks.known ? knownFor(reasonAt(this.content.differences, name)) : marks),
      };
    };
    return { ...stage, cases: stage.cases.map(marked) };
  }

  /** Whether a marked result is a surprise that chance can explain. A new kind of crash or hang never is, nor is a lost race. */
  mayBeChance({ name, status, known, failure }: CaseResult, stage: StageResult): boolean {
    if (this.content.version === 1) return false;
    if (status === "passed") return known !== undefined;
    if (status !== "failed" || known || !failure || !this.nearFlaky.has(caseKey(stage.slug, name)))
      return false;
    const symptom = this.place(failure, stage, name);
    return !symptom.evidence?.rivals && (!isGrave(symptom) || this.causesOf(symptom).length > 0);
  }

  isAboutInternals({ stage, name }: CaseName): boolean {
    return this.internals.has(caseKey(stage, name));
  }

  place(failure: Failure, stage: StageResult, name: string): PlacedSymptom {
    const internals = this.isAboutInternals({ stage: stage.slug, name });
    return { ...symptomOf(failure, stage), group: stage.extension, internals };
  }

  /** The reason, which may be empty, if the failure is declined. */
  declines(symptom: PlacedSymptom): string | undefined {
    return isGrave(symptom) ? undefined : whyDeclined(this.content.declined, symptom);
  }

  /** The reason, which may be empty, if the failure's cause is accepted whole. */
  acceptsCause(symptom: PlacedSymptom): string | undefined {
    return this.causesOf(symptom).find(({ cases }) => cases === "all")?.reason;
  }

  /** A report may blame the command that failed, or the connection, and not the command under test. */
  private causesOf(symptom: PlacedSymptom): KnownCause[] {
    return [symptom, { ...symptom, subject: undefined }, { ...symptom, strikesAnyCommand: true }].flatMap(
      (each) => this.entry.causes.get(diagnose(each).id) ?? [],
    );
  }

  private listingsAt(name: CaseName): (Listing & { reason: string })[] {
    return this.listings.get(`${name.stage} ${codeOf(name)}`) ?? [];
  }

  /** A listed case that passes is marked too, since its entry has to go. But one pass does not show that a race is gone. */
  private markPass(name: CaseName, { raced }: CaseResult): Marks {
    if (reasonAt(this.entry.flaky, name) !== undefined) return {};
    const own = raced ? undefined : reasonAt(this.content.differences, name);
    const listing = this.listingsAt(name).find(({ way }) => !isRaceWay(way));
    return own !== undefined || listing ? knownFor(own, listing?.reason) : {};
  }

  private markFailure(name: CaseName, symptom: PlacedSymptom): Marks {
    const own = reasonAt(this.content.differences, name);
    if (this.content.version === 1) return own === undefined ? {} : knownFor(own);
    const listings = this.listingsAt(name);
    const flaky = reasonAt(this.entry.flaky, name);
    const declined = this.declines(symptom);
    const same = listings.find(({ way }) => way === wayOf(symptom));
    if (same || declined !== undefined) return knownFor(own, same?.reason, declined, flaky);
    // Which of its cases show a known race is chance too.
    const mayBeRace = symptom.evidence?.rivals && !isGrave(symptom);
    const race =
      mayBeRace &&
      this.causesOf(symptom).find((cause) => listingsOf(cause).some(({ way }) => isRaceWay(way)));
    if (race) return knownFor(own, race.reason);
    if (flaky !== undefined && !isGrave(symptom)) return knownFor(own, flaky);
    if (listings.length > 0) return { change: "changed" };
    const accepted = this.acceptsCause(symptom);
    if (accepted !== undefined || (own !== undefined && !isGrave(symptom))) return knownFor(own, accepted);
    if (own !== undefined || flaky !== undefined) return { change: "changed" };
    const { checked } = this.entry;
    if (checked.size === 0) return {};
    return { change: checked.has(codeOf(name)) ? "regression" : "new-case" };
  }
}
