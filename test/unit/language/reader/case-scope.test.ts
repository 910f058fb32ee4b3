import { describe, expect, it } from "vitest";
import { loadCase } from "../../../support/suites.js";

const ping = "\n- PING: +PONG";

describe("a name that leads nowhere", () => {
  it.each([
    ["- INCR n: 1\n  save: n\n  mark: set\n- wait: sett + 5ms", /mark named sett.*did you mean set\?/s],
    ["- PING: +PONG\n  mark: set\n- PING: +PONG\n  before: st + 5ms", /mark named st.*did you mean set\?/s],
    ["- wait: set + 5ms\n- PING: +PONG\n  mark: set", /move this step after/],
    ["- steps: [wait: all + 5ms, PING: +PONG]\n  mark: all", /mark named all/],
    ...["hold", "cut", "mend"].map((step) => [
      `- relay: link\n  to: server\n- ${step}: lnik${ping}`,
      /relay named lnik.*did you mean link\?/s,
    ]),
    [`- listen: link\n- cut: link${ping}`, /relay named link/],
    ["- listen: master\n- accept: link\n  from: mastr", /listener named mastr.*did you mean master\?/s],
    ["- accept: link", /no earlier step creates a listener/],
    ...[
      "close: alcie",
      "closed: alcie",
      "{ expect: +PONG, on: alcie }",
      "{ silence: 5ms, on: alcie }",
      "{ receive: PING, on: alcie }",
      "{ snapshot: [], on: alcie }",
      "{ fullresync: id, on: alcie }",
      "{ steps: [expect: +PONG], on: alcie }",
    ].map((step) => [
      `- { PING: +PONG, on: alice }\n- ${step}`,
      /connection named alcie.*did you mean alice\?/s,
    ]),
    ["- { PING: +PONG, on: link }\n- ECHO $lnik.offset: x", /did you mean \$link\.offset\?/],
  ])("is refused in %j", (steps, message) => expect(() => loadCase(steps)).toThrow(message));

  it.each([
    "- expect: +PONG",
    "- connect: alice\n- silence: 5ms\n  on: alice",
    "- PING: +PONG\n- closed: client",
    "- start: master\n- closed: master",
    "- repeat: 2\n  steps: [{ PING: +PONG, on: client$i }]\n- close: client2",
    `- parallel: [steps: [wait: 50ms, cut: link], { relay: link, to: server }]${ping}`,
  ])("is not seen in %j", (steps) => expect(() => loadCase(steps)).not.toThrow());
});

describe("steps that run at the same time", () => {
  it.each([
    "- parallel: [ECHO a: a, ECHO b: b]",
    "- parallel: [ECHO a: a, ECHO b: b]\n  on: alice",
    "- parallel: [ECHO a: a, { ECHO b: b, on: client }]",
    "- start: master\n- parallel: [ECHO a: a, { ECHO b: b, on: master }]",
    "- parallel: [steps: [ECHO a: a], steps: [ECHO b: b]]",
    "- parallel: [{ ECHO $n: x, each: { n: [a, b] } }]",
    "- repeat: 2\n  together: true\n  steps: [PING: +PONG]",
    "- repeat: 2\n  steps: [{ repeat: 2, as: n, together: true, steps: [{ PING: +PONG, on: client$i }] }]",
  ])("may not share a connection in %j", (steps) =>
    expect(() => loadCase(steps)).toThrow(/cannot share a connection/),
  );

  it.each([
    "- parallel: [{ ECHO a: a, on: alice }, ECHO b: b, wait: 5ms]",
    "- parallel: [steps: [ECHO a: a, ECHO b: b], wait: 5ms]",
    "- repeat: 2\n  together: true\n  steps: [{ PING: +PONG, on: client$i }]",
  ])("have their own in %j", (steps) => expect(() => loadCase(steps)).not.toThrow());
});

it.each([
  ["- expect: +PONG\n  send: PING", "send"],
  ["- snapshot: x\n  fullresync: id", "fullresync"],
  ["- steps: [PING: +PONG]\n  repeat: 2", "repeat"],
])("finds the keyword of %j after an option that is a keyword too", (steps, keyword) => {
  expect(loadCase(steps + ping).steps[0]!.keyword).toBe(keyword);
});

it.each(["- PING: +PONG\n  on: client1\n- silence: 5ms\n  on: client2", "- closed: newcomer"])(
  "loads a wait on a connection that is new on purpose: %j",
  (steps) => expect(loadCase(steps).steps.length).toBeGreaterThan(0),
);
