import { spawn } from "node:child_process";
import { expect, it, onTestFinished } from "vitest";
import { activityByPs } from "../../../src/sandbox/activity.js";
import { Output } from "../../../src/sandbox/output.js";
import { watchProgress } from "../../../src/server/progress.js";
import { ServerProcess } from "../../../src/server/server-process.js";

const patiently = { timeout: 30_000, interval: 50 };

it("gives up on an idle server without /proc, by asking ps", async () => {
  const server = new ServerProcess({ argv: ["sleep", "60"], cwd: "/", env: process.env }, 1);
  onTestFinished(() => server.kill());
  server.processFolders = () => [];
  await expect.poll(watchProgress(server, 100), patiently).toBe(true);
});

it("gives up on a silent server whose processes cannot be seen at all", async () => {
  const server: any = { processFolders: () => [], output: new Output() };
  await expect.poll(watchProgress(server, 100), patiently).toBe(true);
});

it("sees through ps that a group has a new process", async () => {
  const child = spawn("sh", ["-c", "read _; sleep 60 & wait"], { detached: true });
  onTestFinished(() => void process.kill(-child.pid!, "SIGKILL"));
  const count = () => activityByPs(child.pid!)?.state.split(",").length;
  expect(count()).toBe(1);
  child.stdin.write("\n");
  await expect.poll(count, patiently).toBe(2);
});
