import { type Case, implicitServer, type Step } from "../language/model.js";

/** A case of the harness's own, which gets its server as `like` does. */
export function probeCase(
  name: string,
  like: Pick<Case, "places" | "implicit">,
  steps: Pick<Step, "keyword" | "argument" | "options">[],
): Case {
  const place = like.places.find((each) => each.name === implicitServer);
  const position = { file: name, line: 1 };
  return {
    ...position,
    name,
    level: "course",
    steps: steps.map((step) => ({ ...step, ...position, column: 1, source: step.keyword })),
    places: [{ name: implicitServer, port: place?.port }],
    implicit: like.implicit ?? "fresh",
    errors: "prefix",
    protocol: 2,
    waitsMs: 0,
  };
}
