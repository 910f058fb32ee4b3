import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { cliPath, folderWith, respcheck } from "../../support/cli.js";
import { inOwnNetwork } from "../../support/processes.js";
import { program } from "../../support/programs.js";
import { oneCase, runText, scripted } from "../../support/suites.js";

const ping = oneCase("- PING: +PONG");
const startRedis = () => `exec ${program("redis-7.2")} --save '' "$@"\n`;
const runProject = (files, text = ping) => runText(text, [folderWith(files)]);

describe("a project passes", () => {
  it.each(["your_program.sh", "spawn_redis_server.sh", ".codecrafters/run.sh"])(
    "with only %s, without its run bit and with CRLF line ends",
    async (name) => {
      const { exitCode } = await runProject({
        [name]: `#!/bin/sh\nset -e\n${startRedis()}`.replaceAll("\n", "\r\n"),
      });
      expect(exitCode).toBe(0);
    },
  );

  it("with run.sh standing in the root, after one build, and your_program.sh unused", async () => {
    const folder = folderWith({
      ".codecrafters/compile.sh": "echo built >> builds; cp source built.sh",
      ".codecrafters/run.sh": '#!/usr/bin/env bash\n. "$(dirname "$0")/built.sh"',
      "your_program.sh": "exit 1",
      source: startRedis(),
    });
    const { cases } = await runText(oneCase("- ECHO $n: $n", "each: { n: [a, b, c] }"), [folder]);
    expect(cases.map(({ status }) => status)).toEqual(["passed", "passed", "passed"]);
    expect(fs.readFileSync(`${folder}/builds`, "utf8")).toBe("built\n");
  });

  it("with a script that builds at every launch, which builds only once", async () => {
    const log = `/var/tmp/builds-${process.pid}`;
    const script = `[ -e out ] || { sleep 1; echo built >> ${log}; touch out; }\n${startRedis()}`;
    const { exitCode } = await runProject(
      { "your_program.sh": script },
      oneCase("- ECHO $n: $n", "each: { n: [a, b, c] }"),
    );
    const builds = fs.readFileSync(log, "utf8");
    fs.rmSync(log);
    expect([exitCode, builds]).toEqual([0, "built\n"]);
  });

  it("with a silent build at launch that takes many times the limit for a start", async () => {
    const compiler =
      "const kept = []; for (const end = Date.now() + 6000; Date.now() < end; ) if (kept.length * 200 < 6000 - (end - Date.now())) kept.push(Buffer.alloc(2 ** 20, 1));";
    const script = `[ -e out ] || { ${process.execPath} -e '${compiler}'; touch out; }\n${startRedis()}`;
    const project = folderWith({ "your_program.sh": script });
    expect((await runText(ping, [project, "--time-scale", "0.1"])).exitCode).toBe(0);
  });

  it("that listens on IPv6 alone", async () => {
    expect((await runText(ping, scripted('serve((s) => s.write("+PONG\\r\\n"), "::1")'))).exitCode).toBe(0);
  });
});

