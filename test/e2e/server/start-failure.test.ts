import { expect, test } from "vitest";
import { run } from "../../support/cli.js";
import { freePort } from "../../support/ports.js";
import { oneCase, runText, scripted } from "../../support/suites.js";

test("a server that lacks a module gets the cause, and no lesson", async () => {
  const { stdout } = await run([...scripted('require("not-installed")'), "--stage", "jm1"]);
  expect(stdout).toMatch(/error +Error: Cannot find module 'not-installed'/);
  expect(stdout).not.toMatch(/Next:|pointer/);
});

test("a server on the wrong port is told which one it has opened", async () => {
  const other = await freePort();
  const server = scripted(`net.createServer().listen(${other}, "127.0.0.1")`);
  const { failures } = await runText(oneCase("- PING: +PONG"), [...server, "--time-scale", "0.2"]);
  expect(failures[0]?.message).toContain(`It listens on port ${other}.`);
});
