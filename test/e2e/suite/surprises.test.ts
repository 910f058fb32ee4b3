import fs from "node:fs";
import { expect, it } from "vitest";
import { folderWith } from "../../support/cli.js";
import { runText, scripted } from "../../support/suites.js";

const waits = "{ send: ECHO $word, on: waiter }, wait: 1ms, { expect: +OK, on: waiter }";
const suite = `
settings: { server: reused }
stages:
  - slug: first
    cases:
      - { name: marked, steps: [ECHO marked: +OK] }
      - { name: sibling, steps: [ECHO sibling: +OK] }
  - slug: second
    cases:
      - { name: stranger, steps: [ECHO stranger: +OK] }
      - { name: known, steps: [ECHO known: +OK] }
  - slug: $word
    each: { word: [waiter, sleeper] }
    cases: [{ name: $word, steps: [${waits}] }]
`;

/** Each line of its script is a word and what to do at the next request that has it. Else it fails only "known". */
const folder = folderWith({ script: "" });
const server = scripted(`serve((socket, data) => {
  const lines = fs.readFileSync("${folder}/script", "utf8").split("\\n").filter(Boolean);
  const at = lines.findIndex((line) => data.includes(line.split(" ")[0]));
  const action = at < 0 ? (data.includes("known") ? "fail" : "pass") : lines.splice(at, 1)[0].split(" ")[1];
  if (at >= 0) fs.writeFileSync("${folder}/script", lines.join("\\n"));
  if (action === "crash") process.exit(1);
  socket.write(action === "pass" ? "+OK\\r\\n" : "+NO\\r\\n");
})`);
const args = [...server, "--no-sandbox", "--allow-flush", "--jobs", "1", "--baseline", `${folder}/known.yml`];

let written: Promise<string> | undefined;

async function runWith(flaky: string, script: string[]) {
  written ??= runText(suite, [...args, "--update-baseline"]).then(() =>
    fs.readFileSync(`${folder}/known.yml`, "utf8"),
  );
  const baseline = (await written).replace(/^ {4}causes:/m, `    flaky: { ${flaky} }\n$&`);
  fs.writeFileSync(`${folder}/known.yml`, baseline);
  fs.writeFileSync(`${folder}/script`, script.join("\n"));
  return runText(suite, args);
}

const always = (line: string) => Array(4).fill(line);
const marked = "first: [marked]";

it.each([
  ["a rare failure beside a flaky case", 0, marked, ["sibling fail", "sibling fail"]],
  ["a lasting failure beside a flaky case", 1, marked, always("sibling fail")],
  ["a rare new crash beside a flaky case", 1, marked, ["sibling crash"]],
  ["a rare failure in another stage", 1, marked, ["stranger fail"]],
  ["a rare failure of a waiting client, if another is flaky", 0, "waiter: [waiter]", ["sleeper fail"]],
  ["a rare failure of a waiting client, if no other is flaky", 1, marked, ["sleeper fail"]],
  ["a rare pass of a known case", 0, "", ["known pass"]],
  ["a lasting pass of a known case", 1, "", always("known pass")],
])("%s gives the exit code %i", async (_, code, flaky, script) => {
  const { exitCode, stdout } = await runWith(flaky, script);
  expect(exitCode, stdout).toBe(code);
});

it("names a failure that it puts down to chance, and keeps it in the report", async () => {
  const { stdout, stderr, cases } = await runWith(marked, ["sibling fail"]);
  expect(stdout + stderr).toContain('"first sibling" went against the baseline');
  expect(cases[1]).toMatchObject({
    status: "failed",
    known: { reason: expect.stringContaining("comes and goes") },
  });
});
