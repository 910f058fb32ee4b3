import { once } from "node:events";
import net from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it, vi } from "vitest";
import { folderWith } from "../../support/cli.js";
import { program } from "../../support/programs.js";
import { withRealServer } from "../../support/real-server.js";
import { cli, fixture } from "./support.js";

const fuzz = (...args: string[]) =>
  cli(["fuzz", "--reference", program("redis-7.0"), "--out", folderWith(), "--seed", "1", ...args]);

const urlOf = (port: number) => `redis://127.0.0.1:${port}`;

/** Does something to a Redis at a URL once the run is under way. */
const interrupted = (argsFor: (url: string) => string[], interrupt: (client) => Promise<unknown>) =>
  withRealServer("redis-7.0", {}, async (client) => {
    const running = fuzz(...argsFor(urlOf(client.options.port!)), "--seconds", "150");
    await vi.waitFor(
      async () => expect(await client.info("commandstats")).toMatch(/flushall:calls=\d\d/),
      100_000,
    );
    await interrupt(client);
    return running;
  });

/** To its clients this is a death, and its fixture can still end it. */
const goAway = (client) =>
  client.config("SET", "port", "0").then(() => client.call("CLIENT", "KILL", "TYPE", "normal"));
const forbidFlush = (client) => client.call("ACL", "SETUSER", "default", "-flushall");

const mute = `require("net").createServer((client) => client.on("error", () => {})).listen(process.argv[3], "127.0.0.1");`;

/** Holds back every pipeline, for less than counts as a hang. */
function slowProxy(port: number): net.Server {
  return net.createServer((client) => {
    const server = net.connect(port, "127.0.0.1").on("error", () => {});
    server.pipe(client.on("error", () => {}).on("close", () => server.destroy()));
    client.on("data", async (chunk) => {
      if (chunk.length > 300) await sleep(1000);
      server.write(chunk);
    });
  });
}

describe.concurrent("a fuzz run", () => {
  it("has no verdict if it compared too little", () =>
    withRealServer("redis-7.0", {}, async (client) => {
      const proxy = slowProxy(client.options.port!).listen(0, "127.0.0.1");
      await once(proxy, "listening");
      const url = urlOf((proxy.address() as net.AddressInfo).port);
      const { exitCode, stdout } = await fuzz("--url", url, "--seconds", "1");
      proxy.close();
      expect([exitCode, stdout]).toEqual([
        3,
        expect.stringMatching(/No verdict in \d+ compared.*\n.*at least 1000/),
      ]);
    }));

  it("fails a server that never answers, with one message", async () => {
    const { exitCode, stderr } = await fuzz(folderWith({ "mute.cjs": mute }), "--command", "node mute.cjs");
    expect([exitCode, stderr]).toEqual([1, expect.stringMatching(/^✗ [^✗]*does not even answer PING[^✗]*$/)]);
  });

  it("fails a server that dies at a URL, though the baseline lists that", async () => {
    const known = path.join(
      folderWith({ "known.yml": "version: 1\ndifferences: { crash: { any: } }\n" }),
      "known.yml",
    );
    const { exitCode, stdout } = await interrupted((url) => ["--url", url, "--baseline", known], goAway);
    expect([exitCode, stdout]).toEqual([1, expect.stringContaining("The server stopped answering")]);
  });

  it("fails a server at a URL that can no longer be emptied", async () => {
    const { exitCode, stderr } = await interrupted((url) => ["--url", url, "--commands", "get"], forbidFlush);
    expect([exitCode, stderr]).toEqual([1, expect.stringContaining("The server can no longer be emptied")]);
  });

  it.each([
    ["stopped answering", goAway],
    ["can no longer be emptied", forbidFlush],
  ])("does not blame the candidate if the reference %s", async (what, interrupt) => {
    const argsFor = (url) => [fixture("real/redis-7.0"), "--reference", url, "--commands", "get"];
    const { exitCode, stdout, stderr } = await interrupted(argsFor, interrupt);
    expect([exitCode, stderr]).toEqual([3, expect.stringContaining(`The reference server ${what}`)]);
    expect(stdout).not.toContain("✗");
  });

  it("leaves the users, settings and logs of a server at a URL as they were", () =>
    withRealServer("redis-7.0", {}, async (client) => {
      await client.call("ACL", "SETUSER", "alice", "on", ">secret", "+get");
      await client.call("AUTH", "alice", "wrong").catch(() => {});
      await client.config("SET", "slowlog-log-slower-than", "0");
      await client.config("SET", "slowlog-log-slower-than", "-1");
      const state = async () => ({
        users: await client.call("ACL", "LIST"),
        settings: await client.call("CONFIG", "GET", "*"),
        slowLog: await client.call("SLOWLOG", "GET"),
        refusals: ((await client.call("ACL", "LOG")) as unknown[]).length,
      });
      const before = await state();
      const { stdout } = await fuzz("--url", urlOf(client.options.port!), "--seconds", "1");
      expect(stdout).toContain("No findings");
      expect(await state()).toEqual(before);
      expect(before).toMatchObject({ refusals: 1, slowLog: [expect.anything()] });
    }));
});
