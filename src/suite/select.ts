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

export function findStage({ stages, extensions, slug: suite }: Suite, wanted: string): Stage {
  const key = wanted.trim().toLowerCase();
  const stage =
    stages.find(({ slug }) => slug === wanted) ??
    stages.find(({ slug, aliases, name }) =>
      [slug, ...aliases, name].some((each) => each.toLowerCase() === key),
    );
  if (stage) return stage;
  if (extensions.some(({ slug }) => slug === key))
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
  const isExtension = (name: string): boolean => suite.extensions.some(({ slug }) => slug === name);
  const excluded = new Set(
    exclude.filter((name) => !isExtension(name)).map((name) => findStage(suite, name)),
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
    throw new UsageError(
      `${caseText ? `No chosen case has "${caseText}" in its name` : "No case is left to run"}.${advice}`,
    );
  }
  const left = suite.extensions.filter(({ slug }) => chosen.some(({ extension }) => extension === slug));
  return { ...suite, extensions: left, stages: chosen };
}
