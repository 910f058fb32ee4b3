import path from "node:path";
import { expect, it } from "vitest";
import { folderWith, run } from "../../support/cli.js";

const suite = `
settings: { server: reused }
cases:
  - name: turns notifications on
    steps:
      - CONFIG SET notify-keyspace-events KEA: +OK
      - CONFIG SET NOTIFY-KEYSPACE-EVENTS Kg: +OK
  - name: finds them off, in the same process
    steps:
      - CONFIG GET notify-keyspace-events: [notify-keyspace-events, ""]
      - INFO commandstats: { bulk: { contains: [config|set] } }
  - name: changes a second setting along with them
    steps:
      - CONFIG SET notify-keyspace-events KEA maxmemory 1gb: +OK
  - name: finds that as it was too
    steps:
      - CONFIG GET maxmemory: [maxmemory, "0"]
`;

it("puts the notification setting back without starting a new server", async () => {
  const file = path.join(folderWith({ "suite.yml": suite }), "suite.yml");
  const { cases } = await run(["fixtures/real/redis-7.2", "--jobs", "1", "--suite", file]);
  expect(cases.map(({ status }) => status)).toEqual(["passed", "passed", "passed", "passed"]);
});
