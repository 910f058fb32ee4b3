import { execa } from "execa";
import { beforeAll, expect, test, vi } from "vitest";
import { shellWord } from "../../../../src/util/shell.js";
import { cliPath, folderWith } from "../../../support/cli.js";
import { goldenFile, normalised } from "../../../support/golden.js";
import { inOwnNetwork } from "../../../support/processes.js";
import { program } from "../../../support/programs.js";
import { oneCase } from "../../../support/suites.js";
import { fixture, runCourse } from "../../course/run-course.js";

vi.setConfig({ maxConcurrency: 4 });

beforeAll(async () => {
  await execa("sh", [fixture("faulty/build.sh")]);
});

const strictCase = (name: string) => ["--strict", "--case", name];

test.concurrent.for([
  ["pong-as-bulk", "ping-pong"],
  ["bare-lf", "ping-pong"],
  ["pongs-in-advance", "ping-pong-multiple"],
  ["second-client-ignored", "concurrent-clients"],
  ["length-includes-crlf", "echo"],
  ["length-in-characters", "echo", ...strictCase("any bytes")],
  ["first-of-two-commands", "echo", ...strictCase("cut or joined")],
  ["ok-twice", "set_get"],
  ["expired-as-empty", "expiry"],
  ["legacy-lower-case", "echo"],
  ["legacy-null-bulk", "streams-xread-block"],
  ["crlf-after-snapshot", "repl-master-psync-rdb"],
])("%s", async ([fault, stage, ...more], { expect }) => {
  const server = `${shellWord(fixture("faulty/run.sh"))} ${fault}`;
  const { output } = await runCourse(["--stage", stage, "--seed", "1", "--jobs", "1", ...more], server);
  await expect(normalised(output)).toMatchFileSnapshot(goldenFile(fault));
});

/** A command in a project with these files, on a loopback of its own. */
async function inProject(words: string, files: Record<string, string>) {
  const line = `${shellWord(process.execPath)} ${shellWord(cliPath)} ${words} 2>&1`;
  const { stdout, exitCode } = await inOwnNetwork(line, { cwd: folderWith(files) });
  return normalised(`$ respcheck ${words}\n${stdout}\n[exit ${exitCode}]`);
}

const project = (onData: string, build = "") => ({
  ".codecrafters/compile.sh": build,
  ".codecrafters/run.sh": `exec ${shellWord(process.execPath)} server.cjs`,
  "server.cjs": `require("net").createServer((socket) => socket.on("error", () => {}).on("data", () => { ${onData} })).listen(6379)`,
});

const pong = String.raw`socket.write("+PONG\r\n")`;
const brokenBuild = project(pong, `echo "main.c:12:5: error: expected ';' before 'return'" >&2; exit 2`);
const talkative = project(String.raw`console.log("got", "x".repeat(200)); socket.write("+pong\r\n")`);
const homework = {
  ...project(pong),
  "suite.yml": `settings: { port: default }\n${oneCase("- GET pear: null")}`,
};

test.for([
  ["no-script", "run --seed 1", {}],
  ["build-failure", "run --seed 1", brokenBuild],
  ["crash", "run --seed 1", project('console.error("panic: index out of range"); process.exit(101)')],
  ["long-output", "run --stage rg2 --seed 1", talkative],
  ["python-bytes", "run --stage rg2 --seed 1", project(`socket.write("b'+PONG'")`)],
  ["own-suite", "run --suite suite.yml --seed 1", homework],
  [
    "definition-error",
    "validate suite.yml",
    { "suite.yml": oneCase("- GET a: $vaule\n- sned: PING", "vars: { value: word }") },
  ],
  ["doctor", "doctor", project(pong)],
  ["doctor-build-failure", "doctor", brokenBuild],
  ["show-echo", "show qq0", {}],
  ["show-offsets", "show repl-replica-getack-nonzero", {}],
  ["list", "list --extension base --stage repl-info", {}],
] as const)("%s", async ([name, words, files]) => {
  const output = (await inProject(words, files)).replace(/(?<=Built-in suites: ).*/, "…");
  await expect(output).toMatchFileSnapshot(goldenFile(name));
});

test("a half-done course", async () => {
  const lacking = ["XRANGE", "SUBSCRIBE"].map((name) => `--rename-command ${name} ''`).join(" ");
  const server = `${shellWord(program("redis-7.2"))} --save '' --logfile /dev/null ${lacking}`;
  const { output } = await runCourse(["--extension", "base,streams,lists,pub-sub", "--seed", "1"], server);
  await expect(normalised(output)).toMatchFileSnapshot(goldenFile("half-done"));
});
