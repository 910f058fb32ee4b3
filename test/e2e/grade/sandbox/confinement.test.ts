import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import os from "node:os";
import path from "node:path";
import { execa } from "execa";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { dependenciesOf } from "../../../../src/features/grade/sandbox/package-files.js";
import { packageRoot } from "../../../../src/util/package-root.js";
import { folderWith } from "../../../support/cli.js";
import { program } from "../../../support/programs.js";
import { classOf, markedSeconds, processesNaming } from "../class.js";
import { isolatedClass, isRoot, type Kind, keepClassesOutOfTmp, kinds } from "./isolations.js";

keepClassesOutOfTmp();

const env = { GRADER_TOKEN: "s3cret" };

/** A class whose `builder` and `runner` each try every door, say which opened, and fail so that we hear it. */
async function classOfProbes(kind: Kind = "namespaces") {
  const listener = net.createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
  await once(listener, "listening");
  onTestFinished(() => void listener.close());
  const group = isolatedClass(
    kind,
    { ann: {}, builder: { build: ". ./probe.sh" }, runner: { before: ". ./probe.sh" } },
    { "home/key": "key", "out/notes": "notes", "shared/readme": "" },
  );
  const { root } = group;
  fs.chmodSync(`${root}/shared`, 0o777);
  fs.chmodSync(`${root}/out`, 0o777);
  const doors = {
    classmate: `cat ${root}/submissions/ann/server.cjs`,
    suite: `grep PONG ${root}/suite.yml`,
    results: `cat ${root}/out/notes`,
    home: `cat ${root}/home/key`,
    stages: `head -c1 ${packageRoot}/dist/suites/course.jsonl || ls /respcheck/package`,
    token: "printenv GRADER_TOKEN",
    writing: `touch ${root}/shared/mark`,
    network: `node -e 'net.connect(${(listener.address() as net.AddressInfo).port}, "127.0.0.1", () => process.exit())'`,
    grader: "grep -l 'submission[.]js\\|respcheck-judg[e]' /proc/[0-9]*/cmdline | grep .",
    exposed: `cat ${root}/shared/readme`,
  };
  const probe = Object.entries(doors).map(([name, line]) => `(${line}) >/dev/null 2>&1 && echo ${name}`);
  for (const name of ["builder", "runner"])
    group.write(`submissions/${name}/probe.sh`, `${probe.join("\n")}\necho done\nexit 1\n`);
  const opened = () => ["builder", "runner"].map((name) => group.failure(name).output);
  return { ...group, doors: Object.keys(doors), opened, options: { env: { ...env, HOME: `${root}/home` } } };
}

const args = ["--stage", "ping"];

test("without the sandbox, every door that the probe tries is open, and the instructor is warned", async () => {
  const { grade, doors, opened, options } = await classOfProbes();
  const { stderr } = await grade([...args, "--no-sandbox", "--env", "GRADER_TOKEN"], options);
  expect(stderr).toContain("these 3 submissions can read each other");
  expect(opened()).toEqual(Array(2).fill([...doors, "done"]));
});

/** What docs/sandbox.md says that each kind leaves open. */
const leftOpen = { namespaces: [], users: ["network", "grader"] };

test.each(kinds)("with %s they are shut, even inside a folder that is exposed", async (kind) => {
  const { grade, opened, options, root, scores } = await classOfProbes(kind);
  await grade([...args, "--expose", root, "--jobs", "3"], options);
  expect(opened()).toEqual(Array(2).fill([...leftOpen[kind], "exposed", "done"]));
  expect(scores().ann).toBe(1);
});

test.runIf(isRoot)(
  "without Landlock, an open class is refused, and once it is closed as advised its doors are shut",
  async () => {
    const { grade, opened, options, root, has } = await classOfProbes("modes");
    const refused = await grade(args, options);
    expect({ exitCode: refused.exitCode, graded: has("out/ann") }).toEqual({ exitCode: 3, graded: false });
    await execa(refused.stderr.split("\n").at(-1)!, { shell: true, cwd: root });
    const { stderr } = await grade(args, options);
    expect(stderr).toContain("There is no Landlock here");
    expect(opened().map((doors) => doors.filter((door) => door !== "stages"))).toEqual(
      Array(2).fill([...leftOpen.users, "done"]),
    );
  },
);

test("--prepare-network opens the network to that step alone", async () => {
  const { grade, opened, options, scores } = await classOfProbes();
  const reaches = "[ ! -e probe.sh ] || sh probe.sh | tr '\\n' ' ' | grep -x 'network done '";
  await grade([...args, "--prepare", reaches, "--prepare-network"], options);
  expect(opened()).toEqual([["done"], ["done"]]);
  expect(scores().ann).toBe(1);
});

test("--prepare alone has every door shut", async () => {
  const { grade, opened, options, scores } = await classOfProbes();
  await grade([...args, "--prepare", "[ ! -e probe.sh ] || sh probe.sh"], options);
  expect(opened()).toEqual([["done"], ["done"]]);
  expect(scores().builder).toBe("errored");
});

