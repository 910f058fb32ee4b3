import path from "node:path";
import { readSuite } from "../../src/suite/read.js";
import { folderWith, run } from "./cli.js";

/** Loads suite.yml from these files, without the course behind it. */
export const loadFiles = (files: Record<string, string | Buffer>) =>
  readSuite("suite.yml", folderWith(files), () => []);

/** The text of a stage file with one case. Lines are steps unless they start with a key of the case. */
export const oneCase = (steps: string, caseKeys = ""): string =>
  `cases:\n  - name: a case\n${caseKeys.replace(/^(?=.)/gm, "    ")}\n    steps:\n${steps.replace(/^/gm, "      ")}\n`;

export const loadCase = (steps: string, caseKeys = "") =>
  loadFiles({ "suite.yml": oneCase(steps, caseKeys) }).stages[0]!.cases[0]!;

export const realRedis = "fixtures/real/redis-7.2";

/** Runs the text of a suite or stage file, by default on real Redis. */
export const runText = (text: string, args: string[] = [realRedis], options = {}) =>
  run([...args, "--suite", path.join(folderWith({ "suite.yml": text }), "suite.yml")], options);

/** The arguments that make a candidate of a few lines of JavaScript. They see `port`, `net`, `fs` and `serve`. */
export function scripted(code: string): string[] {
  const prelude = `
    const net = require("net"), fs = require("fs");
    const at = process.argv.indexOf("--port"), port = at < 0 ? 6379 : Number(process.argv[at + 1]);
    const serve = (onData, host = "127.0.0.1") =>
      net.createServer((socket) => socket.setNoDelay().on("error", () => {}).on("data", (data) => onData(socket, String(data))))
        .listen(port, host);`;
  const folder = folderWith({ "server.cjs": `${prelude}\n${code}` });
  return [folder, "--command", `env -u NODE_EXTRA_CA_CERTS ${process.execPath} server.cjs`];
}
