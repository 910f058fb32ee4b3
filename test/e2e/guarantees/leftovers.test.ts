/** Nothing is left running, and the folder for temporary files decides no verdict. */
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it, vi } from "vitest";
import { cliPath, folderWith, respcheck, run } from "../../support/cli.js";
import { inOwnNetwork, isolationModes } from "../../support/processes.js";
import { program } from "../../support/programs.js";
import { oneCase } from "../../support/suites.js";

const patience = { timeout: 30_000, interval: 50 };
const fileWith = (text) => `${folderWith({ "suite.yml": text })}/suite.yml`;

/** Redis overwrites its command line and environment, so a test gives it a name of its own to find it by. */
function namedRedis() {
  const name = `r${Math.random().toString(36).slice(2, 12)}`;
  const file = `${folderWith()}/${name}`;
  fs.symlinkSync(program("redis-7.2"), file);
  const isRunning = (id) => {
    try {
      return new RegExp(`\\(${name}\\) [^Z]`).test(fs.readFileSync(`/proc/${id}/stat`, "utf8"));
    } catch {
      return false;
    }
  };
  return { file, running: () => fs.readdirSync("/proc").filter(isRunning) };
}

describe.each(Object.entries(isolationModes))("in mode %s", (_, environment) => {
  it("a server that daemonizes fails, and is ended", async () => {
    const { file, running } = namedRedis();
    const args = [
      "--command",
      `${file} --daemonize yes --pidfile pid`,
      "--suite",
      fileWith(oneCase("- wait: 200ms\n- PING: +PONG")),
    ];
    const { exitCode } = await run(args, { cwd: folderWith(), env: environment() });
    expect([exitCode, running()]).toEqual([1, []]);
  });

  it.each([
    ["run", () => ["run", "--suite", "compat"], 0],
    [
      "run, while it starts many servers",
      () => [
        "run",
        "--suite",
        fileWith(oneCase("- PING: +PONG", `each: { n: [${[...Array(500).keys()]}] }`)),
      ],
      70,
    ],
    ["fuzz", () => ["fuzz", "--reference", program("redis-7.2"), "--out", folderWith()], 20],
  ])("SIGKILL of %s leaves no daemon and no file", async (_, argsOf, delayMs) => {
    const { file, running } = namedRedis();
    const TMPDIR = folderWith();
    const command = `${file} --daemonize yes --pidfile pid --port 0 --unixsocket socket; exec ${file}`;
    const child = respcheck([...argsOf(), "--command", command], {
      cwd: folderWith(),
      env: { ...environment(), TMPDIR },
    });
    await vi.waitFor(() => expect(running().length).toBeGreaterThan(1), patience);
    await sleep(delayMs);
    child.kill("SIGKILL");
    await vi.waitFor(() => expect([running(), fs.readdirSync(TMPDIR)]).toEqual([[], []]), patience);
  });
});

it.each(["café", "two words, a: colon & 'quotes'"])(
  "real Redis passes with a TMPDIR named %j",
  async (name) => {
    const TMPDIR = `${folderWith({ [`${name}/keep`]: "" })}/${name}`;
    const { failures } = await run(
      ["--command", program("redis-7.2"), "--extension", "persistence-rdb,persistence-aof", "--strict"],
      { cwd: folderWith(), env: { TMPDIR } },
    );
    expect(failures).toEqual([]);
  },
);

const fill = "cat /dev/zero > $TMPDIR/filler 2>/dev/null";

it.each([
  ["at the start", `${fill}; respcheck --command false`],
  ["during a case", `respcheck --command '${fill} || false'`],
])("a TMPDIR that is full %s is an error of the machine", async (_, line) => {
  const TMPDIR = folderWith();
  const SCRIPT = line.replace("respcheck", `node ${cliPath} run --no-sandbox --stage init`);
  const onSmallDisk = `${program("bwrap")} --dev-bind / / --size 40000000 --tmpfs ${TMPDIR} sh -c "$SCRIPT"`;
  const { exitCode, stderr } = await inOwnNetwork(onSmallDisk, {
    cwd: folderWith(),
    env: { SCRIPT, TMPDIR },
  });
  expect([exitCode, stderr]).toEqual([
    3,
    expect.stringMatching(/^✗ The folder for temporary files, .* is full/),
  ]);
});
