import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { render as comparePage } from "../../../../src/report/compare/html.js";
import { matrixOf } from "../../../../src/report/compare/matrix.js";
import { writeClassReports, writeReports } from "../../../../src/report/formats.js";
import { renderClass, renderRun } from "../../../../src/report/html.js";
import { program } from "../../../support/programs.js";
import {
  classFullOf,
  failed,
  hostile,
  hugeRun,
  largeClass,
  markup,
  mixedClass,
  mixedRun,
  run,
  runFullOf,
  scratchFolder,
  stage,
} from "../../../support/sample-reports.js";

const directory = scratchFolder();
let browser: Browser;
let page: Page;
let complaints: string[];

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: program("chromium") });
});
afterAll(() => browser?.close());

beforeEach(async () => {
  page = await browser.newPage();
  complaints = [];
  page.on("pageerror", ({ message }) => complaints.push(message));
  page.on("console", (line) => line.type() === "error" && complaints.push(line.text()));
  page.on("request", (request) => request.isNavigationRequest() || complaints.push(request.url()));
});
afterEach(async () => {
  await page.close();
  expect(complaints).toEqual([]);
});

async function show(source: string) {
  const file = path.join(directory, "page.html");
  fs.writeFileSync(file, source);
  await page.goto(pathToFileURL(file).href);
}

const unfold = () =>
  page.evaluate('for (const each of document.querySelectorAll("details")) each.open = true');
const cellsDrawn = () =>
  expect
    .poll(() => page.evaluate('document.querySelector("#students .cell") !== null'), { timeout: 60_000 })
    .toBe(true);
const names = () => page.locator("#students > :not([hidden]) .name").allTextContents();
const compared = (report = mixedRun("compat")) =>
  comparePage(matrixOf([{ label: report.candidate, report }], "command"));

function feedback() {
  const report = mixedRun("own");
  const stages = report.stages.map(({ slug, name, extension }) => ({ slug, name, extension, points: 1 }));
  const provenance = {
    date: "2026-11-05T12:00:00Z",
    respcheck: "1.0.0",
    toolchain: [],
    submission: "f".repeat(64),
  };
  return renderRun(report, {
    stages,
    student: { ...mixedClass().students[0], score: 1, maximum: 4, provenance },
  });
}

test.each([
  ["course", () => renderRun(mixedRun())],
  ["compat", () => renderRun(mixedRun("compat"))],
  ["feedback", feedback],
  ["class", () => renderClass(mixedClass(), "out")],
  ["compare", () => compared()],
])("the %s page passes axe in light and dark, and fits a phone", async (name, source) => {
  await show(source());
  if (name === "class") await cellsDrawn();
  await unfold();
  await page.evaluate(axe.source);
  const backgrounds = new Set();
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    backgrounds.add(await page.evaluate("getComputedStyle(document.body).backgroundColor"));
    const { violations }: axe.AxeResults = await page.evaluate("axe.run()");
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).toEqual([]);
  }
  expect(backgrounds.size).toBe(2);
  await page.setViewportSize({ width: 320, height: 700 });
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(320);
});

test.each([
  ["run", () => renderRun(runFullOf(hostile))],
  ["class", () => renderClass(classFullOf(hostile), "out")],
  ["compare", () => compared(runFullOf(hostile))],
])("hostile text on the %s page stays text", async (name, source) => {
  await show(source());
  if (name === "class") await page.locator("#students .cell a").focus();
  expect(await page.locator("img, [onerror], script:not(#data)").count()).toBe(1);
  expect(await page.title()).toContain(markup);
  expect(await page.textContent(name === "class" ? "#detail" : "main")).toContain(`${markup} \\x1b[31m\\x00`);
});

describe("the page of a run", () => {
  test("opens the first failure, with the server's log on its time line", async () => {
    await show(renderRun(mixedRun()));
    const rows = await page.locator(".transcript tr:visible").allInnerTexts();
    expect(rows.slice(2, 4)).toEqual(["151 ms\tclient\t→\tGET pear", "151 ms\tserver\t│\tpear has expired"]);
    expect(await page.innerText("#stage-expiry mark")).toBe("0\\r\\n\\r\\n");
    expect(await page.innerText("#stage-expiry .reproduce")).toBe("SET pear mango PX 100\nGET pear\n");
    expect(await page.locator("#stage-lrem .wrong").count()).toBe(0);
  });

  test("leads from the table of commands to a failure", async () => {
    await show(renderRun(mixedRun("compat")));
    await page.click(".group summary >> text=lists");
    await page.click("th a >> text=LPOS");
    await page.locator("#stage-lpos[open]").waitFor();
    expect(await page.innerText("#stage-lpos .message")).toBe("No LPOS.");
  });

  test("shows a grade's points but not its flags", async () => {
    const { stages, students } = mixedClass();
    await show(renderRun(mixedRun(), { stages, student: { ...students[1]!, flags: students[0]!.flags } }));
    expect(await page.innerText("h1")).toBe("2 of 8 points");
    expect(await page.innerText("#stage-ping .end")).toBe("2 / 2");
    expect(await page.content()).not.toContain("wraps");
  });
});

