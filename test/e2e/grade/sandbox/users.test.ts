/** What only --isolation users has to see to. confinement.test.ts has what both kinds promise. */
import fs from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { markedSeconds, patiently, processesNaming } from "../class.js";
import { isolatedClass, isRoot, keepClassesOutOfTmp } from "./isolations.js";

keepClassesOutOfTmp();

const args = ["--stage", "ping"];

describe.runIf(isRoot)("with --isolation users", () => {
  describe.each(["users", "modes"] as const)("and %s", (kind) => {
    const seconds = markedSeconds();
    // It sheds all that ties it to its build.
    const hidden = `(ulimit -m 12345; exec setsid sleep ${seconds}) >/dev/null 2>&1 &`;
    const group = isolatedClass(kind, {
      "a-litterer": {
        build: `${hidden}\nmkdir -p /tmp/left/locked; chmod 0 /tmp/left/locked; touch /dev/shm/${seconds}`,
      },
      "b-next": {
        build: `! ls -d /tmp/left && ! ls /dev/shm/${seconds} && ! grep -a '^sleep.${seconds}' /proc/[0-9]*/cmdline`,
      },
      "c-identity": {
        build: "id -u; id -G; grep -E 'NoNewPrivs|CapEff' /proc/self/status | tr -d '\\t'; exit 1",
      },
      "d-debugger": {
        before:
          "kill -USR1 $PPID; sleep 0.5; ! grep -q :240D /proc/net/tcp && ! cat /proc/$PPID/environ || exit 1",
      },
      "e-killer": { before: "kill -KILL $PPID" },
    });
    let stderr;
    beforeAll(async () => {
      fs.chmodSync(group.root, 0o700);
      fs.writeFileSync(`${group.tmp}/mine`, "");
      stderr = (await group.grade(args)).stderr;
    });

    test("says first what is weaker", () => {
      expect(stderr).toMatch(/^Submissions take turns.* this machine's network/);
    });

    test("nothing of one submission reaches the next", () => {
      expect(group.scores()).toMatchObject({ "a-litterer": 1, "b-next": 1 });
    });

    test("nothing is left but what was there", () => {
      expect([fs.readdirSync(group.tmp), processesNaming(seconds)]).toEqual([["mine"], []]);
    });

    test("a submission has an id without an account, no other group and no way to privileges", () => {
      const [uid, groups, ...rest] = group.failure("c-identity").output;
      expect([groups, ...rest]).toEqual([uid, "CapEff:0000000000000000", "NoNewPrivs:1"]);
      expect(fs.readFileSync("/etc/passwd", "utf8")).not.toContain(`:${uid}:`);
    });

    test("it cannot look into its judge, and gets no score by ending it", () => {
      expect(group.scores()).toMatchObject({ "d-debugger": 1, "e-killer": "errored" });
    });
  });

  test("two graders take turns, so neither meets the other's build", async () => {
    const build = "mkdir /tmp/codecrafters-build && sleep 0.5";
    const { grade, scores } = isolatedClass("users", { ann: { build }, bo: { build } });
    await Promise.all([grade(args), grade([...args, "--out", "other"])]);
    expect([scores(), scores("other")]).toEqual(Array(2).fill({ ann: 1, bo: 1 }));
  });

  test("a grader that is killed leaves no process and no file", async () => {
    const seconds = markedSeconds();
    const { grade, tmp } = isolatedClass("users", {
      ann: { build: `touch /tmp/left; ulimit -m 1; setsid sleep ${seconds}` },
    });
    const seed = seconds.slice(4);
    const grading = grade([...args, "--seed", seed]);
    await expect.poll(() => processesNaming(`sleep\0${seconds}`), patiently).not.toEqual([]);
    for (const id of processesNaming(`--seed\0${seed}`).filter((each) => each !== grading.pid))
      process.kill(id, "SIGKILL");
    await grading;
    await expect.poll(() => [processesNaming(seconds), fs.readdirSync(tmp)], patiently).toEqual([[], []]);
  });

  test("a class that lies open in /tmp is refused", async () => {
    const { root, tmp, run } = isolatedClass("users", { ann: {} });
    fs.cpSync(`${root}/submissions`, `${tmp}/class`, { recursive: true });
    const { exitCode, stderr } = await run(["grade", "/tmp/class", "--out", "out", "--isolation", "users"]);
    expect([exitCode, stderr.split("\n").at(-1)]).toEqual([3, "  chmod o-rwx /tmp/class"]);
  });

  test("a build folder that is taken is named, and left alone", async () => {
    const { tmp, grade } = isolatedClass("users", { ann: {} });
    fs.mkdirSync(`${tmp}/codecrafters-build-redis-go`);
    const { exitCode, stderr } = await grade(args);
    expect([exitCode, fs.readdirSync(tmp)]).toEqual([3, ["codecrafters-build-redis-go"]]);
    expect(stderr).toContain("rm -r /tmp/codecrafters-build-redis-go");
  });

  test("is never chosen in silence: without it, the container is refused and told of it", async () => {
    const { run, has } = isolatedClass("users", { ann: {} });
    const { exitCode, stderr } = await run(["grade", "submissions", "--out", "out"]);
    expect([exitCode, has("out/ann")]).toEqual([3, false]);
    expect(stderr).toContain("use --isolation users");
  });
});
