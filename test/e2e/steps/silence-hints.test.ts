import path from "node:path";
import { expect, test } from "vitest";
import { folderWith, run } from "../../support/cli.js";

const suite = `
slug: waiting
stages:
  - slug: second
    cases:
      - name: the later client waits
        steps:
          - { PING: +PONG, on: alice }
          - { BLPOP list 0: [list, value], on: bob, within: 50ms }
  - slug: first
    cases:
      - name: the earlier client waits
        steps:
          - { send: BLPOP list 0, on: alice }
          - { PING: +PONG, on: bob }
          - { expect: [list, value], on: alice, within: 50ms }
`;

test("only a client that came after a served one is taken for ignored", async () => {
  const file = path.join(folderWith({ "suite.yml": suite }), "suite.yml");
  const { failures } = await run(["fixtures/real/redis-7.2", "--suite", file]);
  expect(failures.map(({ kind, hints }) => [kind, hints])).toEqual([
    ["timeout", [expect.stringContaining("An earlier client got its reply")]],
    ["timeout", []],
  ]);
});
