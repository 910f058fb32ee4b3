import axe from "axe-core";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { renderRun } from "../../../../src/report/html.js";
import { commandStage, crashOf, failureOf } from "../../../support/failures.js";
import { program } from "../../../support/programs.js";
import { run } from "../../../support/sample-reports.js";

const missing = failureOf("TOUCH a", ":1", "-ERR unknown command 'TOUCH'");
const stages = [
  commandStage("GET", { a: undefined, b: undefined, "needs TOUCH": missing }),
  commandStage("TOUCH", { a: missing }),
  commandStage("SORT", { a: undefined, b: crashOf(`SORT ${"x".repeat(2500)}`) }),
  commandStage("CLIENT INFO", { a: failureOf("CLIENT INFO", ":1", "+/home/ann/data") }),
];
Object.assign(stages[1]?.cases[0] ?? {}, { known: { reason: "We keep no <b>idle</b> times." } });
const source = renderRun({
  ...run("compat", stages),
  byCommand: true,
  candidate: "/home/ann/my-server",
  server: { name: "my", version: "1.4" },
  profile: "redis-7.0",
  date: "2026-01-02",
});

let browser: Browser;
let page: Page;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: program("chromium") });
  page = await browser.newPage();
  await page.setContent(source);
  await page.evaluate('for (const each of document.querySelectorAll("details")) each.open = true');
});
afterAll(() => browser?.close());

const commands = () => page.locator(".command:visible > summary").allTextContents();

test("names the server, the profile and the date, and no local path", async () => {
  expect(await page.innerText("header")).toMatch(/my 1.4 against redis-7.0.*2026-01-02/s);
  expect(source).not.toContain("/home");
});

test("does not hold a command's set-up against it", async () => {
  expect(await commands()).toEqual([
    "GETsupported",
    "TOUCHnot supported",
    "SORTpartly supported",
    "CLIENT INFOpartly supported",
  ]);
});

test("shows the maintainer's reason as text, and links to the documentation", async () => {
  expect(await page.innerText("#stage-touch .reason")).toBe("We keep no <b>idle</b> times.");
  expect(await page.getAttribute("#stage-client-info a[rel]", "href")).toBe(
    "https://redis.io/docs/latest/commands/client-info/",
  );
});

test("cuts no example", async () => {
  expect(await page.textContent("#stage-sort .paste")).toBe(`SORT ${"x".repeat(2500)}\n`);
});

test.each([1200, 360])("passes axe and fits a width of %i", async (width) => {
  await page.setViewportSize({ width, height: 800 });
  await page.evaluate(axe.source);
  expect(await page.evaluate("axe.run().then(({ violations }) => violations.map(({ id }) => id))")).toEqual(
    [],
  );
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(width);
});

test("finds commands by name and by level", async () => {
  await page.fill("#search", "client");
  expect(await commands()).toEqual(["CLIENT INFOpartly supported"]);
  await page.fill("#search", "");
  await page.selectOption("#level", "not supported");
  expect(await commands()).toEqual(["TOUCHnot supported"]);
});
