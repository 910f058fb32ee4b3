import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { cliPath, folderWith, respcheck } from "../../support/cli.js";
import { inOwnNetwork } from "../../support/processes.js";
import { program } from "../../support/programs.js";
import { oneCase, realRedis, runText, scripted } from "../../support/suites.js";

const ping = oneCase("- PING: +PONG");

/** A server that answers with `head`, and then with `body` for as long as anyone reads. */
const endless = (head: string, body: string) => `serve((socket) => {
  const chunk = ${JSON.stringify(body)}.repeat(16384);
  const pour = () => { while (socket.write(chunk)); };
  socket.on("drain", pour).write(${JSON.stringify(head)});
  pour();
});`;

const answering = (bytes: string) => `serve((socket) => socket.write(${JSON.stringify(bytes)}, "latin1"));`;

describe("a server fails with the cause named, if it sends", () => {
  it.each([
    ["an endless line", endless("+", "x"), /longer than the limit of 65536 bytes/],
    ["endless replies", endless("", "+PONG\r\n"), /nobody asked for/],
    ["endless nesting", endless("", "*1\r\n"), /nested deeper than the limit of 128/],
    ["endless attributes", endless("", "|0\r\n"), /more than the limit of 250000 items/],
    ["an array too large in all", endless("*200000\r\n", `+${"x".repeat(200)}\r\n`), /larger than the limit/],
    ["an absurd length", answering("$99999999999999999999\r\n"), /larger than the limit of 16777216 bytes/],
    ["an absurd count", answering("*4294967296\r\n"), /more than the limit of 250000 items/],
    ["a negative length", answering("$-7\r\n"), /a length should follow "\$", not "-7"/],
    ["garbage", answering("\x00\xff\x1b[2J"), /must start with a type byte/],
    [
      "a trickle that never ends",
      'serve((socket) => { socket.write("$9999\\r\\n"); setInterval(() => socket.write("x"), 20); });',
      /Only part of the reply to PING came within 2 s/,
    ],
    ["a reset", "serve((socket) => socket.resetAndDestroy());", /The connection was reset before the reply/],
  ])("%s", async (_, code, message) => {
    const { exitCode, failures, stdout } = await runText(ping, scripted(code));
    expect(failures.map((failure) => failure.message).join("\n")).toMatch(message);
    expect([exitCode, stdout.includes("\x1b")]).toEqual([1, false]);
  });

  it("more than a case may hold, over several connections", async () => {
    const waiting = "- { expect: +PONG, on: c$n, within: 20s, each: { n: [1, 2, 3] } }";
    const steps = `- { send: PING, on: c$n, each: { n: [1, 2, 3] } }\n- parallel:\n  ${waiting}`;
    const code = 'serve((socket) => socket.write("$16000000\\r\\n" + "x".repeat(15e6)));';
    const { failures } = await runText(oneCase(steps), scripted(code));
    expect(failures).toMatchObject([{ kind: "limit", message: expect.stringMatching(/32 MB of unread/) }]);
  });

  it("a text that would keep a pattern backtracking", async () => {
    const { failures } = await runText(
      oneCase('- GET k: { matches: "^(a+)+$$" }'),
      scripted(answering(`$51\r\n${"a".repeat(50)}!\r\n`)),
    );
    expect(failures).toMatchObject([{ kind: "limit", message: expect.stringMatching(/too long to match/) }]);
  });
});

it("passes large replies in cases that run side by side", async () => {
  const steps = "- SETRANGE k 4999999 x: 5000000\n- GET k: { any: bulk }";
  const { report } = await runText(oneCase(steps, "each: { n: [1, 2, 3] }"), [realRedis, "--jobs", "3"]);
  expect(report.stages[0]!.cases.map(({ status }) => status)).toEqual(["passed", "passed", "passed"]);
});

it("keeps the end of a flood of output, as text that commands no terminal or CI runner", async () => {
  const last = ["\x1b]0;title\x07\x1b[31mred\x08", "::error::forged", "##[group]forged"];
  const code = `serve((socket) => {
    for (let count = 0; count < 200; count++) fs.writeSync(1, "noise\\n".repeat(10000));
    fs.writeSync(1, ${JSON.stringify(`${last.join("\n")}\n`)});
    socket.write("+PANG\\r\\n");
  }); process.stdout._handle.setBlocking(true);`;
  const { failures, stdout } = await runText(ping, [...scripted(code), "--time-scale", "5"]);
  expect(failures[0]!.output!.slice(-3)).toEqual(["red\\x08", "\\x3a:error::forged", "##\\x5bgroup]forged"]);
  expect(stdout.length).toBeLessThan(5000);
});

describe("the machine", () => {
  const oneStage = ["run", realRedis, "--stage", "ping-pong"];

  it("refuses a report's path before any server starts", async () => {
    const [folder, ...command] = scripted('fs.writeFileSync(process.env.MARK, "")');
    const [report, MARK] = [`${folder}/server.cjs/report.json`, `${folderWith()}/started`];
    const args = ["run", folder!, ...command, "--no-sandbox", "--report", `json=${report}`];
    const { exitCode, stderr } = await respcheck(args, { env: { MARK } });
    expect([exitCode, fs.existsSync(MARK)]).toEqual([2, false]);
    expect(stderr).toMatch(/Cannot write .*report.json: part of its path is not a directory/);
  });

  it("keeps the earlier report when the disk is full", async () => {
    const disk = folderWith();
    const script = `echo earlier > ${disk}/report.json; cat /dev/zero > ${disk}/filler 2>/dev/null
      node ${cliPath} ${oneStage.join(" ")} --report json=${disk}/report.json >/dev/null
      echo $?; cat ${disk}/report.json; ls -A ${disk}`;
    const { stdout, stderr } = await inOwnNetwork(
      `${program("bwrap")} --dev-bind / / --size 65536 --tmpfs ${disk} sh -c "$SCRIPT"`,
      { env: { SCRIPT: script } },
    );
    expect(String(stdout).split("\n")).toEqual(["3", "earlier", "filler", "report.json"]);
    expect(stderr).toMatch(/Cannot write .*report.json: the disk is full/);
  });

  it("still writes the report when nobody reads the output", async () => {
    const report = `${folderWith()}/report.json`;
    const running = respcheck([...oneStage, "--report", `json=${report}`], { buffer: false });
    running.stdout.destroy();
    expect((await running).exitCode).toBe(0);
    expect(JSON.parse(fs.readFileSync(report, "utf8")).summary.passed).toBe(1);
  });
});
