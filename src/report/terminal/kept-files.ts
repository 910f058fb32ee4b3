import type { RunReport } from "../../results/results.js";
import { visible } from "../../util/visible.js";
import type { Paint } from "./paint.js";

/** A paragraph for each case whose files `--keep-files` has written. */
export const keptFiles = ({ stages }: RunReport, paint: Paint): string[][] =>
  stages.flatMap(({ slug, cases }) =>
    cases.flatMap(({ name, kept }) => {
      if (!kept?.folder) return [];
      const { folder, args, startLine, tooLarge } = kept;
      const lines = [
        `  Its files are in ${folder}. Start your server on them with`,
        `  ${startLine ?? args.join(" ")}`,
        ...(tooLarge ? [`  Too large to keep: ${tooLarge.join(", ")}`] : []),
      ];
      return [[`${paint.bold(visible(slug))} · ${visible(name)}`, ...lines.map(visible)]];
    }),
  );
