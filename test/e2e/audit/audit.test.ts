import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { folderWith, respcheck } from "../../support/cli.js";
import { oneCase, realRedis } from "../../support/suites.js";

const audit = (...args: string[]) => respcheck(["audit", realRedis, "--seed", "1", ...args]);
const suiteOf = (text: string) => path.join(folderWith({ "suite.yml": text }), "suite.yml");

describe("a sloppy suite", () => {
  const file = "test/e2e/audit/sloppy.yml";
  const options = ["--suite", file, "--verbose", "--jobs", "16"];
  let quick: Awaited<ReturnType<typeof audit>>;
  beforeAll(async () => {
    quick = await audit(...options);
  });

  it("has the survivors that its comments name, and no others", () => {
    const named = fs
      .readFileSync(file, "utf8")
      .split("\n")
      .flatMap(
        (line, at) =>
          / # (.*)/
            .exec(line)?.[1]
            ?.split(", ")
            .map((named) => `${at + 1} ${named}`) ?? [],
      );
    const found = quick.stdout.split("\n\n").flatMap((paragraph) => {
      const [, line] = /^[✗○] .*?:(\d+) /.exec(paragraph) ?? [];
      const kinds = [...paragraph.matchAll(/^ {4}(\w+) .* → /gm)].map(([, kind]) => kind).sort();
      return line ? `${line} ${kinds.join(" ")}: ${/Stated by (\w+)/.exec(paragraph)?.[1] ?? "hole"}` : [];
    });
    expect(found.sort()).toEqual(named.sort());
    expect(quick.stdout).toContain("in 11 cases");
    expect(quick.exitCode).toBe(1);
  });

  it("gets the same verdicts if every corruption is really run", async () => {
    const real = await audit(...options, "--rerun-all");
    const verdicts = ({ stdout }: typeof real) => stdout.split("\n").slice(0, -1);
    const figure = ({ stdout }: typeof real, noun: string) => Number(stdout.match(`(\\d+) ${noun}s`)![1]);
    expect(verdicts(real)).toEqual(verdicts(quick));
    expect(figure(real, "rerun")).toBe(figure(real, "corruption"));
    expect(figure(quick, "rerun")).toBeLessThan(figure(quick, "corruption") / 5);
  });
});

it("shows a hole with its line and both replies, and only counts what is stated", async () => {
  const suite = suiteOf(oneCase("- INCR n: { between: [0, 9] }\n- ECHO pear: { any: reply }"));
  const { stdout } = await audit("--suite", suite);
  expect(stdout.replace(suite, "suite.yml").replace(/[\d.]+ m?s,/, "0.1 s,")).toMatchInlineSnapshot(`
    "✗ suite.yml:6   ECHO pear: { any: reply }
        in "a case"
        value    "pear"  →  "peaq"
        type     "pear"  →  +pear
        { any: reply } does not even check the wire type. Expect the reply, or at least its type.

    8 corruptions of 2 replies in 1 case
           5 caught
           1 pass as the stage files state
               between 1
           2 pass unnoticed, at 1 step
    0 reruns, 0.1 s, seed 1"
  `);
});

it("does not vouch for a case that the server fails as it is", async () => {
  const { stdout, exitCode } = await audit("--suite", suiteOf(oneCase("- PING: +PANG")));
  expect(stdout).toContain('"a case" does not pass even without corruption: PING returned');
  expect(exitCode).toBe(2);
});

it.each([
  ["course", "25"],
  ["compat", "400"],
])("finds no hole in a sample of %s", async (suite, size) => {
  const { stdout, exitCode } = await audit("--suite", suite, "--strict", "--sample", size);
  expect(stdout).toMatch(/\n +\d{3,} caught\n.*\n +0 pass unnoticed\n/s);
  expect(exitCode, stdout).toBe(0);
});
