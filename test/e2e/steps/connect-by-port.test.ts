import { expect, test } from "vitest";
import { folderWith, run } from "../../support/cli.js";

const stage = `
cases:
  - name: follows the port $port
    each: { port: [$second.port, "7"] }
    steps:
      - start: first
      - start: second
      - { SET mark 1: +OK, on: second }
      - { ECHO $port: { any: bulk }, save: named }
      - { connect: follower, port: $named }
      - { GET mark: "1", on: follower }
`;

test("a port from a reply leads to the case's server that has it, and nowhere else", async () => {
  const suite = `${folderWith({ "stage.yml": stage })}/stage.yml`;
  const { cases } = await run(["fixtures/real/redis-8", "--suite", suite]);
  expect(cases.map(({ status, failure }) => failure?.message ?? status)).toEqual([
    "passed",
    "An earlier reply cannot be used: no server of this case has the port 7.",
  ]);
});