test("--build-network opens the network to the build alone", async () => {
  const { grade, opened, options, scores } = await classOfProbes();
  await grade([...args, "--build-network", "--jobs", "3"], options);
  expect(opened()).toEqual([["network", "done"], ["done"]]);
  expect(scores().ann).toBe(1);
});

test("an ordinary user has the same sandbox", async () => {
  const { root, opened, options, scores } = await classOfProbes();
  // Copies, since the originals may be in root's home directory.
  const tools = folderWith({ "stages/none": "" });
  const prefix = path.join(program("bwrap"), "../..");
  const libraries = fs.readdirSync(`${prefix}/lib`).filter((name) => name.startsWith("libcap."));
  for (const file of ["bin/bwrap", ...libraries.map((name) => `lib/${name}`)])
    fs.cpSync(`${prefix}/${file}`, `${tools}/bwrap/${file}`, { dereference: true });
  const dependencies = dependenciesOf(packageRoot).map(({ place }) => place);
  for (const file of ["dist", "package.json", ...dependencies])
    fs.cpSync(`${packageRoot}/${file}`, `${tools}/${file}`, { recursive: true });
  fs.cpSync(process.execPath, `${tools}/bwrap/bin/node`);
  fs.chmodSync(tools, 0o755);

  const words = [
    `${tools}/dist/cli.js`,
    "grade",
    "submissions",
    "--out",
    "out",
    "--suite",
    "suite.yml",
    ...args,
    "--expose",
    root,
  ];
  const user = isRoot ? { uid: 54321, gid: 54321 } : {};
  await execa(`${tools}/bwrap/bin/node`, words, {
    cwd: root,
    env: { ...options.env, PATH: `${tools}/bwrap/bin:/usr/bin:/bin` },
    ...user,
  });
  expect(opened()).toEqual(Array(2).fill(["exposed", "done"]));
  expect(scores().ann).toBe(1);
});

test.each(kinds)(
  "with %s, a link shows the harness no more than the submission sees itself",
  async (kind) => {
    const { root, grade, failure } = isolatedClass(kind, { ann: {}, direct: {}, indirect: {} });
    const theirs = `${root}/submissions/ann/.codecrafters/compile.sh`;
    const targets = { direct: theirs, indirect: `/proc/${process.pid}/environ` };
    for (const [name, target] of Object.entries(targets)) {
      fs.rmSync(`${root}/submissions/${name}/.codecrafters/run.sh`);
      fs.symlinkSync(target, `${root}/submissions/${name}/.codecrafters/run.sh`);
    }
    await grade(args);
    expect([failure("direct").kind, failure("indirect").kind]).toEqual(["no-script", "no-script"]);
  },
);

test.each(kinds)("with %s, /tmp lasts from a build to its runs, and is nobody else's", async (kind) => {
  const place = `/tmp/codecrafters-build-${process.pid}`;
  const student = (name: string) => ({
    build: `mkdir ${place} && echo ${name} > ${place}/owner`,
    before: `grep -qx ${name} ${place}/owner || exit 1; ${kind === "namespaces" ? `echo spoilt > ${place}/owner` : ""}`,
  });
  const { grade, scores, tmp } = isolatedClass(kind, { ann: student("ann"), bo: student("bo") });
  await grade();
  expect(scores()).toEqual({ ann: 2, bo: 2 });
  expect(fs.existsSync(place.replace("/tmp", tmp))).toBe(false);
});

describe.each(kinds)("with %s, whoever breaks a limit", (kind) => {
  const seconds = markedSeconds();
  const hold = (megabytes: number) =>
    `node -e 'held = Buffer.alloc(${megabytes} * 2 ** 20, 1); setTimeout(() => {}, 60000)'`;
  const fill = (...folders: string[]) =>
    `${folders.map((folder) => `head -c 15M /dev/zero > ${folder}/big`).join("; ")}; sleep ${seconds}`;
  const { grade, scores, failure, read } = isolatedClass(kind, {
    reserve: { build: "truncate -s 2T sparse && rm sparse" },
    ann: { before: `setsid sleep ${seconds} &` },
    flood: { before: "yes flood | head -c 30M; exit 1" },
    forks: { before: `for i in $(seq 200); do sleep ${seconds} & done; wait` },
    crowd: { before: `for i in $(seq 70); do sleep ${seconds} & done; wait` },
    "memory-build": { build: hold(160) },
    "memory-split": { before: `${hold(80)} & ${hold(80)}` },
    "disk-build": { build: fill(".", "/tmp") },
    "disk-run": { before: fill(".", "/tmp") },
    "disk-home": { before: fill("$HOME", "/dev/shm") },
  });
  let exitCode;
  beforeAll(async () => {
    const limits = ["memory=150MB", "disk=25MB", "processes=60"].flatMap((limit) => ["--limit", limit]);
    exitCode = (await grade([...args, ...limits])).exitCode;
  });

  test("pays alone", () => {
    const { ann, reserve, ...others } = scores();
    expect({ exitCode, ann, reserve, others: new Set(Object.values(others)) }).toEqual({
      exitCode: 0,
      ann: 1,
      reserve: 1,
      others: new Set([0]),
    });
  });

  test.each([
    ["memory-build", "more than 150 MB of memory"],
    ["memory-split", "more than 150 MB of memory"],
    ["disk-build", "more than 25 MB of files"],
    ["disk-run", "more than 25 MB of files"],
    ["disk-home", "more than 25 MB of files"],
    ["crowd", "more than 60 processes"],
  ])("as %s is told: %s", (name, message) => {
    expect(failure(name).message).toContain(message);
  });

  test("by forking fast is told so by the kernel or by respcheck", () => {
    expect(JSON.stringify(failure("forks"))).toMatch(/fork|60 processes/i);
  });

  test("by a flood of output gets a small report", () => {
    expect(read("out/flood/report.json").length).toBeLessThan(10_000);
  });

  test("leaves nothing running", () => {
    expect(processesNaming(seconds)).toEqual([]);
  });
});