describe("a server that cannot be graded is named at once", () => {
  it.each([
    [{}, "no-script", 1, /no script that starts/, ""],
    [
      { ".codecrafters/run.sh": "", ".codecrafters/compile.sh": "echo main.c: oops >&2; exit 2" },
      "build-failed",
      1,
      /compile\.sh exited with code 2/,
      "main.c: oops",
    ],
    [
      { "your_program.sh": "echo bye; exit 3" },
      "exited-early",
      1,
      /exited with code 3 before it listened/,
      "bye",
    ],
    [{ "your_program.sh": "./missing" }, "exited-early", 1, /code 127/, "not found"],
    [
      { "your_program.sh": "pyhton3 main.py" },
      "exited-early",
      1,
      /code 127/,
      "Check how the script spells it",
    ],
    [
      { "your_program.sh": "python3.99 main.py" },
      "toolchain-missing",
      3,
      /python3.99 is needed/,
      "not found",
    ],
    [{ "your_program.sh": "#!/opt/none/bash" }, "toolchain-missing", 3, /none\/bash is needed/, ""],
    [{ "your_program.sh": "python3 -c 'import sokcet'" }, "exited-early", 1, /code 1 /, "sokcet"],
    [
      { "your_program.sh": "echo 'sh: 1: go: not found'; exit 127" },
      "exited-early",
      1,
      /code 127/,
      "not found",
    ],
    [
      { ".codecrafters/run.sh": "", ".codecrafters/compile.sh": "test -f $VCPKG_ROOT/scripts/vcpkg.cmake" },
      "toolchain-missing",
      3,
      /need \$VCPKG_ROOT/,
      "set VCPKG_ROOT",
    ],
    [
      { "your_program.sh": "node -r left-out", "package.json": '{ "dependencies": { "left-out": "1" } }' },
      "toolchain-missing",
      3,
      /npm packages that are not installed/,
      "Run this in the project: npm install",
    ],
  ])("%j", async (files, kind, code, message, output) => {
    const { exitCode, failures, stdout } = await runProject(files);
    expect(failures).toMatchObject([{ kind, message: expect.stringMatching(message) }]);
    expect(stdout).toContain(output);
    expect(exitCode).toBe(code);
  });

  it("when it crashes, with what Python printed without flushing", async () => {
    const source = `import socket, sys, os
client, _ = socket.create_server(("127.0.0.1", int(sys.argv[2]))).accept()
print("got", client.recv(9))
os.abort()`;
    const { failures } = await runText(ping, [
      folderWith({ "main.py": source }),
      "--command",
      "env -u PYTHONDONTWRITEBYTECODE python3 main.py",
    ]);
    expect(failures).toMatchObject([
      {
        kind: "crashed",
        message: "Your server was killed by SIGABRT in the middle of the case.",
        output: [expect.stringMatching(/^got/)],
      },
    ]);
  });

  it("when it never listens", async () => {
    const { failures } = await runText(ping, ["--command", "sleep 100 #", "--time-scale", "0.02"]);
    expect(failures).toMatchObject([{ kind: "not-listening" }]);
  });

  // At this scale a build may take a minute.
  it.each([
    ["idles", "sleep 1000"],
    ["spins", "while :; do :; done"],
    ["repeats itself", "while :; do echo waiting; sleep 1; done"],
    ["floods its output", "seq 1000000000000"],
  ])("when a script that may be building %s", async (_, script) => {
    const project = folderWith({ "your_program.sh": script });
    const { failures } = await runText(ping, [project, "--time-scale", "0.1"], { timeout: 55_000 });
    expect(failures).toMatchObject([{ kind: "not-listening" }]);
  });

  it("when the directory is missing", async () => {
    expect(await respcheck(["run", "no/such"])).toMatchObject({
      exitCode: 2,
      stderr: "✗ There is no directory no/such.",
    });
  });
});

describe("while a stranger serves port 6379", () => {
  const besideRedis = (args) =>
    inOwnNetwork(
      `${program("redis-7.2")} --save '' >/dev/null & until ${program("redis-cli")} ping >/dev/null 2>&1; do sleep 0.02; done
      node ${cliPath} run --stage ping-pong ${args}; code=$?; kill -9 $!; exit $code`,
      { cwd: folderWith() },
    );

  it("a run without the sandbox refuses to grade it", async () => {
    expect(await besideRedis("--no-sandbox --command 'sleep 9 #'")).toMatchObject({
      exitCode: 3,
      stdout: expect.stringContaining("Port 6379 is taken by another program"),
    });
  });

  it("a run with the sandbox grades the candidate", async () => {
    expect((await besideRedis(`--command ${program("redis-7.2")}`)).exitCode).toBe(0);
    expect((await besideRedis("--command 'sleep 9 #' --time-scale 0.02")).exitCode).toBe(1);
  });
});
