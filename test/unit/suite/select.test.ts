import { expect, test } from "vitest";
import { loadSuite } from "../../../src/suite/load.js";
import { type Selection, select, selectAcross } from "../../../src/suite/select.js";

const course = await loadSuite("course");

test.for<[Selection, string[]]>([
  [{ until: "wy1" }, ["init", "ping-pong", "ping-pong-multiple"]],
  [{ stages: ["YZ1", "echo"] }, ["echo", "expiry"]],
  [{ stages: ["echo"], extensions: ["lists"], until: "rpush" }, ["echo", "rpush"]],
  [{ extensions: ["base"], caseText: "LIFETIME" }, ["expiry"]],
  [{ extensions: ["base"], caseText: "200 clients", strict: true }, ["concurrent-clients"]],
])("%j selects %j", ([selection, slugs]) => {
  expect(select(course, selection).stages.map(({ slug }) => slug)).toEqual(slugs);
});

test.for<[Selection, string]>([
  [{ stages: ["set-get"] }, "Did you mean set_get?"],
  [{ until: "expirey" }, "Did you mean expiry?"],
  [{ extensions: ["pubsub"] }, "Did you mean pub-sub?"],
  [{ stages: ["lists"] }, "lists is an extension: use --extension lists."],
  [{ extensions: ["echo"] }, "echo is a stage: use --stage echo."],
  [{ caseText: "200 clients" }, "Strict cases run only with --strict."],
  [{ extensions: ["lists"], until: "echo" }, "The chosen stages all come after echo."],
])("%j is refused: %s", ([selection, message]) => {
  expect(() => select(course, selection)).toThrow(message);
});

test("leaves out the stages and extensions that are excluded", async () => {
  const { stages, extensions } = select(await loadSuite("course"), {
    extensions: ["base", "lists"],
    exclude: ["lists", "echo"],
  });
  expect([
    extensions.map(({ slug }) => slug),
    stages.length,
    stages.some(({ slug }) => slug === "echo"),
  ]).toEqual([["base"], 6, false]);
});

test.each([2, 3] as const)("keeps only the cases in RESP%d", async (protocol) => {
  const { stages } = select(await loadSuite("clients"), { protocol });
  expect([...new Set(stages.flatMap(({ cases }) => cases.map((each) => each.protocol)))]).toEqual([protocol]);
});

const twoSuites = [select(course, { until: "echo" }), select(course, { stages: ["echo", "rpush"] })];

test.for<[Selection, (string[] | undefined)[]]>([
  [{ stages: ["echo", "init"] }, [["init", "echo"], ["echo"]]],
  [{ extensions: ["lists"] }, [undefined, ["rpush"]]],
  [{ exclude: ["base"] }, [undefined, ["rpush"]]],
  [{ stages: ["echo"], exclude: ["lists"] }, [["echo"], ["echo"]]],
])("across two suites, %j selects %j", ([selection, slugs]) => {
  const selected = selectAcross(twoSuites, selection);
  expect(selected.map((suite) => suite?.stages.map(({ slug }) => slug))).toEqual(slugs);
});

test.for<[Selection, string]>([
  [{ stages: ["rpush", "ecoh"] }, "Did you mean echo?"],
  [{ caseText: "no such case" }, "No chosen case has"],
  [{ until: "echo" }, "--until takes one suite."],
])("across two suites, %j is refused: %s", ([selection, message]) => {
  expect(() => selectAcross(twoSuites, selection)).toThrow(message);
});
