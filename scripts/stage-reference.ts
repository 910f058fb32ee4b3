import { matchers } from "../src/language/matchers/table.js";
import { modifierSummaries } from "../src/language/step-syntax.js";
import { functions } from "../src/language/values/functions.js";
import { generators } from "../src/language/values/generators.js";
import type { Form } from "../src/language/values/shape.js";
import type { StepKind } from "../src/runner/steps/step.js";
import { stepKinds } from "../src/runner/steps/table.js";

const code = (text: string): string => `\`${text}\``;

function notation(form: Form): string {
  switch (form.kind) {
    case "scalar":
      return form.as === "values" || form.as === "words" ? "list" : form.as;
    case "prose":
      return "text";
    case "flag":
      return "true or false";
    case "choice":
      return form.choices.join(" or ");
    case "list":
      return `[${notation(form.of)}, …]`;
    case "record":
      return `{ name: ${notation(form.of)}, … }`;
    case "tuple":
      return `[${form.of.map(notation).join(", ")}]`;
    case "fields":
      return `{ ${Object.keys(form.of).join(", ")} }`;
    case "either":
      return form.of.map(notation).join(" or ");
    default:
      return form.kind;
  }
}

const table = (heading: string[], rows: string[][]): string =>
  [heading, heading.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");

function stepSection([keyword, { summary, example, options = {} }]: [string, StepKind]): string {
  const listed = Object.entries(options).map(([name, form]) => `${code(name)} (${notation(form)})`);
  return [
    `### ${keyword}`,
    summary,
    `\`\`\`yaml\n- ${example.replaceAll("\n", "\n  ")}\n\`\`\``,
    ...(listed.length > 0 ? [`Options: ${listed.join(", ")}.`] : []),
  ].join("\n\n");
}

export const stageReference = (): string =>
  `${[
    "<!-- Written by `npm run generate` from the definitions in src/. Edit those. -->\n\n# Stage reference",
    "Every step, matcher, generator and function. [Writing stages](writing-stages.md) explains how they fit together.",
    "## On any step",
    table(
      ["Key", "Meaning"],
      Object.entries(modifierSummaries).map(([key, summary]) => [code(key), summary]),
    ),
    "## Steps",
    ...Object.entries(stepKinds).map(stepSection),
    "## Matchers",
    table(
      ["Example", "Matches"],
      Object.entries(matchers).map(([name, { example, summary }]) => [
        code(`{ ${name}: ${example} }`),
        summary,
      ]),
    ),
    "Conditions on a text are `exactly`, `starts`, `contains` and `matches`.",
    "## Generators",
    table(
      ["Under `vars` or `let`", "Draws"],
      Object.entries(generators).map(([name, { shape, summary }]) => [
        code(name === "word" ? name : `{ ${name}: ${notation(shape)} }`),
        summary,
      ]),
    ),
    "## Functions",
    table(
      ["Inside `$(…)`", "Gives"],
      Object.entries(functions).map(([name, { parameters, summary }]) => [
        code(`${name}(${parameters.join(", ")})`),
        summary,
      ]),
    ),
  ].join("\n\n")}\n`;
