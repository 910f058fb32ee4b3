import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Redis } from "ioredis";
import { freePort } from "./ports.js";

interface Options {
  args?: string[];
  /** Files to put in its working directory first. */
  files?: Record<string, Buffer | string>;
}

/** Runs `use` against a server of fixtures/real, started by its spawn script in an empty directory. */
export async function withRealServer<T>(
  name: string,
  { args = [], files = {} }: Options,
  use: (client: Redis, directory: string) => Promise<T>,
): Promise<T> {
  const root = path.resolve(import.meta.dirname, "../../fixtures/real", name);
  execFileSync("sh", [".codecrafters/compile.sh"], { cwd: root });
  const directory = fs.mkdtempSync(path.join(os.tmpdir(), "real-server-"));
  for (const [file, content] of Object.entries(files)) fs.writeFileSync(path.join(directory, file), content);

  const port = await freePort();
  const script = fs.readFileSync(path.join(root, ".codecrafters/run.sh"), "utf8");
  const server = spawn("sh", ["-c", script, `${root}/your_program.sh`, ...args, "--port", `${port}`], {
    cwd: directory,
  });
  let output = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (chunk) => (output += chunk));
  const closed = once(server, "close");
  const client = new Redis(port, "127.0.0.1", {
    retryStrategy: () => 10,
    maxRetriesPerRequest: null,
    maxLoadingRetryTime: 10,
    protocol: 2,
    enableReadyCheck: !args.includes("--rename-command"),
  }).on("error", () => {});
  try {
    const exited = closed.then(() => Promise.reject(new Error(`${name} exited:\n${output}`)));
    return await Promise.race([exited, client.ping().then(() => use(client, directory))]);
  } finally {
    client.disconnect();
    server.kill("SIGKILL");
    await closed;
    fs.rmSync(directory, { recursive: true });
  }
}
