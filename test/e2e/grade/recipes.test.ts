/** The files in examples/ci, and action.yml, each run as far as it can be without its platform. */
import fs from "node:fs";
import path from "node:path";
import { execa, type Options } from "execa";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { inContainer } from "../../../fixtures/languages/container.js";
import { studentFiles } from "../../../fixtures/student/files.js";
import { isInShard } from "../../../src/features/grade/shard.js";
import { packageRoot } from "../../../src/util/package-root.js";
import { cliPath, folderWith } from "../../support/cli.js";
import { program } from "../../support/programs.js";
import { classOf, markedSeconds, patiently, processesNaming } from "./class.js";
import { isRoot, keepClassesOutOfTmp } from "./sandbox/isolations.js";

keepClassesOutOfTmp();

const example = (name: string) => fs.readFileSync(path.join(packageRoot, "examples/ci", name), "utf8");
const actionText = fs.readFileSync(path.join(packageRoot, "action.yml"), "utf8");

/** Runs a script with a `respcheck` on its PATH, to whose `grade` it adds `narrowing`. */
function shell(words: string[], { cwd, env = {} }: Options, narrowing = "", wrapper: string[] = []) {
  const bin = folderWith();
  const script = `#!/bin/sh\n[ "$1" = grade ] && set -- "$@" ${narrowing}\nexec "${process.execPath}" "${cliPath}" "$@"\n`;
  fs.writeFileSync(`${bin}/respcheck`, script, { mode: 0o755 });
  const PATH = [bin, process.env.PATH, path.dirname(program("parallel"))].join(":");
  const [file, ...args] = [...wrapper, "bash", "-e", ...words];
  return execa(file, args, { cwd, env: { PATH, PARALLEL_HOME: bin, ...env } });
}

/** With a network of its own, since the course's port is fixed. */
const container = () => inContainer({ tmp: folderWith(), ownNetwork: true });

test("GNU parallel, with one shard killed and retried, gives the single run's gradebook", async () => {
  const seconds = markedSeconds();
  const gate = folderWith({ shut: "" });
  fs.chmodSync(gate, 0o755);
  const students = { ann: {}, bo: { knows: "PING" }, cy: { knows: "" }, di: { build: "false" }, ed: {} };
  const { root, grade, read, scores } = classOf(
    { ...students, zed: { build: `[ ! -e ${gate}/shut ] || sleep ${seconds}` } },
    { "roster.csv": "Name,Username\nZoë,zed\nAnn Lee,ann\nNo Body,nb\n" },
  );
  const args = ["--roster", "roster.csv", "--seed", seconds.slice(4), "--expose", gate, "--jobs", "1"];
  const recipe = shell(
    [`${packageRoot}/examples/ci/parallel.sh`, "submissions", "--suite", "suite.yml", ...args],
    { cwd: root },
  );

  await expect.poll(() => processesNaming(`sleep\0${seconds}`), patiently).toHaveLength(1);
  const index = [1, 2, 3, 4].find((index) => isInShard("zed", { index, count: 4 }));
  const shards = processesNaming(
    `${cliPath}\0grade\0submissions\0--suite\0suite.yml\0${args.join("\0")}\0--shard\0${index}/4`,
  );
  expect(shards).toHaveLength(1);
  fs.rmSync(`${gate}/shut`);
  process.kill(shards[0], "SIGKILL");
  await recipe;

  await grade([...args, "--jobs", "6"]);
  expect(scores("grades")).toEqual({
    Zoë: 2,
    "Ann Lee": 2,
    "No Body": "missing",
    bo: 1,
    cy: 0,
    di: 0,
    ed: 2,
  });
  expect(read("grades/grades.csv")).toBe(read("out/grades.csv"));
});

test.runIf(isRoot)(
  "the lines for Actions, GitLab and Kubernetes each grade the shard that they should",
  async () => {
    const files = { "roster.csv": "Name\nann\nbo\n", "scoring.yml": example("scoring.yml") };
    const { root: cwd, scores } = classOf({ ann: {}, bo: { knows: "" } }, files);
    const narrowing = "--stage ping-pong";
    const gitlab = parse(example("gitlab-ci.yml"));
    const [pod] = parse(example("kubernetes-job.yml")).spec.template.spec.containers;
    const { args } = parse(example("github-class.yml")).jobs.grade.steps[1].with;
    const action = parse(actionText).runs.steps.at(-1).run;
    await Promise.all([
      ...["0", "1"].map((JOB_COMPLETION_INDEX) =>
        shell(["-c", pod.args[0]], { cwd, env: { JOB_COMPLETION_INDEX } }, narrowing, container()),
      ),
      shell(
        ["-c", gitlab.grade.script.join("\n")],
        { cwd, env: { CI_NODE_INDEX: "3" } },
        narrowing,
        container(),
      ),
    ]);
    // Shards merge only if they were isolated alike.
    await shell(
      ["-c", `${action}\nmkdir -p shards; mv shard shards/4`],
      { cwd, env: { ARGS: args.replace(/\$\{\{.*?\}\}/, "4") } },
      `${narrowing} --isolation users`,
      container(),
    );
    await shell(["-c", gitlab.merge.script[0]], { cwd });
    expect(scores("grades")).toEqual({ ann: 1, bo: 0 });
  },
);

test("the action reads quotes in its arguments, and runs nothing in them", async () => {
  const script = `respcheck() { printf '[%s]' "$@"; }\n${parse(actionText).runs.steps.at(-1).run}`;
  const { stdout } = await shell(["-c", script], { env: { ARGS: 'run "my server" $(false) *;\n--strict' } });
  expect(stdout).toBe("[run][my server][$(false)][*;][--strict]");
});

test("actionlint accepts the workflows, and their use of the action", async () => {
  const workflows = ["github-class.yml", "github-student.yml"].map((name) => [
    `.github/workflows/${name}`,
    example(name).replaceAll("OWNER/respcheck@main", "./"),
  ]);
  const cwd = folderWith({ ...Object.fromEntries(workflows), "action.yml": actionText, ".git/HEAD": "" });
  const lint = () => execa(program("actionlint"), [], { cwd, reject: false });
  expect(await lint()).toMatchObject({ exitCode: 0, stdout: "" });
  fs.writeFileSync(`${cwd}/action.yml`, actionText.replace("  args:", "  other:"));
  expect((await lint()).stdout).toContain('input "args" is not defined');
});

test.runIf(isRoot)("the Gradescope autograder scores a submission that cannot reach its files", async () => {
  const build = 'if cat "$AUTOGRADER/source/scoring.yml" || touch "$AUTOGRADER/results/x"; then exit 1; fi';
  const cwd = folderWith({
    ...studentFiles("submission", { build, knows: "PING" }),
    "source/scoring.yml": example("scoring.yml"),
    "results/none": "",
  });
  fs.chmodSync(cwd, 0o755);
  await shell(
    ["-c", example("gradescope/run_autograder")],
    { cwd },
    `--stage ping-pong,echo --env AUTOGRADER=${cwd}`,
    container(),
  );
  const results = JSON.parse(fs.readFileSync(`${cwd}/results/results.json`, "utf8"));
  expect(results).toMatchObject({ score: 1, tests: [{ status: "passed" }, { status: "failed" }] });
});
