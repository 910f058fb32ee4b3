import type { Declarations } from "../../language/step-syntax.js";
import * as shape from "../../language/values/shape.js";
import { formatBytes } from "../../protocol/resp/format.js";
import { startLimitMs } from "../../server/listening.js";
import { expectReply, readOptions, requireNothingStray, StillLoading, split } from "./exchange.js";
import { defineStep, saved } from "./step.js";

const options = { expect: shape.expectation, split, ...readOptions };

const declarations = ({
  expect,
  save,
  within,
  notBefore,
}: shape.MeaningsOf<typeof options>): Declarations => ({
  waitsMs: notBefore,
  expects: expect !== undefined,
  ...saved(save, expect),
  problem:
    !expect && (save ?? within ?? notBefore) !== undefined ? "nothing is read here: add expect" : undefined,
});

export const send = defineStep({
  summary:
    "Sends a command, written as a line or a list. Without `expect` the reply is left for a later step. " +
    "`COMMAND: reply` is short for both. `split` sends it in pieces: cut at a list of offsets, or with `bytes` one byte at a time. " +
    "`within` is the time limit for the reply, by default 2s, and `notBefore` is the least time that it must take.",
  example: "send: [BLPOP, list, 0.1]\nexpect: { nil: array }\nnotBefore: 100ms",
  shape: shape.command,
  reads: "reply",
  connectionFrom: "on",
  options,
  declares: (_, given) => declarations(given),
  show(command, { expect, save }, example) {
    example.command("sent", command);
    example.reply(expect, save);
  },
  async run(command, given, context) {
    const peer = await context.peer();
    if (given.expect && peer.role !== "replica") requireNothingStray(peer);
    const { clock } = context;
    for (const end = performance.now() + clock.scaled(startLimitMs); ; await clock.pause({ afterMs: 10 })) {
      await peer.write(peer.prepare(await context.outgoing(command, peer)), given.split);
      try {
        if (given.expect) await expectReply(peer, given.expect, given, context);
        return;
      } catch (error) {
        if (!(error instanceof StillLoading) || performance.now() > end) throw error;
      }
    }
  },
});

export const raw = defineStep({
  summary: "Sends bytes as they are. It takes the options of `send`.",
  example: 'raw: "PING\\r\\n"\nexpect: +PONG',
  shape: shape.text,
  reads: "reply",
  connectionFrom: "on",
  options,
  declares: (_, given) => declarations(given),
  show(bytes, { expect, save }, example) {
    example.line("sent", formatBytes(bytes));
    example.reply(expect, save);
  },
  async run(bytes, given, context) {
    const peer = await context.peer();
    await peer.write(peer.prepareRaw(bytes), given.split);
    if (given.expect) await expectReply(peer, given.expect, given, context);
  },
});
