import path from "node:path";
import { isWithin } from "../../util/paths.js";
import { type Stage, type VariantRule, variantForms } from "../model.js";
import * as shape from "../values/shape.js";
import type { Diagnostics } from "./diagnostics.js";
import { readReleases } from "./history.js";
import { readConstant } from "./read-form.js";
import { besideFile } from "./source-files.js";
import { type Mapping, ofKind, valueAt } from "./tree.js";

export const variantRuleShape = shape.fields(
  {
    form: shape.choice(...variantForms),
    files: shape.list(shape.prose),
    except: shape.list(shape.prose),
    name: shape.prose,
    since: shape.prose,
    config: shape.record(shape.prose),
  },
  "form",
);

/** The `variants` of a suite file whose stages have been read. */
export function readVariantRules(suite: Mapping, stages: Stage[], diagnostics: Diagnostics): VariantRule[] {
  const files = [...new Set(stages.flatMap(({ cases }) => cases.map(({ file }) => file)))];
  return (ofKind(valueAt(suite, "variants"), "list", "variants", diagnostics)?.items ?? []).flatMap(
    (item) => {
      const written = readConstant(variantRuleShape, item, diagnostics);
      if (!written) return [];
      const { form, name, config = [], except = [] } = written;
      if (form === "configured" ? !name || config.length === 0 : name || written.config)
        diagnostics.add(item.span, "the form configured needs a name and a config, and no other takes them");
      const places = written.files?.map((place) => path.join(besideFile(suite, place), "."));
      for (const place of places ?? [])
        if (!files.some((file) => isWithin(file, place)))
          diagnostics.add(item.span, `no case is in ${place}`);
      const since =
        item.kind === "map" ? readReleases(valueAt(item, "since"), "since", diagnostics) : undefined;
      return { form, name, since, config, places, except: except.map((each) => each.toUpperCase()) };
    },
  );
}
