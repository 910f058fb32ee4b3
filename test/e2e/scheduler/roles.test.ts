import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { folderWith, run } from "../../support/cli.js";
import { program } from "../../support/programs.js";

const marked = (mark: string) => `${program("redis-8")} --dbfilename ${mark}`;

/** Who plays the role: the mark of its command line, or else why nobody does. */
async function playerOf(role: string, options: string[], tools: Record<string, string> = {}) {
  const folder = folderWith({
    "stage.yml": `cases: [{ name: who, steps: [{ start: a, program: ${role} }, { CONFIG GET dbfilename: [] }] }]`,
  });
  for (const [name, target] of Object.entries(tools)) fs.symlinkSync(target, path.join(folder, name));
  const { cases } = await run(["--command", marked("mine"), "--suite", "stage.yml", ...options], {
    cwd: folder,
    env: { PATH: folder },
  });
  const { status, reason, transcript } = cases[0]!;
  if (status !== "failed") return `${status}${reason ? `: ${reason}` : ""}`;
  return /"dbfilename", "(.*)"/.exec(transcript.findLast(({ kind }) => kind === "received")!.text)?.[1];
}

test.each([
  ["candidate", "mine", "mine"],
  ["partner", "theirs", "mine"],
  ["reference", "theirs", "skipped: it needs --reference"],
  ["backend", "theirs", "skipped: it needs --reference, or redis-server on the PATH"],
])("the %s, with a reference and without", async (role, withReference, without) => {
  expect(await playerOf(role, ["--reference", marked("theirs")])).toBe(withReference);
  expect(await playerOf(role, [])).toBe(without);
});

test("a server on the PATH is a backend, but no reference", async () => {
  const tools = { "redis-server": program("redis-8") };
  expect(await playerOf("backend", [], tools)).toBe("dump.rdb");
  expect(await playerOf("reference", [], tools)).toBe("skipped: it needs --reference");
});

test("a reference that does not start is no verdict on the candidate", async () => {
  expect(await playerOf("partner", ["--reference", "exit 1; :"])).toBe("errored");
});
