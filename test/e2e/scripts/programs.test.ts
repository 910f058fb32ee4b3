import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { execa } from "execa";
import { describe, expect, it, onTestFinished } from "vitest";
import { withRealServer } from "../../support/real-server.js";

/** A machine with an empty cache, and only these shell scripts on PATH. */
function machineWith(scripts) {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), "programs-"));
  onTestFinished(() => fs.rmSync(home, { recursive: true }));
  for (const [name, body] of Object.entries(scripts)) {
    fs.writeFileSync(path.join(home, name), `#!/bin/sh\nPATH=/usr/bin:/bin\n${body}\n`, { mode: 0o755 });
  }
  const ask = (name) =>
    execa(process.execPath, ["--import", "tsx", "scripts/programs.ts", name], {
      env: { PATH: home, XDG_CACHE_HOME: home },
      reject: false,
    });
  return { home, ask };
}

const installer = `echo "$@" >>"$0.log"; sleep 1; mkdir -p "$5/bin"
printf '#!/bin/sh\\n' >"$5/bin/kvrocks"; chmod +x "$5/bin/kvrocks"`;

describe("finding a program", () => {
  it("takes the one on PATH only if its version fits", async () => {
    const { home, ask } = machineWith({ "redis-server": "echo Redis server v=7.0.15" });
    expect((await ask("redis-7.0")).stdout).toBe(`${home}/redis-server`);
    expect(await ask("redis-7.2")).toMatchObject({
      exitCode: 1,
      stderr: expect.stringMatching(/^redis-7.2 is missing.*install micromamba/),
    });
  });

  it("installs once for several callers", async () => {
    const { home, ask } = machineWith({ micromamba: installer });
    const answers = await Promise.all([ask("kvrocks"), ask("kvrocks"), ask("kvrocks")]);
    for (const { stdout } of answers) expect(stdout).toBe(`${home}/respcheck/kvrocks/bin/kvrocks`);
    expect(fs.readFileSync(`${home}/micromamba.log`, "utf8")).toMatch(
      /^create .* --override-channels -c conda-forge kvrocks\n$/,
    );
  });

  it("takes over a dead installer's lock, and leaves nothing of a failed install", async () => {
    const { home, ask } = machineWith({ conda: "echo no network; exit 1" });
    const ended = execa("true");
    await ended;
    fs.mkdirSync(`${home}/respcheck`);
    fs.symlinkSync(`${ended.pid}`, `${home}/respcheck/conda.lock`);
    expect((await ask("kvrocks")).stderr).toContain("no network");
    expect(fs.readdirSync(`${home}/respcheck`)).toEqual([]);
  });
});

describe("the spawn scripts of real servers", () => {
  it.each([
    ["redis-7.0", /redis_version:7\.0\..*configured_hz:100/s],
    ["redis-7.2", /redis_version:7\.2\..*configured_hz:100/s],
    ["redis-8", /redis_version:8\..*configured_hz:100/s],
    ["valkey", /valkey_version:.*configured_hz:100/s],
    ["kvrocks", /kvrocks_version:/],
  ])("start %s", async (name, info) => {
    expect(await withRealServer(name, {}, (client) => client.info("server"))).toMatch(info);
  });

  it("keep a sentinel's configuration file first", async () => {
    const options = { files: { "sentinel.conf": "" }, args: ["sentinel.conf", "--sentinel"] };
    expect(await withRealServer("redis-8", options, (client) => client.info())).toContain("mode:sentinel");
  });
});