describe("the class page", () => {
  test("leads to a transcript by keyboard alone, from any folder", async () => {
    const result = { ...mixedClass(), directory };
    const index = path.join(directory, "elsewhere", "index.html");
    await writeClassReports([{ format: "html", path: index }], result);
    await writeReports(
      [{ format: "html", path: path.join(directory, "Bo #2?", "feedback.html") }],
      mixedRun(),
    );
    await page.goto(pathToFileURL(index).href);
    await page.focus("#order");
    const keys = "Tab End ArrowLeft Control+End Control+Home ArrowDown ArrowDown ArrowDown";
    for (const key of keys.split(" ")) await page.keyboard.press(key);
    expect(await page.innerText("#detail")).toBe("Bo #2? · lpos failed: Wrong reply.");
    expect(await page.locator("#map [tabindex='0']").count()).toBe(1);
    await page.keyboard.press("Enter");
    await page.locator("#stage-lpos .transcript").waitFor();
    expect(await page.innerText("#stage-lpos .transcript")).toContain("GET pear");
  });

  test("counts a student with two flags once", () => {
    const result = mixedClass();
    result.students[0]!.flags.push({ label: "not on the roster", evidence: [] });
    expect(renderClass(result, "out")).toContain("<b>1 flagged</b>");
  });

  test("finds and orders students", async () => {
    await show(renderClass(mixedClass(), "out"));
    await page.selectOption("#order", "worst");
    expect((await names()).slice(-3)).toEqual(["Cécile", "Dev", "⚑ Ann"]);
    for (const [typed, found] of Object.entries({ cecile: ["Cécile"], missing: ["Gus"], zzz: [] })) {
      await page.fill("#find", typed);
      expect(await names()).toEqual(found);
    }
  });

  test("draws only the rows in view of 1,000 students, and reaches the last", async () => {
    const source = renderClass(largeClass(1000), "out");
    expect(source.length).toBeLessThan(1e6);
    await show(source);
    await cellsDrawn();
    const cells = (rows: string) => `document.querySelectorAll("#students > ${rows} .cell").length`;
    expect(await page.evaluate(cells("*"))).toBeLessThan(60 * 115);
    await page.evaluate('document.getElementById("map").scrollTop = 1e6');
    await expect.poll(() => page.evaluate(cells(":last-child")), { timeout: 60_000 }).toBe(115);
  });
});

test("a failed build is shown once, and a huge run stays bounded", () => {
  const broken = ["a", "b"].map((slug) => stage(slug, "base", [failed("x", {}, { kind: "build-failed" })]));
  expect(renderRun(run("course", broken)).match(/class="transcript"/g)).toHaveLength(1);
  expect(Buffer.byteLength(renderRun(hugeRun()))).toBeLessThan(25e6);
});

describe("a feedback page on a suite of one's own", () => {
  beforeEach(() => show(feedback()));

  test("has no table of commands", async () => {
    expect(await page.locator("h2").allInnerTexts()).not.toContain("Commands");
  });

  test("shows the points in its bar", async () => {
    const bar = await page.locator("header .bar").boundingBox();
    const earned = await page.locator("header .bar .passed").boundingBox();
    expect(earned!.width / bar!.width).toBeCloseTo(0.25);
  });

  test("gives a transcript most of a phone's width", async () => {
    await page.setViewportSize({ width: 320, height: 700 });
    const text = await page.locator(".transcript td:last-child:visible").first().boundingBox();
    expect(text!.width).toBeGreaterThan(220);
  });
});

describe("finding a student", () => {
  beforeEach(() => {
    const result = mixedClass();
    const people = ["Łukasz Nowak", "Bjørn Dahl", "Can Yılmaz", "Uta Weiß", "Ann Lee", "Ann Lee"];
    result.students = people.map((name, index) => ({
      ...result.students[0],
      name,
      flags: [],
      ids: { Section: "A", ID: `${index}` },
    }));
    return show(renderClass(result, "out"));
  });

  test.each([
    ["lukasz", ["Łukasz Nowak"]],
    ["ŁUKASZ", ["Łukasz Nowak"]],
    ["bjorn", ["Bjørn Dahl"]],
    ["yilmaz", ["Can Yılmaz"]],
    ["weiss", ["Uta Weiß"]],
    ["ann lee", ["Ann Lee (4)", "Ann Lee (5)"]],
  ])("%s finds %j", async (typed, found) => {
    await page.fill("#find", typed);
    expect(await names()).toEqual(found);
  });
});
