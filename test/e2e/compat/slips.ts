/** Real Redis behind a proxy that rewrites a few requests, to show that a table sees one small mistake. */
import { once } from "node:events";
import net from "node:net";
import path from "node:path";
import Parser from "redis-parser";
import { run } from "../../support/cli.js";
import { withRealServer } from "../../support/real-server.js";

/** A stage, and a slip of Redis's: it takes the first request for the second. */
export type Slip = [stage: string, request: RegExp, takenFor: string];

function slipping(client: net.Socket, port: number, slips: Slip[]): void {
  const redis = net.connect(port, "127.0.0.1").setNoDelay();
  const pass = (words: string[]) =>
    redis.write(
      `*${words.length}\r\n${words.map((word) => `$${word.length}\r\n${word}\r\n`).join("")}`,
      "latin1",
    );
  const parser = new Parser({
    returnBuffers: true,
    returnError() {},
    returnReply(request: Buffer[]) {
      const words = request.map((word) => word.toString("latin1"));
      const line = words.join(" ");
      const slip = slips.find(([, request]) => request.test(line));
      pass(slip ? line.replace(slip[1], slip[2]).split(" ") : words);
    },
  });
  redis.on("error", () => client.destroy()).pipe(client.setNoDelay());
  client.on("data", (data) => parser.execute(data));
  client.on("error", () => {}).on("close", () => redis.destroy());
}

/** The files with a failure, by their paths from a folder of compat. */
export async function filesThatFail(folder: string, args: string[], stages: string[]) {
  const { failures } = await run([...args, "--suite", "compat", "--stage", [...new Set(stages)].join(",")]);
  return failures.map(({ file }) => path.relative(path.join("stages/compat", folder), file!));
}

export const filesThatCatch = (folder: string, slips: Slip[]) =>
  withRealServer("redis-8", {}, async ({ options }) => {
    const proxy = net.createServer((client) => slipping(client, options.port!, slips)).listen(0, "127.0.0.1");
    await once(proxy, "listening");
    const url = `redis://127.0.0.1:${(proxy.address() as net.AddressInfo).port}`;
    const stages = slips.map(([stage]) => stage);
    return filesThatFail(folder, ["--url", url], stages).finally(() => proxy.close());
  });
