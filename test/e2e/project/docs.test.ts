import fs from "node:fs";
import path from "node:path";
import { Command } from "commander";
import { lexer } from "marked";
import { describe, expect, it } from "vitest";
import { packageRoot } from "../../../src/util/package-root.js";
import { inOwnNetwork } from "../../support/processes.js";
import { readersDesk } from "./readers-desk.js";

const read = (page: string) => fs.readFileSync(path.join(packageRoot, page), "utf8");
const manual = fs.readdirSync(path.join(packageRoot, "docs")).filter((name) => name.endsWith(".md"));
const pages = ["README.md", "CONTRIBUTING.md", ...manual.map((name) => `docs/${name}`)];

const commandsOf = (page: string) =>
  lexer(read(page))
    .flatMap((token) => (token.type === "code" && token.lang === "sh" ? token.text.split(/(?<!\\)\n/) : []))
    .map((line) => line.replace(/(^|\s+)# .*/, ""))
    .filter((line) => /(^|\s)respcheck( |$)/.test(line));

/** A starter fails its second stage, the project on the desk has a fault to find, and so has Kvrocks. */
const findsFault = /^respcheck (run my-redis|fuzz \.(?!.*--baseline)|run \. (?!.*--baseline))|fixtures\/real/;

const withCommands = pages.filter((page) => commandsOf(page).length > 0);

it.concurrent.for(withCommands)("the commands of %s work", async (page, { expect }) => {
  const commands = commandsOf(page);
  const { cwd, prelude } = readersDesk(commands.join("\n"));
  const script = [prelude, ...commands.map((command) => `${command}\necho "exit code $?"`)].join("\n");
  const { all } = await inOwnNetwork(script, { cwd, all: true });

  const codes = [...String(all).matchAll(/^exit code (\d+)$/gm)].map(([, code]) => Number(code));
  expect(
    commands.map((command, at) => [command, codes[at]]),
    String(all),
  ).toEqual(commands.map((command) => [command, findsFault.test(command) ? 1 : 0]));
});

describe("the examples in --help", () => {
  const examples = [...read("docs/cli.md").matchAll(/^ {2}respcheck (\w+)((?: \S+)*)/gm)];

  it.each(examples.map(([, name, rest]) => [name, rest]))("%s%s is understood", async (name, rest) => {
    const command = new Command(name).exitOverride();
    (await import(`../../../src/cli/commands/${name}.ts`)).define(command);
    const words = rest!.split(" ").slice(1);
    expect(() => command.action(() => {}).parse(words, { from: "user" })).not.toThrow();
  });
});

it.each(pages)("the links of %s lead somewhere", (page) => {
  const slugOf = (heading: string) =>
    heading
      .toLowerCase()
      .replace(/[^\w\- ]/g, "")
      .replaceAll(" ", "-");
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? path.join(path.dirname(page), file) : page;
      if (!fs.existsSync(path.join(packageRoot, target))) return true;
      return anchor && ![...read(target).matchAll(/^#+ (.*)/gm)].some(([, text]) => slugOf(text!) === anchor);
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
