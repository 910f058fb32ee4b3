import { test } from "vitest";
import { shellWord } from "../../../src/util/shell.js";
import { runCourse } from "./run-course.js";

const helpers = String.raw`
  const net = require("node:net");
  const flag = process.argv.indexOf("--port");
  const port = flag < 0 ? 6379 : Number(process.argv[flag + 1]);
  const bulk = (text) => "$" + text.length + "\r\n" + text + "\r\n";
  const command = (...words) => "*" + words.length + "\r\n" + words.map(bulk).join("");
  const listen = (use, host = "127.0.0.1") => net.createServer((client) => use(client.on("error", () => {}))).listen(port, host);
  const answer = (reply) => listen((client) => client.on("data", (data) => client.write(reply(data.toString()))));
  const handshake = [command("PING"), command("REPLCONF", "listening-port", "6380"), command("REPLCONF", "capa", "psync2"), command("PSYNC", "?", "-1")];
  const greet = (count) => {
    const master = net.connect(6379, "127.0.0.1");
    const left = handshake.slice(0, count);
    const next = () => (left.length > 0 ? master.write(left.shift()) : process.exit());
    master.on("connect", next).on("data", next);
  };
`;

const serverOf = (code: string) =>
  [process.execPath, "--eval", helpers + code, "--"].map(shellWord).join(" ");

// The least that each lesson allows, or a habit that solutions accepted by the hosted course have.
test.concurrent.for([
  ["init", "accepts once and exits", "listen(() => process.exit())"],
  ["init", "listens on IPv6 alone", "listen(() => {}, '::1')"],
  [
    "ping-pong",
    "replies without reading and exits",
    String.raw`listen((client) => client.write("+PONG\r\n", () => process.exit()))`,
  ],
  ["ping-pong-multiple", "answers each read", String.raw`answer(() => "+PONG\r\n")`],
  ["repl-info", "sends one line, with no end", "answer(() => bulk('role:master'))"],
  ["repl-info-replica", "never calls its master", "answer(() => bulk('role:slave'))"],
  [
    "repl-id",
    "ends lines with LF, and has an ID that is not hex",
    String.raw`answer(() => bulk("master_repl_offset:0\nrole:master\nmaster_replid:" + "Z".repeat(40)))`,
  ],
  ["repl-replica-ping", "serves no clients, and exits after PONG", "greet(1)"],
  ["repl-replica-replconf", "exits after the second OK", "greet(3)"],
  ["repl-replica-psync", "exits after FULLRESYNC", "greet(4)"],
  [
    "repl-replica-psync",
    "does not wait for replies",
    "net.connect(6379, '127.0.0.1').resume().write(handshake.join(''))",
  ],
  [
    "repl-master-replconf",
    "does not parse",
    String.raw`answer((text) => (text.includes("PING") ? "+PONG\r\n" : "+OK\r\n"))`,
  ],
  ["repl-wait-zero-replicas", "always answers 0", String.raw`answer(() => ":0\r\n")`],
  ["multi", "always answers OK", String.raw`answer(() => "+OK\r\n")`],
  ["exec-without-multi", "always refuses", String.raw`answer(() => "-ERR EXEC without MULTI\r\n")`],
  ["watch", "always answers OK", String.raw`answer(() => "+OK\r\n")`],
  ["rpush", "always answers 1", String.raw`answer(() => ":1\r\n")`],
  ["zadd", "always answers 1", String.raw`answer(() => ":1\r\n")`],
  ["geoadd", "always answers 1", String.raw`answer(() => ":1\r\n")`],
  ["acl-getuser", "lists no flags", String.raw`answer(() => "*2\r\n" + bulk("flags") + "*0\r\n")`],
  [
    "acl-nopass",
    "lists no passwords",
    String.raw`answer(() => "*2\r\n" + bulk("flags") + command("nopass"))`,
  ],
] as const)("%s passes a server that %s", async ([stage, , code], { expect }) => {
  const { exitCode, output } = await runCourse(["--stage", stage, "--seed", "1"], serverOf(code));

  expect(exitCode, output).toBe(0);
});

// The least that the hosted tester needs. Each knows only the tester's own conversation.
test.concurrent.for([
  [
    "ping-pong-multiple",
    "exits after three PINGs",
    String.raw`let left = 3; answer(() => (left-- > 0 ? "+PONG\r\n" : process.exit()))`,
  ],
  ["echo", "echoes every command", String.raw`answer((text) => bulk(text.split("\r\n")[4] ?? ""))`],
  [
    "repl-id",
    "runs its keys together, and sends a line end too many",
    String.raw`answer(() => bulk("master_replid:1master_repl_offset:0") + "\r\n")`,
  ],
  [
    "watch-inside-multi",
    "crashes at a WATCH before MULTI",
    String.raw`let open = false;
    answer((text) => {
      if (text.includes("MULTI")) open = true;
      if (!open) throw new Error("no transaction");
      return text.includes("MULTI") ? "+OK\r\n" : "-ERR WATCH inside MULTI is not allowed\r\n";
    })`,
  ],
] as const)("%s passes by the hosted checks alone a server that %s", async ([stage, , code], { expect }) => {
  const args = ["--stage", stage, "--seed", "1", "--checks", "hosted"];
  const { exitCode, output, report } = await runCourse(args, serverOf(code));

  expect(exitCode, output).toBe(0);
  expect(report.lessonSummary?.failed, output).toBe(1);
});
