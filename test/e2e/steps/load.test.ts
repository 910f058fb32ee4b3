import { expect, test } from "vitest";
import { oneCase, runText, scripted } from "../../support/suites.js";

const loadUntil = (steps: string, then = "") =>
  oneCase(`- load: RPUSH list\n  save: acknowledged\n  steps: [${steps}]\n${then}`);

test("the saved numbers are the writes that the server took", async () => {
  const then = `- LRANGE list 0 -1: { unordered: $acknowledged }
- check: $(without(list('1', 'x', '30'), acknowledged))
  is: [x]`;
  const { cases } = await runText(
    loadUntil("{ LLEN list: { between: [50, 20000] }, eventually: 20s }", then),
  );
  expect(cases).toMatchObject([{ status: "passed" }]);
});

test("errors and a closed connection acknowledge nothing", async () => {
  const server = scripted(`
    let count = 0;
    serve((socket, data) => {
      if (data.includes("PING")) socket.write(":" + Math.min(count, 12) + "\\r\\n");
      else if (++count <= 8) socket.write(count <= 5 ? ":1\\r\\n" : "-ERR no\\r\\n");
      else socket.end();
    });`);
  const text = loadUntil("{ PING: 12, eventually: 20s }", "- check: $(length(acknowledged))\n  is: 5");
  expect((await runText(text, server)).cases).toMatchObject([{ status: "passed" }]);
});

test("a server that refuses the first command fails, since there would be no load", async () => {
  const server = scripted(`serve((socket) => socket.write("-ERR no\\r\\n"));`);
  const { failures } = await runText(loadUntil("wait: 1ms"), server);
  expect(failures).toMatchObject([{ message: expect.stringMatching(/^RPUSH returned .*ERR no/) }]);
});

test("a step that fails under load is the one that is blamed", async () => {
  const { failures } = await runText(loadUntil("PING: +PANG"));
  expect(failures).toMatchObject([{ message: expect.stringMatching(/^PING returned/) }]);
});
