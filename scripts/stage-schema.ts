import { matchers } from "../src/language/matchers/table.js";
import { caseFields, sharedCaseFields } from "../src/language/reader/read-cases.js";
import { listableKinds } from "../src/language/reader/read-form.js";
import { commandHintsShape, pointersShape, settingsShape } from "../src/language/reader/read-suite.js";
import { variantRuleShape } from "../src/language/reader/read-variants.js";
import { modifierSummaries, modifiers } from "../src/language/step-syntax.js";
import { generators } from "../src/language/values/generators.js";
import type { Fields, Form } from "../src/language/values/shape.js";
import type { StepKind } from "../src/runner/steps/step.js";
import { stepKinds } from "../src/runner/steps/table.js";

type Schema = Record<string, unknown>;

const ref = (name: string): Schema => ({ $ref: `#/definitions/${name}` });
const listOf = (items: Schema): Schema => ({ type: "array", items });
const mapOf = (values: Schema): Schema => ({ type: "object", additionalProperties: values });
const closed = (properties: Schema, required: readonly string[] = []): Schema => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});

/** A table's cell can stand anywhere. */
const orCell = (...schemas: Schema[]): Schema => ({ anyOf: [...schemas, ref("cell")] });

const mapValues = <Item>(
  table: Readonly<Record<string, Item>>,
  convert: (item: Item, key: string) => Schema,
): Schema => Object.fromEntries(Object.entries(table).map(([key, item]) => [key, convert(item, key)]));

const propertiesOf = (fields: Fields): Schema => mapValues(fields, schemaOf);

function schemaOf(form: Form): Schema {
  switch (form.kind) {
    case "scalar":
      return ref(listableKinds.includes(form.as) ? "value" : "scalar");
    case "prose":
    case "name":
      return ref("scalar");
    case "flag":
      return orCell({ type: "boolean" });
    case "choice":
      return orCell({ enum: form.choices.map((choice) => (/^\d+$/.test(choice) ? Number(choice) : choice)) });
    case "expectations":
      return orCell(listOf(ref("expectation")));
    case "list":
      return orCell(listOf(schemaOf(form.of)));
    case "record":
      return orCell(mapOf(schemaOf(form.of)));
    case "tuple":
      return orCell({
        type: "array",
        items: form.of.map(schemaOf),
        minItems: form.of.length,
        maxItems: form.of.length,
      });
    case "fields":
      return orCell(closed(propertiesOf(form.of), form.required));
    case "either":
      return { anyOf: form.of.map(schemaOf) };
    default:
      return ref(form.kind);
  }
}

const described = (description: string, schema: Schema): Schema => ({ description, allOf: [schema] });

const oneKeyOf = (table: Record<string, { summary: string; shape: Form }>): Schema => ({
  ...closed(mapValues(table, ({ summary, shape }) => described(summary, schemaOf(shape)))),
  minProperties: 1,
  maxProperties: 1,
});

const commandKeys = { patternProperties: { "^[A-Z$]": ref("expectation") } };

const onAnyStep = {
  ...mapValues(modifiers, (form, key) =>
    described(modifierSummaries[key as keyof typeof modifiers], schemaOf(form)),
  ),
  each: ref("table"),
};

function stepSchema({ summary, shape, options = {}, hasBody }: StepKind, keyword: string): Schema {
  const own = described(summary, shape === "steps" ? ref("steps") : schemaOf(shape));
  return closed(
    { ...propertiesOf(options), ...(hasBody && { steps: ref("steps") }), [keyword]: own, ...onAnyStep },
    [keyword],
  );
}

const stageProperties = {
  slug: ref("scalar"),
  name: ref("scalar"),
  aliases: listOf(ref("scalar")),
  difficulty: ref("scalar"),
  description_md: described("The lesson, in Markdown.", { type: "string" }),
  pointers: described("Advice for beginners, by programming language.", schemaOf(pointersShape)),
  import: ref("value"),
  groups: mapOf({
    anyOf: [ref("steps"), closed({ with: { type: "object" }, steps: ref("steps") }, ["steps"])],
  }),
  cases: listOf(ref("case")),
  ...propertiesOf(sharedCaseFields),
};

/** The JSON Schema of stage and suite files, for editors. The loader checks more, such as variables. */
export const stageSchema = (): Schema => ({
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "A respcheck stage or suite",
  type: "object",
  properties: {
    ...stageProperties,
    settings: schemaOf(settingsShape),
    variants: listOf(schemaOf(variantRuleShape)),
    commandHints: schemaOf(commandHintsShape),
    history: described("A file that says which release added which command or option.", ref("scalar")),
    extensions: listOf({ type: "object", required: ["slug"] }),
    stages: listOf({
      type: "object",
      properties: { ...stageProperties, include: ref("scalar"), each: ref("table") },
    }),
  },
  definitions: {
    scalar: { type: ["string", "number", "boolean", "null"] },
    cell: { type: "string", pattern: "\\$" },
    value: { anyOf: [ref("scalar"), listOf(ref("value"))] },
    table: orCell({ type: ["array", "object"] }),
    expectation: { anyOf: [ref("scalar"), listOf(ref("expectation")), oneKeyOf(matchers)] },
    generator: { anyOf: [ref("value"), oneKeyOf(generators)] },
    exchange: {
      anyOf: [
        ref("value"),
        { ...closed({ send: ref("value"), expect: ref("expectation") }), ...commandKeys },
      ],
    },
    steps: orCell(listOf(ref("step"))),
    step: orCell(
      { ...closed({ ...propertiesOf(stepKinds.send?.options ?? {}), ...onAnyStep }), ...commandKeys },
      ...Object.entries(stepKinds).map(([keyword, kind]) => stepSchema(kind, keyword)),
      closed({ use: ref("scalar"), with: orCell({ type: "object" }), ...onAnyStep }, ["use"]),
      ref("steps"),
    ),
    case: closed(
      {
        ...propertiesOf(caseFields),
        vars: orCell(mapOf(ref("generator"))),
        steps: ref("steps"),
        each: ref("table"),
      },
      ["name", "steps"],
    ),
  },
});
