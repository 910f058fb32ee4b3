import { execa } from "execa";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { folderWith, respcheck, run } from "../../support/cli.js";
import { freePort } from "../../support/ports.js";
import { program } from "../../support/programs.js";
import { oneCase, runText } from "../../support/suites.js";

const slots = ["0 5460", "5461 10922", "10923 16383"];
const nodes: { port: number; stop(): void }[] = [];
const url = () => `redis://127.0.0.1:${nodes[0]!.port}`;
const ask = async (index: number, line: string) =>
  (await execa(program("redis-cli"), ["-p", `${nodes[index]!.port}`, ...line.split(" ")])).stdout;
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 });

beforeAll(async () => {
  for (const [index, range] of slots.entries()) {
    const [port, bus] = [await freePort(), await freePort()];
    const args = `--port ${port} --cluster-port ${bus} --cluster-enabled yes --hz 100 --save`.split(" ");
    const server = execa(program("redis-7.2"), [...args, ""], { cwd: folderWith(), reject: false });
    nodes.push({ port, stop: () => server.kill("SIGKILL") });
    await eventually(() => ask(index, `CLUSTER ADDSLOTSRANGE ${range}`));
    await ask(index, `CLUSTER SET-CONFIG-EPOCH ${index + 1}`);
    await ask(0, `CLUSTER MEET 127.0.0.1 ${port} ${bus}`);
  }
  for (const index of slots.keys()) {
    await eventually(async () => expect(await ask(index, "CLUSTER INFO")).toContain("cluster_state:ok"));
  }
});

afterAll(() => {
  for (const { stop } of nodes) stop();
});

it("refuses a cluster that holds data on a node that the URL does not name", async () => {
  await ask(2, "SET {a}precious 1");
  const { exitCode, stderr } = await respcheck(["run", "--url", url(), "--suite", "compat"]);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining(`the node 127.0.0.1:${nodes[2]!.port}`)]);
  expect(await ask(2, "GETDEL {a}precious")).toBe("1");
});

// The hash tags {b}, {c} and {a} lead to the first, second and third master.
it.each([
  ["a key on another node", "passed", "SET {a} 1: +OK, GET {a}: '1', DBSIZE: 1"],
  ["keys on every node", "passed", "INCR {a}: 1, INCR {b}: 1, INCR {c}: 1, INCR {a}: 2"],
  ["a wrong reply behind redirects", "failed", "INCR {a}: 1, INCR {b}: 1, INCR {c}: 2"],
  [
    "a transaction that moves",
    "passed",
    "INCR {a}: 1, INCR {b}: 1, MULTI: +OK, INCR {c}: +QUEUED, EXEC: [1]",
  ],
  [
    "a transaction over two nodes",
    "skipped",
    "MULTI: +OK, INCR {a}: +QUEUED, INCR {c}: +QUEUED, EXEC: [1, 1]",
  ],
  ["a command over two slots", "skipped", "MSET {a} 1 {b} 2: +OK"],
  ["a count of keys on two nodes", "skipped", "INCR {a}: 1, INCR {b}: 1, DBSIZE: 2"],
])("%s is %s", async (_, status, steps) => {
  const lines = steps.split(/, (?=[A-Z])/).map((step) => `- ${step}`);
  const { cases } = await runText(oneCase(lines.join("\n")), ["--url", url()]);
  expect(cases[0]!.status).toBe(status);
});

it("real Redis Cluster passes two thirds of the data types' cases, skips the rest, and is left empty", {
  timeout: 600_000,
}, async () => {
  const types = [
    "strings",
    "hashes",
    "lists",
    "sets",
    "sorted-sets",
    "streams",
    "bitmaps",
    "hyperloglog",
    "geo",
  ];
  const selection = ["--suite", "compat", "--extension", types.join(), "--protocol", "2"];
  const { failures, report } = await run(["--url", url(), ...selection]);
  expect(failures).toEqual([]);
  const cases = report.stages
    .flatMap((stage) => stage.cases)
    .filter(({ reason }) => !reason?.includes("the profile is"));
  expect(cases.filter(({ status }) => status === "passed").length / cases.length).toBeGreaterThan(2 / 3);
  expect(await Promise.all([0, 1, 2].map((index) => ask(index, "DBSIZE")))).toEqual(["0", "0", "0"]);
});
