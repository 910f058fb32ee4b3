import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Command } from "commander";
import { execa } from "execa";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { define } from "../../../src/cli/commands/init.js";
import { MachineError, UsageError } from "../../../src/util/errors.js";
import { packageRoot } from "../../../src/util/package-root.js";
import { program } from "../../support/programs.js";

function emptyFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "my redis é-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}

/** Returns what it prints. */
function init(...args) {
  const command = new Command();
  define(command);
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  try {
    command.parse(args, { from: "user" });
    return log.mock.calls.join("\n");
  } finally {
    log.mockRestore();
  }
}

const toolchains = {
  python: [],
  javascript: [],
  typescript: ["tsc"],
  go: ["go"],
  rust: ["cargo"],
  java: ["javac"],
  c: ["cc"],
  cpp: ["c++"],
};

const envFor = (language) => ({
  // As in a terminal: the folder's name is not ASCII, and a line is shown once it is printed.
  LC_ALL: "C.UTF-8",
  PYTHONUNBUFFERED: "1",
  PATH: [process.env.PATH, ...toolchains[language].map((name) => path.dirname(program(name)))].join(
    path.delimiter,
  ),
});

describe.each(Object.keys(toolchains))("the %s starter", (language) => {
  it("passes the first stage and fails the second", async () => {
    const project = path.join(emptyFolder(), "new");
    const report = path.join(project, "../report.json");
    const respcheck = (...args) =>
      execa("node", [path.join(packageRoot, "dist/cli.js"), ...args], {
        env: envFor(language),
        reject: false,
      });

    expect(await respcheck("init", project, "--language", language)).toMatchObject({
      exitCode: 0,
      stderr: "",
    });
    const { exitCode, stdout } = await respcheck(
      "run",
      project,
      "--until",
      "ping-pong",
      "--report",
      `json=${report}`,
    );

    const { stages } = JSON.parse(fs.readFileSync(report, "utf8"));
    expect(stages.slice(0, 2), stdout).toMatchObject([
      { slug: "init", status: "passed" },
      { slug: "ping-pong", status: "failed" },
    ]);
    expect(exitCode).toBe(1);
  });

  it("builds and starts by your_program.sh from another folder, and git ignores what it builds", async () => {
    const folder = emptyFolder();
    const project = path.join(folder, "new");
    init(project, "--language", language);
    await execa("sh", ["-c", "git init -q && git add ."], { cwd: project });

    const visit = `new/your_program.sh & until "$0" PING 2>&1 | grep -qv refused; do kill -0 $! || exit 1; sleep 0.1; done`;
    const isolated = ["--dev-bind", "/", "/", "--unshare-net", "--unshare-pid", "--die-with-parent"];
    const { all } = await execa(program("bwrap"), [...isolated, "sh", "-c", visit, program("redis-cli")], {
      cwd: folder,
      env: envFor(language),
      all: true,
    });

    expect(all).toMatch(/received .*PING/);
    const untracked = await execa("git", ["ls-files", "--others", "--exclude-standard"], { cwd: project });
    expect(untracked.stdout).toBe(language === "rust" ? "Cargo.lock" : "");
  });
});

describe("init", () => {
  it.each([
    [[], "Choose a language with --language: python, javascript, typescript, go, rust, java, c, cpp."],
    [
      ["--language", "pyhton"],
      "Did you mean python? The choices are python, javascript, typescript, go, rust, java, c, cpp.",
    ],
    [["--language", "common"], "There is no starter for common. The choices are"],
  ])("names the choices when given %j", (args, message) => {
    const folder = emptyFolder();
    expect(() => init(folder, ...args)).toThrow(UsageError);
    expect(() => init(folder, ...args)).toThrow(message);
    expect(fs.readdirSync(folder)).toEqual([]);
  });

  it("writes nothing when a file or a dangling link is in the way", () => {
    const folder = emptyFolder();
    fs.writeFileSync(`${folder}/your_program.sh`, "mine");
    fs.symlinkSync("gone", `${folder}/server.py`);
    expect(() => init(folder, "--language", "python")).toThrow("already has server.py, your_program.sh.");
    expect(fs.readdirSync(folder)).toEqual(["server.py", "your_program.sh"]);
    expect(fs.readFileSync(`${folder}/your_program.sh`, "utf8")).toBe("mine");
  });

  it("keeps a .gitignore, and says what to add to it", () => {
    const folder = emptyFolder();
    fs.writeFileSync(`${folder}/.gitignore`, "mine");
    expect(init(folder, "--language", "Rust")).toContain("Kept your .gitignore. Add to it: target/ ");
    expect(fs.readFileSync(`${folder}/.gitignore`, "utf8")).toBe("mine");
    expect(fs.existsSync(`${folder}/src/main.rs`)).toBe(true);
  });

  it("refuses a file for a folder", () => {
    const file = path.join(emptyFolder(), "file");
    fs.writeFileSync(file, "mine");
    expect(() => init(file, "--language", "go")).toThrow("part of its path is not a directory");
  });

  it("takes its files back when a write fails midway", () => {
    const folder = emptyFolder();
    const write = fs.writeFileSync;
    const spy = vi.spyOn(fs, "writeFileSync").mockImplementation((file, content, options) => {
      if (String(file).endsWith("your_program.sh") && content) throw new Error("no space left on device");
      write(file, content, options);
    });
    onTestFinished(() => spy.mockRestore());
    expect(() => init(folder, "--language", "go")).toThrow(MachineError);
    expect(fs.readdirSync(folder, { recursive: true })).toEqual([".codecrafters"]);
  });

  it("finds every file of the starters in the npm package", async () => {
    const folder = emptyFolder();
    // Without the scripts, since packing would build.
    const { scripts: _, ...manifest } = JSON.parse(fs.readFileSync(`${packageRoot}/package.json`, "utf8"));
    fs.writeFileSync(`${folder}/package.json`, JSON.stringify(manifest));
    fs.cpSync(`${packageRoot}/starters`, `${folder}/starters`, { recursive: true });

    const packed = await execa("npm", ["pack", "--dry-run", "--json"], { cwd: folder });
    const all = await execa("find", ["package.json", "starters", "-type", "f"], { cwd: folder, lines: true });
    expect(
      JSON.parse(packed.stdout)[0]
        .files.map((file) => file.path)
        .sort(),
    ).toEqual(all.stdout.sort());
  });
});
