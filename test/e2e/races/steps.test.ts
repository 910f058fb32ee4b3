import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../../support/cli.js";
import { loadCase, oneCase, runText, scripted } from "../../support/suites.js";
import { withRacyRedis } from "./support.js";

// With fewer rounds, the race does not always show on a busy machine.
const counting = "- race: { ann: INCR n, ben: INCRBY n 10 }\n  keys: [n]\n  given: SET n 5\n  rounds: 240";
const losesUpdates = { command: "INCR", fault: "loses updates" } as const;

const stageOf = (cases: Record<string, string>, more = ""): string =>
  `settings: { server: reused }\ncases:\n${Object.entries(cases)
    .map(([name, steps]) => oneCase(steps, more).replace("cases:\n", "").replace("a case", name))
    .join("")}`;

test("a lost race is drawn in every report, and neither `eventually` nor lateness tries it again", async () => {
  const html = path.join(folderWith(), "report.html");
  const junit = path.join(folderWith(), "report.xml");
  const steps = `- INCRBY tries 1: 1\n  before: 0ms\n${counting}\n  eventually: 60s`;
  const { failures, stdout, report } = await withRacyRedis(losesUpdates, (args) =>
    runText(oneCase(steps), [...args, "--report", `html=${html}`, "--report", `junit=${junit}`]),
  );
  expect(failures[0]).toMatchObject({ kind: "mismatch", race: { rounds: 240, given: ["SET n 5"] } });
  expect(failures[0]?.hints).toEqual([]);
  expect(failures[0]?.race?.right).toMatchObject([
    { order: "ann, ben", replies: [[":6"], [":16"]] },
    { order: "ben, ann", replies: [[":16"], [":15"]] },
  ]);
  expect(report.causes).toMatchObject([
    { title: "A race of INCR with INCRBY can end as no serial order does" },
  ]);
  for (const text of [stdout, fs.readFileSync(html, "utf8"), fs.readFileSync(junit, "utf8")])
    expect(text).toMatch(
      /sent +INCR n +INCRBY n 10\n *received +:6 +:15\n +then GET n → \S*6\S*\n *right +:6 +:16/,
    );
});

test("a baseline knows a race whether or not it shows", async () => {
  const baseline = ["--baseline", path.join(folderWith(), "known.yml")];
  await withRacyRedis(losesUpdates, async (args, proxy) => {
    const text = oneCase(counting);
    await runText(text, [...args, ...baseline, "--update-baseline"]);
    expect(await runText(text, [...args, ...baseline])).toMatchObject({
      exitCode: 0,
      cases: [{ known: {} }],
    });
    proxy.faulty = undefined;
    expect(await runText(text, [...args, ...baseline])).toMatchObject({
      exitCode: 0,
      cases: [{ status: "passed" }],
    });
  });
});

test("what needs no race is not taken for one", async () => {
  const race = (clients: string, more = ""): string => `- race: { ${clients} }\n  keys: [a]\n${more}`;
  const { cases } = await runText(
    stageOf({
      lacking: race("ann: NOSUCH a, ben: DEL a"),
      "lacking in a churn": "- churn: DEL a\n  reader: NOSUCH a\n  keys: [a]",
      "lacking in a queue": "- queue: RPUSH a ITEM\n  consumers: [NOSUCH a]\n  keys: [a]",
      "lacking an option": race("ann: SET a 1 NX XX, ben: DEL a"),
      "refused set-up": race("ann: GET a, ben: DEL a", "  given: [SET a p, INCR a]"),
      random: race("ann: SPOP a, ben: SCARD a", "  given: SADD a b c d e f g h i j k l m n o p"),
      "refused in one order": race("ann: RENAME a a, ben: DEL a", "  given: SET a 1"),
      "open transaction": race("ann: [MULTI, GET a], ben: DEL a"),
    }),
  );
  expect(cases.map(({ status, failure }) => failure?.kind ?? status)).toEqual([
    ...Array(4).fill("unsupported"),
    ...["mismatch", "skipped", "passed", "harness"],
  ]);
  expect(cases.filter(({ failure }) => failure?.evidence?.rivals)).toEqual([]);
  expect(cases[4]?.failure?.reproduce).toEqual(["SET a p", "INCR a"]);
});

test("a race leaves no key behind, and speaks the case's protocol", async () => {
  const steps = `- race: { ann: HGETALL a, ben: HSET a r 3 }\n  keys: [a]\n  given: HSET a p 1 q 2\n  rounds: 50
- churn: [SADD a p, SREM a p]\n  reader: SMEMBERS a\n  keys: [a]\n  given: SADD a q\n  rounds: 60
- DBSIZE: 0`;
  const { cases } = await runText(stageOf({ tidy: steps }, "protocols: [2, 3]"));
  expect(cases).toMatchObject(Array(2).fill({ status: "passed", raced: { orders: 4 } }));
});

test.each([
  ["malformed", `socket.write("nonsense\\r\\n")`],
  ["closed", "socket.destroy()"],
  ["stray-bytes", `socket.write(":1\\r\\n".repeat(99))`],
  ["limit", `socket.write(("$9000000\\r\\n" + "x".repeat(9e6) + "\\r\\n").repeat(2))`],
])("a server that breaks down fails as %s", async (kind, answer) => {
  const { failures } = await runText(oneCase(counting), scripted(`serve((socket) => ${answer});`));
  expect(failures).toMatchObject([{ kind }]);
});

test.each([
  ["- race: { ann: GET a }\n  keys: [a]", "two or three clients"],
  ["- race: { ann: GET a, ben: DEL a }", "say which words are keys"],
  ["- churn: INCR a\n  keys: [a]", "one writer races nobody"],
  ["- queue: RPUSH a ITEM\n  keys: [a]", "from 1 to 16 consumers"],
])("a mistake is named at load: %j", (steps, message) => {
  expect(() => loadCase(steps)).toThrow(message);
});
