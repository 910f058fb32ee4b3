import { distance } from "fastest-levenshtein";

/** The choice that `typed` is probably a typo for. */
export function suggest(typed: string, choices: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const choice of choices) {
    const apart = distance(typed.toLowerCase(), choice.toLowerCase());
    if (apart < bestDistance && apart < choice.length) {
      best = choice;
      bestDistance = apart;
    }
  }
  return best;
}

/** " Did you mean x?", or nothing. */
export function didYouMean(typed: string, choices: Iterable<string>): string {
  const choice = suggest(typed, choices);
  return choice === undefined ? "" : ` Did you mean ${choice}?`;
}
