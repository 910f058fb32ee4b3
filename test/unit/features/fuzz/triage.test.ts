import { expect, it } from "vitest";
import { call } from "../../../../src/features/fuzz/conversation.js";
import { independent, Triage } from "../../../../src/features/fuzz/triage.js";

const failure = (kind: string, length = 1): any => ({
  kind,
  conversation: { calls: Array(length).fill(call("GET")) },
});

it("hands out the shortest failure of each kind, once", () => {
  const triage = new Triage();
  for (const each of [failure("a", 9), failure("b", 5), failure("a", 3), failure("a", 4)])
    triage.offer(each, "new");
  expect([1, 2, 3].map(() => triage.take("new"))).toEqual([failure("a", 3), failure("b", 5), undefined]);
});

it("does not queue a kind that is being shrunk", () => {
  const triage = new Triage();
  triage.offer(failure("a"), "new");
  triage.take("new");
  triage.offer(failure("a"), "new");
  expect(triage.take("new")).toBeUndefined();
});

it("looks again at a kind that brings nothing, a quarter as often each time", () => {
  const triage = new Triage();
  triage.recognise("a");
  const looks: number[] = [];
  for (let count = 1; count <= 100; count++) {
    triage.offer(failure("a"), "new");
    if (!triage.take("familiar")) continue;
    looks.push(count);
    triage.record("a", false);
  }
  expect(looks).toEqual([4, 20, 84]);
});

it("counts the kinds that wait for their first look, or whose first look did not end", () => {
  const triage = new Triage();
  for (const kind of ["done", "begun", "waiting", "known"]) triage.offer(failure(kind), "new");
  triage.record(triage.take("new")!.kind, true);
  triage.take("new");
  triage.recognise("known");
  triage.offer(failure("done"), "new");
  expect(triage.unexamined).toBe(2);
});

it.each([
  ["on its key", call("SET", "string1", "a"), [0, 2, 3]],
  ["on every key", call("FLUSHALL", "SYNC"), [0, 3]],
])("drops the wrong replies that follow a differing write %s, but no crash", (_, write, kept) => {
  const calls = [write, call("GET", "string1"), call("GET", "string2"), call("STRLEN", "string1")];
  const differences = calls.map((each, index) => ({
    index,
    call: each,
    expected: { type: "simple", value: "OK" },
    received: index === 3 ? "crashed" : { type: "error", value: "ERR" },
  }));
  const round: any = { conversation: { calls }, differences };
  expect(independent(round, new Set([write.name])).map(({ index }) => index)).toEqual(kept);
});
