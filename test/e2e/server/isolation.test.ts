import fs from "node:fs";
import path from "node:path";
import { execa } from "execa";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { cliPath, folderWith, respcheck } from "../../support/cli.js";
import { inOwnNetwork, isolationModes, processesMarked } from "../../support/processes.js";
import { program } from "../../support/programs.js";
import { oneCase, runText, scripted } from "../../support/suites.js";

const threeTimes = "each: { n: [1, 2, 3] }";
const waitLong = { timeout: 30_000, interval: 50 };

describe.each(Object.entries(isolationModes))("in mode %s", (mode, environment) => {
  it("no case sees what another wrote, and the folder is left as it was", async () => {
    const files =
      mode === "none" ? ["state", "data/state"] : ["state", "data/state", `/tmp/state-${process.pid}`];
    const args = scripted(`const files = ${JSON.stringify(files)};
      const found = [...files, "dump.rdb"].filter(fs.existsSync).length;
      for (const file of files) fs.writeFileSync(file, "");
      serve((socket) => socket.write(":" + found + "\\r\\n"));`);
    fs.mkdirSync(`${args[0]}/data`);
    fs.writeFileSync(`${args[0]}/dump.rdb`, "old");
    const { exitCode, stdout } = await runText(oneCase("- FOUND: 0", threeTimes), [...args, "--jobs", "1"], {
      env: environment(),
    });
    expect(exitCode, stdout).toBe(0);
    expect(fs.readdirSync(args[0]!, { recursive: true }).sort()).toEqual(["data", "dump.rdb", "server.cjs"]);
    expect(stdout.includes("No sandbox, as namespaces are refused")).toBe(mode === "none");
  });

  it("each case finds what the build put under /tmp", async () => {
    const built = `${folderWith()}/server`;
    const folder = folderWith({
      ".codecrafters/compile.sh": `ln -s ${program("redis-7.2")} ${built}`,
      ".codecrafters/run.sh": `exec ${built} "$@"`,
    });
    const { exitCode, stdout } = await runText(oneCase("- PING: +PONG", threeTimes), [folder], {
      env: environment(),
    });
    expect(exitCode, stdout).toBe(0);
  });

  it("a restart finds what the server wrote to its working directory", async () => {
    const folder = folderWith();
    const steps = "- GET k: null\n- SET k v: +OK\n- stop: server\n- restart: server\n- GET k: v";
    const args = [folder, "--command", program("redis-7.2")];
    const { exitCode, stdout } = await runText(oneCase(steps, threeTimes), args, { env: environment() });
    expect([exitCode, fs.readdirSync(folder)], stdout).toEqual([0, []]);
  });

  it("a run from / leaves nothing there", async () => {
    const name = `test-${process.pid}.rdb`;
    onTestFinished(() => fs.rmSync(`/${name}`, { force: true }));
    const steps = "- GET k: null\n- SET k v: +OK\n- SAVE: +OK\n- restart: server\n- GET k: v";
    const args = ["/", "--command", `${program("redis-7.2")} --dbfilename ${name}`];
    const { exitCode, stdout } = await runText(oneCase(steps, threeTimes), args, { env: environment() });
    expect([exitCode, fs.existsSync(`/${name}`)], stdout).toEqual([0, false]);
  });

  it("a volume that is mounted in the project or under /tmp is there", async () => {
    const [project, elsewhere] = [folderWith({ "a volume/.keep": "" }), folderWith()];
    fs.writeFileSync(`${project}/your_program.sh`, 'exec "./a volume/server" "$@"');
    fs.writeFileSync(`${project}/suite.yml`, oneCase("- PING: +PONG\n- restart: server\n- PING: +PONG"));
    const script = `
      mount -t tmpfs none "a volume" && mount -t tmpfs none ${elsewhere} &&
      ln -s ${program("redis-7.2")} ${elsewhere}/server && ln -s ${elsewhere}/server "a volume/server" &&
      node ${cliPath} run --suite suite.yml`;
    const options = { cwd: project, env: environment(), reject: false, all: true };
    const { exitCode, all } = await execa(
      "unshare",
      ["--map-root-user", "--mount", "sh", "-c", script],
      options,
    );
    expect(exitCode, all).toBe(0);
  });

  it.each([
    ["+PONG", 0],
    ["+WRONG", 1],
  ])("a single case that gets %s starts its server once", async (reply, expected) => {
    // Not under /tmp, whose writes are thrown away.
    const log = path.join(fs.mkdtempSync("/var/tmp/test-"), "starts");
    onTestFinished(() => fs.rmSync(path.dirname(log), { recursive: true }));
    const args = scripted(`fs.appendFileSync("${log}", "start\\n");
      fs.writeFileSync("state", "");
      serve((socket) => socket.write("${reply}\\r\\n"));`);
    const { exitCode, stdout } = await runText(oneCase("- PING: +PONG"), args, { env: environment() });
    expect([exitCode, fs.readFileSync(log, "utf8")], stdout).toEqual([expected, "start\n"]);
    expect(fs.readdirSync(args[0]!)).toEqual(["server.cjs"]);
    expect(stdout.includes("No sandbox, as namespaces are refused")).toBe(mode === "none");
  });

  const stubborn = (daemon) => `process.on("SIGTERM", () => {});
    require("child_process").spawn("sleep", ["1000"], { detached: ${daemon}, stdio: "ignore" });
    serve((socket) => socket.write("+PONG\\r\\n"));`;

  it("nothing outlives a run, even a daemon of a server that ignores SIGTERM", async () => {
    const TMPDIR = folderWith();
    const { exitCode } = await runText(oneCase("- PING: +PONG", threeTimes), scripted(stubborn(true)), {
      env: { ...environment(), TMPDIR },
    });
    expect([exitCode, fs.readdirSync(TMPDIR)]).toEqual([0, []]);
    await vi.waitFor(() => expect(processesMarked(TMPDIR)).toEqual([]), waitLong);
  });

  it.each(["SIGINT", "SIGKILL"] as const)("nothing outlives %s", async (signal) => {
    const TMPDIR = folderWith();
    const suite = path.join(
      folderWith({ "suite.yml": oneCase("- PING: +PONG\n- wait: 100s", threeTimes) }),
      "suite.yml",
    );
    const running = respcheck(["run", ...scripted(stubborn(false)), "--suite", suite], {
      env: { ...environment(), TMPDIR },
    });
    const sleepers = () =>
      processesMarked("sleep\x001000").filter((id) => processesMarked(TMPDIR).includes(id));
    await vi.waitFor(() => expect(sleepers()).toHaveLength(3), waitLong);
    running.kill(signal);
    expect((await running).exitCode).toBe(signal === "SIGINT" ? 130 : undefined);
    await vi.waitFor(
      () => expect([processesMarked(TMPDIR), fs.readdirSync(TMPDIR)]).toEqual([[], []]),
      waitLong,
    );
  });

  it("two runs at once both pass", async () => {
    const one = `node ${cliPath} run --command ${program("redis-7.2")} --extension base`;
    const { exitCode, stdout } = await inOwnNetwork(`${one} & ${one} && wait $!`, {
      cwd: folderWith(),
      env: environment(),
    });
    expect(exitCode, String(stdout)).toBe(0);
  });
});
