import * as shape from "../../language/values/shape.js";
import { flatten, type Value, ValueError } from "../../language/values/value.js";
import { expectReply, requireNothingStray, split } from "./exchange.js";
import { defineStep } from "./step.js";

export const pipeline = defineStep({
  summary: "Sends commands in one write, and then reads their replies. A bare command line expects none.",
  example: "pipeline:\n  - SET n 1: +OK\n  - INCR n: 2",
  shape: shape.list(shape.exchange),
  reads: "replies",
  connectionFrom: "on",
  options: { split, within: shape.duration },
  declares: (exchanges) => ({ expects: exchanges.some((exchange) => exchange?.expect) }),
  show(exchanges, _, example) {
    for (const { command } of exchanges) example.command("sent", command);
    for (const { expect } of exchanges) example.reply(expect);
  },
  async run(exchanges, options, context) {
    const peer = await context.peer();
    const expectations = exchanges.flatMap(({ expect }) => expect ?? []);
    if (expectations.length > 0) requireNothingStray(peer);
    let bytes = "";
    for (const { command } of exchanges) bytes += peer.prepare(await context.outgoing(command, peer));
    await peer.write(bytes, options.split);
    for (const [index, expectation] of expectations.entries()) {
      await expectReply(peer, expectation, options, context, index > 0);
    }
  },
});

const batchOptions = { expect: shape.expectation, replies: shape.expectations };

function exchangesOf(
  commands: Value[],
  { expect, replies }: shape.MeaningsOf<typeof batchOptions>,
): shape.Exchange[] {
  if (replies && replies.length !== commands.length)
    throw new ValueError("a batch needs one reply for each command");
  return commands.map((command, at) => ({ command: flatten(command), expect: replies?.[at] ?? expect }));
}

export const batch = defineStep({
  summary:
    "A `pipeline` of a computed list of commands, each a list of words. " +
    "`replies` has the reply to each, or `expect` the one to all.",
  example: "batch: $(expand(list('SET', 'key@', '@'), sequence(1, 500)))\nexpect: +OK",
  shape: shape.values,
  reads: "replies",
  connectionFrom: "on",
  options: batchOptions,
  declares: (_, { expect, replies }) => ({
    expects: true,
    problem: !expect === !replies ? "give either expect or replies" : undefined,
  }),
  show: (commands, options, example) => pipeline.show(exchangesOf(commands, options), {}, example),
  run: (commands, options, context) => pipeline.run(exchangesOf(commands, options), {}, context),
});
