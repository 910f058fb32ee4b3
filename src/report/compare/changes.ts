import { wayOf } from "../../causes/diagnose.js";
import type { Failure, RunReport } from "../../results/results.js";
import { oneLine } from "../limits.js";

const shownChanges = 30;

const failuresOf = ({ stages }: RunReport): Map<string, Failure> =>
  new Map(
    stages.flatMap(({ slug, cases }) =>
      cases.flatMap(({ name, status, failure }) =>
        status === "failed" && failure ? [[`${slug} · ${name}`, failure]] : [],
      ),
    ),
  );

/** Reports of version 0.1 have no evidence, and call more failures a mismatch. */
function differ(before: Failure, after: Failure): boolean {
  if (before.evidence && after.evidence) return wayOf(before) !== wayOf(after);
  const kindOf = ({ kind }: Failure): string => (kind === "unsupported" ? "mismatch" : kind);
  return kindOf(before) !== kindOf(after);
}

/** A line for each case that fails in the first report and in another, but not in the same way. New crashes come first. */
export function changedFailures([first, ...others]: readonly {
  label: string;
  report: RunReport;
}[]): string[] {
  const original = first && failuresOf(first.report);
  const changes = others.flatMap(({ label, report }) =>
    [...failuresOf(report)].flatMap(([name, after]) => {
      const before = original?.get(name);
      if (!before || !differ(before, after)) return [];
      const text = `${name}. ${first?.label}: ${oneLine(before.message, 200)} ${label}: ${oneLine(after.message, 200)}`;
      return { text: oneLine(text), isCrash: after.kind === "crashed" };
    }),
  );
  const lines = changes.sort((a, b) => Number(b.isCrash) - Number(a.isCrash)).map(({ text }) => text);
  const rest = lines.length - shownChanges;
  return rest > 0 ? [...lines.slice(0, shownChanges), `… and ${rest} more`] : lines;
}

export const changesHeading = "Failures that changed";
