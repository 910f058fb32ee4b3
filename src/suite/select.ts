import type { Stage, Suite } from "../language/model.js";
import type { Protocol } from "../protocol/resp/reply.js";
import { UsageError } from "../util/errors.js";
import { didYouMean } from "../util/suggest.js";

export interface Selection {
  /** Slugs, aliases or names. */
  stages?: string[];
  extensions?: string[];
  /** Stages and extensions to leave out. */
  exclude?: string[];
  protocol?: Protocol;
  /** The last stage to run. */
  until?: string;
  /** A part of the names of the cases to run. */
  caseText?: string;
  strict?: boolean;
}

/** The names are right, but together they leave no case. */
class NothingSelected extends UsageError {}

function stageNamed({ stages }: Suite, wanted: string): Stage | undefined {
  const key = wanted.trim().toLowerCase();
  return (
    stages.find(({ slug }) => slug === wanted) ??
    stages.find(({ slug, aliases, name }) =>
      [slug, ...aliases, name].some((each) => each.toLowerCase() === key),
    )
  );
}

const hasExtension = ({ extensions }: Suite, wanted: string): boolean =>
  extensions.some(({ slug }) => slug === wanted);

export function findStage(from: Suite, wanted: string): Stage {
  const { stages, slug: suite } = from;
  const stage = stageNamed(from, wanted);
  if (stage) return stage;
  const key = wanted.trim().toLowerCase();
  if (hasExtension(from, key))
    throw new UsageError(
      `${key} is an extension: use --extension ${key}. \`respcheck list\` shows its stages.`,
    );
  const suggestion = didYouMean(
    wanted,
    stages.flatMap(({ slug, aliases }) => [slug, ...aliases]),
  );
  throw new UsageError(
    `The suite ${suite} has no stage ${wanted}.${suggestion} \`respcheck list\` shows them all.`,
  );
}

function checkExtension(suite: Suite, wanted: string): void {
  const slugs = suite.extensions.map(({ slug }) => slug);
  if (slugs.includes(wanted)) return;
  if (suite.stages.some(({ slug, aliases }) => [slug, ...aliases].includes(wanted)))
    throw new UsageError(`${wanted} is a stage: use --stage ${wanted}.`);
  throw new UsageError(
    `There is no extension ${wanted}.${didYouMean(wanted, slugs)} Choose from ${slugs.join(", ")}.`,
  );
}

/** The suite with only the chosen stages and cases. Stages and extensions add up; the rest narrows them. */
export function select(
  suite: Suite,
  { stages = [], extensions = [], exclude = [], protocol, until, caseText, strict }: Selection,
): Suite {
  for (const extension of extensions) checkExtension(suite, extension);
  const named = new Set(stages.map((slug) => findStage(suite, slug)));
  const isChosen = (stage: Stage): boolean =>
    named.size + extensions.length === 0 || named.has(stage) || extensions.includes(stage.extension);
  const excluded = new Set(
    exclude.filter((name) => !hasExtension(suite, name)).map((name) => findStage(suite, name)),
  );
  const end = until === undefined ? suite.stages.length : suite.stages.indexOf(findStage(suite, until)) + 1;
  const part = caseText?.toLowerCase() ?? "";

  const chosen = suite.stages
    .slice(0, end)
    .filter((stage) => isChosen(stage) && !excluded.has(stage) && !exclude.includes(stage.extension))
    .flatMap((stage) => {
      // A whole name picks that case alone, even if it is a part of others.
      const exact = stage.cases.filter(({ name }) => name.toLowerCase() === part);
      const matching =
        exact.length > 0 ? exact : stage.cases.filter(({ name }) => name.toLowerCase().includes(part));
      const cases = matching.filter(
        (each) => (strict || each.level === "course") && each.protocol === (protocol ?? each.protocol),
      );
      return cases.length > 0 ? [{ ...stage, cases }] : [];
    });
  if (!suite.stages.slice(0, end).some(isChosen))
    throw new UsageError(`The chosen stages all come after ${until}.`);
  if (chosen.length === 0) {
    const advice = strict ? "" : " Strict cases run only with --strict.";
    throw new NothingSelected(
      `${caseText ? `No chosen case has "${caseText}" in its name` : "No case is left to run"}.${advice}`,
    );
  }
  const left = suite.extensions.filter(({ slug }) => chosen.some(({ extension }) => extension === slug));
  return { ...suite, extensions: left, stages: chosen };
}

/** The selection without the names that only other suites have. Nothing if those were all that it chose. */
function shareOf(suite: Suite, all: Suite[], selection: Selection): Selection | undefined {
  const { stages = [], extensions = [], exclude = [] } = selection;
  const has = (each: Suite, name: string): boolean =>
    hasExtension(each, name) || stageNamed(each, name) !== undefined;
  // A name that no suite has is kept, so that it is refused.
  const own = (names: string[], isIn: (suite: Suite, name: string) => unknown): string[] =>
    names.filter((name) => isIn(suite, name) || !all.some((other) => isIn(other, name)));
  const share = {
    stages: own(stages, stageNamed),
    extensions: own(extensions, hasExtension),
    exclude: own(exclude, has),
  };
  const isPassedOver =
    stages.length + extensions.length > 0 && share.stages.length + share.extensions.length === 0;
  return isPassedOver ? undefined : { ...selection, ...share };
}

/** One selection across several suites. Each that has no chosen case gives `undefined`, but not all may. */
export function selectAcross(suites: Suite[], selection: Selection): (Suite | undefined)[] {
  if (suites.length > 1 && selection.until !== undefined) throw new UsageError("--until takes one suite.");
  let complaint: unknown;
  const selected = suites.map((suite) => {
    const share = shareOf(suite, suites, selection);
    try {
      return share && select(suite, share);
    } catch (error) {
      if (!(error instanceof NothingSelected)) throw error;
      complaint = error;
      return undefined;
    }
  });
  if (selected.some(Boolean)) return selected;
  throw complaint;
}
