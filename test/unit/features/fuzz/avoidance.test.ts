import { expect, it } from "vitest";
import { Avoidance } from "../../../../src/features/fuzz/avoidance.js";
import { call } from "../../../../src/features/fuzz/conversation.js";
import { findingWith } from "./support.js";

const [valid, invalid, blocking] = [call("SORT", "list1"), call("SORT"), call("BLPOP", "list1", "0.01")];
const specs: any = [{ name: "BLPOP", traits: new Set(["blocking"]) }];
const differential: any = { acceptedCalls: async () => new Set([valid, blocking]) };
const hangWhere = (type: string): any => ({ call: valid, expected: { type }, received: "timeout" });

const sentBy = (avoidance: Avoidance) =>
  avoidance.apply({ protocol: 2, pipelined: true, calls: [valid, invalid, blocking] }, differential);

it.each([
  ["error", [valid, blocking]],
  ["array", [blocking]],
])("after a hang where the reference answers an %s, leaves out the calls like it", async (type, calls) => {
  const avoidance = new Avoidance(new Map(), specs);
  avoidance.suspect(hangWhere(type), "cause");
  expect((await sentBy(avoidance)).calls).toEqual(calls);
});

it("sends a command again once the suspicion has proved wrong", async () => {
  const avoidance = new Avoidance(new Map(), specs);
  avoidance.suspect(hangWhere("array"), "cause");
  avoidance.acquit("cause");
  expect((await sentBy(avoidance)).calls).toEqual([valid, invalid, blocking]);
});

it.each([
  ["a blocking command", blocking, { pipelined: true, calls: [valid, invalid, { endsBatch: true }] }],
  ["any other command", valid, { pipelined: false }],
])("gives up no more of pipelining than it must, after a hang behind %s", async (_, first, conversation) => {
  const avoidance = new Avoidance(new Map(), specs);
  const steps: any = [{ call: first }, { call: call("PING") }];
  avoidance.learnFrom(findingWith({ pipelined: true, steps, failing: hangWhere("simple") }));
  expect(await sentBy(avoidance)).toMatchObject(conversation);
});
