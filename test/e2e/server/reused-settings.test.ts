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
  - name: changes one setting under two names
    steps:
      - CONFIG SET hash-max-ziplist-entries 1: +OK
      - CONFIG SET hash-max-listpack-entries 2: +OK
  - name: finds it as it was before the first
    steps:
      - CONFIG GET hash-max-listpack-entries: [hash-max-listpack-entries, "512"]
`;

it("puts settings back without starting a new server", async () => {
  const file = path.join(folderWith({ "suite.yml": suite }), "suite.yml");
  const { cases } = await run(["fixtures/real/redis-7.2", "--jobs", "1", "--suite", file]);
  expect(cases.map(({ status }) => status)).toEqual(Array(6).fill("passed"));
});