test.each(kinds)(
  "with %s, the kernel caps the processes, and one that had too many runs at the lowest priority from then on",
  async (kind) => {
    const crowd = 'child_process.exec("for i in $(seq 72); do sleep 60 & done; wait")';
    const server = `exec node -e 'net.createServer(() => ${crowd}).listen(process.argv[2])' -- "$@"`;
    const before = `nice; grep 'Max processes' /proc/self/limits | tr -s ' '; ${server}`;
    const { grade, report } = isolatedClass(kind, { ann: { before } });
    await grade(["--jobs", "1", "--limit", "processes=68", "--time-scale", "8"]);
    const [first, second] = report("ann").stages.map(({ cases }) => cases[0].failure.output);
    expect(first.slice(0, 2)).toEqual([`${os.getPriority()}`, "Max processes 100 100 processes"]);
    expect(second[0]).toBe("19");
  },
);

test.each(kinds)("with %s, a build that never ends is stopped", async (kind) => {
  const seconds = markedSeconds();
  const { grade, rows, failure } = isolatedClass(kind, { ann: { build: `sleep ${seconds}` } });
  await grade(["--limit", "build-time=0.3s"]);
  expect(rows()).toMatchObject([{ Score: "0", Flags: "the build ran out of time" }]);
  expect(failure("ann").message).toContain("did not end within 300 ms");
  expect(processesNaming(seconds)).toEqual([]);
});

test("at the time limit, the stages that had passed still count", async () => {
  const stages = ["PING: +PONG", "wait: 50s }, { PING: +PONG", "PING: +PONG"].map(
    (steps, index) => `  - { slug: s${index}, cases: [{ name: c, steps: [{ ${steps} }] }] }`,
  );
  const { grade, rows, report } = classOf(
    { ann: {} },
    { "suite.yml": `slug: slow\nstages:\n${stages.join("\n")}` },
  );
  await grade(["--limit", "time=6s", "--jobs", "1"]);
  expect(rows()).toMatchObject([{ Score: "1", Flags: "ran out of time" }]);
  expect(report("ann").stages).toMatchObject([
    { status: "passed" },
    { status: "failed", cases: [{ failure: { kind: "limit" } }] },
    { status: "skipped", reason: "the time limit was reached" },
  ]);
});

test("a server that never listens is given up on", async () => {
  const { run, report } = classOf({ ann: { before: "sleep 300" } });
  await run(["grade", "submissions", "--out", "out", "--time-scale", "0.02", "--jobs", "1"]);
  expect(report("ann").summary).toEqual({ passed: 0, failed: 1, skipped: 114, errored: 0 });
});

test("the sandbox is required", async () => {
  const { grade, has } = classOf({ ann: {} });
  const { exitCode, stderr } = await grade([], { env: { PATH: folderWith() } });
  expect({ exitCode, graded: has("out/ann") }).toEqual({ exitCode: 3, graded: false });
  expect(stderr).toMatch(/bubblewrap is not installed.*--isolation users.*--no-sandbox/s);
});

test.each([
  ["grade", "submissions", "--out", "out"],
  ["doctor", "submissions"],
  ["doctor", "submissions/ann"],
])("%s %s recognises AppArmor's refusal of a sandbox inside a sandbox", async (...words) => {
  // As on Ubuntu 25.04, where one sandbox works and its children have this profile.
  const bwrap = `#!/bin/sh
case "$*" in *attr/current) echo 'bwrap//&unpriv_bwrap (enforce)'; exit;; esac
echo 'bwrap: No permissions to create new namespace' >&2; exit 1`;
  const tools = folderWith({ bwrap });
  fs.chmodSync(`${tools}/bwrap`, 0o755);
  const { run } = classOf({ ann: { build: "false" } });
  const { stdout, stderr } = await run(words, { env: { PATH: `${tools}:${process.env.PATH}` } });
  expect(`${stdout}${stderr}`.replace(/\s+/g, " ")).toMatch(/apparmor_parser -R .*--isolation users/);
});
