import { spawn } from "node:child_process";
import { once } from "node:events";
import net from "node:net";
import os from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { program } from "../scripts/programs.js";

export const redisFile = program("redis-7.2");

export const connect = (port: number): Promise<net.Socket | undefined> =>
  new Promise((resolve) => {
    const socket = net.connect({ port, host: "127.0.0.1", noDelay: true }, () => resolve(socket));
    socket.on("error", () => resolve(undefined));
  });

/** Starts Redis with nothing of respcheck around it, hands over the first connection, and kills it. */
export async function withBareServer(
  port: number,
  args: string[],
  use: (socket: net.Socket) => Promise<unknown>,
  file = redisFile,
): Promise<void> {
  const server = spawn(file, ["--port", `${port}`, "--save", "", ...args], {
    cwd: os.tmpdir(),
    stdio: "ignore",
  });
  const exited = once(server, "exit");
  try {
    let socket = await connect(port);
    for (; !socket && server.exitCode === null; socket = await connect(port)) await sleep(1);
    if (!socket) throw new Error("Redis did not start.");
    await use(socket);
    socket.destroy();
  } finally {
    server.kill("SIGKILL");
    await exited;
  }
}
