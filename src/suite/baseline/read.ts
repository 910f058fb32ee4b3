import { Diagnostics, perhaps } from "../../language/reader/diagnostics.js";
import { parseYaml } from "../../language/reader/parse-yaml.js";
import { isEmpty, ofKind, requireKnownKeys, type Scalar, type Tree } from "../../language/reader/tree.js";
import { severities } from "../../results/evidence.js";
import {
  type BaselineContent,
  type CaseReasons,
  codeLength,
  codeOf,
  type Declined,
  features,
  type KnownCause,
  type Listing,
  type SuiteEntry,
} from "./content.js";

const topKeys = { 1: ["version", "differences"], 2: ["version", "declined", "suites", "differences"] };

class BaselineReader {
  readonly diagnostics = new Diagnostics();

  content(tree: Tree | undefined): BaselineContent {
    const version = this.version(tree);
    const top = this.fields(tree, "a baseline", topKeys[version]);
    return {
      version,
      declined: this.declined(top.declined),
      suites: this.mapOf(top.suites, "suites", (suite) => this.suite(suite)),
      differences: this.reasons(top.differences, "differences"),
    };
  }

  private version(top: Tree | undefined): 1 | 2 {
    const entries = top?.kind === "map" ? top.entries : [];
    const given = entries.find(([key]) => key.text === "version")?.[1];
    if (!given) return entries.some(([key]) => ["suites", "declined"].includes(key.text)) ? 2 : 1;
    const text = ofKind(given, "scalar", "version", this.diagnostics)?.text;
    if (text !== "1" && text !== "2")
      this.diagnostics.add(given.span, "this respcheck reads baselines of versions 1 and 2", {
        fix: "upgrade respcheck",
      });
    return text === "1" ? 1 : 2;
  }

  private declined(tree: Tree | undefined): Declined {
    const lists = this.fields(tree, "declined", ["commands", "groups", "features"]);
    const read = (what: keyof Declined, choices?: readonly string[]): Map<string, string> =>
      new Map(this.names(lists[what], what).map(([name, why]) => [this.choice(name, what, choices), why]));
    return { commands: read("commands"), groups: read("groups"), features: read("features", features) };
  }

  private suite(tree: Tree): SuiteEntry {
    const { causes, flaky, checked } = this.fields(tree, "a suite's entry", ["flaky", "causes", "checked"]);
    return {
      causes: this.mapOf(causes, "causes", (cause) => this.cause(cause)),
      flaky: this.reasons(flaky, "flaky"),
      checked: new Set(this.text(checked, "checked").match(new RegExp(`\\w{${codeLength}}`, "g"))),
    };
  }

  private cause(tree: Tree): KnownCause {
    const fields = this.fields(tree, "a cause", ["severity", "what", "reason", "cases"]);
    const severity =
      fields.severity?.kind === "scalar" && this.choice(fields.severity, "severities", severities);
    if (!fields.cases) this.diagnostics.add(tree.span, "a cause needs its cases", { fix: "add cases: all" });
    return {
      severity: severities.find((each) => each === severity) ?? "wrong-reply",
      title: this.text(fields.what, "what"),
      reason: this.text(fields.reason, "a reason"),
      cases:
        fields.cases?.kind === "scalar" && fields.cases.text.toLowerCase() === "all"
          ? "all"
          : this.entries(fields.cases, "cases, unless it is all,").flatMap(([stage, cases]) =>
              this.listings(stage.text, cases),
            ),
    };
  }

  private listings(stage: string, tree: Tree): Listing[] {
    if (tree.kind !== "scalar")
      return this.names(tree, "a stage's cases").flatMap(([{ text: name }, ways]) =>
        ways.split(/\s+/).map((way) => ({ stage, name, code: codeOf({ stage, name }), way })),
      );
    return tree.text.split(/\s+/).flatMap((word) => {
      const [, code, way] = /^(\w+)\.(\w+)$/.exec(word) ?? [];
      if (code && way) return { stage, code, way };
      this.diagnostics.add(tree.span, `"${word}" is not the code of a case`, {
        fix: "remove it, and run --update-baseline",
      });
      return [];
    });
  }

  private reasons(tree: Tree | undefined, what: string): CaseReasons {
    const ofStage = (cases: Tree): Map<string, string> =>
      what === "differences"
        ? this.mapOf(cases, "a stage's cases", (why) => this.text(why, "a reason"))
        : new Map(this.names(cases, "a stage's cases").map(([name, why]) => [name.text, why]));
    return this.mapOf(tree, what, ofStage);
  }

  /** Names with their reasons, or a plain list of names. */
  private names(tree: Tree | undefined, what: string): [Scalar, string][] {
    if (tree?.kind !== "list")
      return this.entries(tree, what).map(([name, why]) => [name, this.text(why, "a reason")]);
    const names = tree.items.flatMap((item) => ofKind(item, "scalar", "a name", this.diagnostics) ?? []);
    return names.map((name) => [name, ""]);
  }

  private choice({ text, span }: Scalar, what: string, choices?: readonly string[]): string {
    const chosen = text.toLowerCase();
    if (choices && !choices.includes(chosen))
      this.diagnostics.add(span, `the ${what} are ${choices.join(", ")}`, { fix: perhaps(chosen, choices) });
    return chosen;
  }

  private text(tree: Tree | undefined, what: string): string {
    return tree && !isEmpty(tree) ? (ofKind(tree, "scalar", what, this.diagnostics)?.text.trim() ?? "") : "";
  }

  private entries(tree: Tree | undefined, what: string): [Scalar, Tree][] {
    return tree && !isEmpty(tree) ? (ofKind(tree, "map", what, this.diagnostics)?.entries ?? []) : [];
  }

  private mapOf<Item>(tree: Tree | undefined, what: string, read: (tree: Tree) => Item): Map<string, Item> {
    return new Map(this.entries(tree, what).map(([key, value]) => [key.text, read(value)]));
  }

  private fields(tree: Tree | undefined, what: string, keys: string[]): Record<string, Tree | undefined> {
    if (tree?.kind === "map") requireKnownKeys(tree, keys, what, this.diagnostics);
    return Object.fromEntries(this.mapOf(tree, what, (value) => value));
  }
}

export function readBaseline(text: string, file: string): BaselineContent {
  const reader = new BaselineReader();
  const content = reader.content(parseYaml(text, file, reader.diagnostics));
  reader.diagnostics.throwIfAny();
  return content;
}
