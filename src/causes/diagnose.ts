/** From one failure to its cause. It needs no other failure, so an id is the same in every run and selection. */
import type { Evidence, Severity } from "../results/evidence.js";
import { digest } from "../util/digest.js";
import { documentationOf } from "./commands.js";
import { explanationOf } from "./rules.js";
import type { Clues, Explanation, Symptom } from "./symptom.js";

export type { Symptom } from "./symptom.js";

export interface Diagnosis {
  /** Failures with the same id have the same cause. */
  id: string;
  severity: Severity;
}

const shownCulprits = 3;

/** PING and ECHO have no code that could break down, so what strikes them alone is wrong with every connection. */
export const hasOnlyEchoes = ({ command, earlier }: Evidence): boolean =>
  [command, ...earlier].every((each) => each?.name === "PING" || each?.name === "ECHO");

function cluesOf({ kind, evidence = { earlier: [] }, subject, strikesAnyCommand }: Symptom): Clues {
  const { command, earlier } = evidence;
  const isCheck = command?.name !== subject && earlier.some(({ name }) => name === subject);
  const name = command && command.name !== "?" ? command.name : "a request";
  return {
    ...evidence,
    kind,
    name,
    checked: isCheck ? subject : undefined,
    strikesAnyCommand: strikesAnyCommand || hasOnlyEchoes(evidence),
  };
}

/** The command under test, unless the case stopped in its set-up. */
export function commandToBlame(symptom: Symptom): string | undefined {
  const { checked, command } = cluesOf(symptom);
  return checked ?? command?.name;
}

/** A command that Redis does not know either has no page. */
export function documentationFor(symptom: Symptom): string | undefined {
  const isMadeUp = /unknown (sub)?command/i.test(symptom.evidence?.expected?.error ?? "");
  return documentationOf((isMadeUp ? symptom.subject : commandToBlame(symptom)) ?? "");
}

export function diagnose(symptom: Symptom): Diagnosis {
  const { key, severity } = explanationOf(cluesOf(symptom));
  const topic = (key.find(Boolean) ?? "")
    .toLowerCase()
    .replace(/^a /, "")
    .replace(/[^a-z0-9]+/g, "-");
  return { id: `${topic}-${digest(key, 4)}`, severity };
}

/** "A, B and C", or "A, B, C and 5 more". */
function phraseOf(words: string[], type: Intl.ListFormatType = "conjunction"): string {
  const distinct = [...new Set(words)].sort((a, b) => a.length - b.length || a.localeCompare(b, "en"));
  const rest = distinct.length - shownCulprits;
  const shown = rest > 1 ? [...distinct.slice(0, shownCulprits), `${rest} more`] : distinct;
  return new Intl.ListFormat("en-GB", { type }).format(shown);
}

/** Nothing unless every failure has options. A set of them that includes another says nothing new. */
function optionsPhrase(sets: (string[] | undefined)[]): string {
  if (!sets.every((set) => set !== undefined)) return "";
  const includes = (set: string[], other: string[]): boolean =>
    other.length < set.length && other.every((word) => set.includes(word));
  const least = sets.filter((set) => !sets.some((other) => includes(set, other)));
  return ` with ${phraseOf(
    least.map((set) => set.join(" and ")),
    "disjunction",
  )}`;
}

/** The sentence for symptoms that have one cause. */
export function titleOf(symptoms: readonly Symptom[]): string {
  const explained = symptoms.map(cluesOf).map((clues) => ({ ...clues, ...explanationOf(clues) }));
  const { title, standsAlone } = explained[0] as Explanation;
  if (new Set(explained.map(({ severity }) => severity)).size > 1)
    return `${phraseOf(explained.map(({ name, checked }) => checked ?? name))} can return a wrong result or leave wrong data`;
  const culprits = phraseOf(explained.map(({ name, culprit }) => culprit ?? name));
  const claim = title(culprits + optionsPhrase(explained.map(({ options }) => options)));
  const checked = explained.flatMap((each) => each.checked ?? []);
  if (!standsAlone && checked.length === explained.length)
    return `After ${phraseOf(checked, "disjunction")}, ${claim}`;
  return claim.charAt(0).toUpperCase() + claim.slice(1);
}

/** Whether a way is that of a race, which one run shows and the next may not. */
export const isRaceWay = (way: string): boolean => way.startsWith("race");

/** How a case fails, in finer grain than its cause. A baseline holds each known case to this. */
export function wayOf({ kind, evidence }: Symptom): string {
  if (evidence?.rivals) return kind === "mismatch" ? "race" : `race_${kind.replace("-", "_")}`;
  const { command, earlier = [], expected, received, contrast, replay } = evidence ?? {};
  const before = earlier.map(({ name }) => name).sort();
  // Whether a wrong list is also too long or out of order may turn on the values.
  const clash = contrast?.in === "type" ? contrast : undefined;
  const way = [kind, command?.name, command?.options, before, expected?.type, received, clash];
  return digest(replay ? [...way, replay.copies] : way, 3);
}
