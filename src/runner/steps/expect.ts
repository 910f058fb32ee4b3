import * as shape from "../../language/values/shape.js";
import { expectReply, readOptions } from "./exchange.js";
import { defineStep, saved } from "./step.js";

export const expect = defineStep({
  summary: "Reads the next value: the reply to an earlier `send`, or a message that the server pushes.",
  example: "expect: [message, news, hello]\non: subscriber",
  shape: shape.expectation,
  reads: "next-value",
  connectionFrom: "on",
  options: readOptions,
  declares: (expectation, { save, notBefore }) => ({
    expects: true,
    connection: "continues",
    waitsMs: notBefore,
    ...saved(save, expectation),
  }),
  show: (expectation, { save }, example) => example.reply(expectation, save),
  async run(expectation, options, context) {
    await expectReply(await context.peer(), expectation, options, context);
  },
});
