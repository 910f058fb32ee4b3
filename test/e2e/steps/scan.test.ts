import { expect, test } from "vitest";
import { loadCase, oneCase, runText, scripted } from "../../support/suites.js";

/** A server that answers with these pages in turn, and with the last one from then on. */
const paging = (...pages: [string, string[]][]) =>
  scripted(`
    const pages = ${JSON.stringify(pages)};
    const bulk = (text) => "$" + text.length + "\\r\\n" + text + "\\r\\n";
    serve((socket) => {
      const [cursor, items] = pages.length > 1 ? pages.shift() : pages[0];
      socket.write("*2\\r\\n" + bulk(cursor) + "*" + items.length + "\\r\\n" + items.map(bulk).join(""));
    });`);

const scanOf = (line: string, finds: string) => oneCase(`- scan: ${line}\n  finds: ${finds}`);

test("the cursor is followed to the end on real Redis", async () => {
  const steps = `- MSET $(zip(items, items)): +OK
- scan: SCAN 0 COUNT 20
  finds: { unordered: $items }
- SADD set $items: 600
- scan: SSCAN set 0 COUNT 20
  finds: { unordered: $items }`;
  const { cases } = await runText(oneCase(steps, "vars: { items: { integers: [600, 1, 100000] } }"));
  expect(cases).toMatchObject([{ status: "passed" }]);
});

test.each([
  ["HSCAN hash 0", '[a, "1", b, "1"]'],
  ["HSCAN hash 0 NOVALUES", '[a, "1", b]'],
])("%s may give empty pages and repeat its entries", async (line, finds) => {
  const server = paging(["7", ["a", "1"]], ["3", []], ["0", ["b", "1", "a", "1"]]);
  const { cases } = await runText(scanOf(line, finds), server);
  expect(cases).toMatchObject([{ status: "passed" }]);
});

test.each<[string, [string, string[]], string, RegExp]>([
  ["a missing item", ["0", ["a"]], "mismatch", /^A full SCAN found/],
  ["a cursor that is no number", ["next", []], "mismatch", /"next" as item 1/],
  ["a cursor that never ends", ["1", ["a", "b"]], "limit", /did not come back to cursor 0/],
])("%s fails", async (_, page, kind, message) => {
  const { failures } = await runText(scanOf("SCAN 0", "[a, b]"), paging(page));
  expect(failures).toMatchObject([{ kind, message: expect.stringMatching(message) }]);
});

test("a scan without finds is a mistake", () => {
  expect(() => loadCase("- scan: SCAN 0")).toThrow(/with finds/);
});
