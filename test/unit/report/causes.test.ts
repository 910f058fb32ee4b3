import { expect, it } from "vitest";
import { changedFailures } from "../../../src/report/compare/changes.js";
import { renderRun as annotations } from "../../../src/report/github.js";
import { renderRun } from "../../../src/report/markdown.js";
import { commandStage, crashOf, failureOf } from "../../support/failures.js";
import { run } from "../../support/sample-reports.js";

const wrong = failureOf("GET a", "$1|a", "$1|b");
const reportOf = (cases) => ({ ...run("compat", [commandStage("GET", cases)]), byCommand: true });

it("leads a maintainer's Markdown with causes, the crash first", () => {
  const markdown = renderRun(reportOf({ a: wrong, b: wrong, c: crashOf("GET a") }));
  expect(markdown).toMatch(
    /^[^#]*## .*### Causes.*GET can crash the server · 1 case.*wrong result · 2 cases.*### Groups/s,
  );
});

it("compares how cases fail, and not their values", () => {
  const before = reportOf({ a: wrong, b: wrong });
  const after = reportOf({ a: failureOf("GET c", "$1|c", "$1|d"), b: failureOf("GET a", "$1|a", ":1") });
  const columns = [
    { label: "old", report: before },
    { label: "new", report: after },
  ];
  expect(changedFailures(columns)).toEqual(["get · b. old: It answered $1|b. new: It answered :1."]);
});

it("gives GitHub an annotation for each cause", () => {
  const text = annotations(reportOf({ a: wrong, b: wrong, c: crashOf("GET a") }));
  expect(text.match(/(?<=title=)[^:]*/g)).toEqual([
    "GET can crash the server",
    "GET can return a wrong result",
  ]);
});
