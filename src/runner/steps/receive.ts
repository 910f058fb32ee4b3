import * as shape from "../../language/values/shape.js";
import { replyOfValue, ValueError } from "../../language/values/value.js";
import type { Frame } from "../../protocol/resp/decoder.js";
import { encodeReply } from "../../protocol/resp/encode.js";
import { describeReply, formatCommand, formatReply } from "../../protocol/resp/format.js";
import { asCommand, type Command, type Reply } from "../../protocol/resp/reply.js";
import { Fault } from "../../results/fault.js";
import type { Failure } from "../../results/results.js";
import { compareBytes } from "../difference.js";
import { beginsWith, type Peer } from "../peer.js";
import { handshakeLimitMs } from "./play-master.js";
import { defineStep, saved } from "./step.js";

/** The name may be in any letter case, and a last word of `...` stands for any further arguments. */
export function isCommand(wanted: Command, command: Command | undefined, anyCase = false): boolean {
  const fixed = wanted.at(-1) === "..." ? wanted.slice(0, -1) : wanted;
  return (
    command !== undefined &&
    (fixed !== wanted || command.length === wanted.length) &&
    beginsWith(command, fixed) &&
    (anyCase || fixed.every((word, index) => index === 0 || word === command[index]))
  );
}

/** These answer a command. They are no attempt to send one. */
const isAnswer = (reply: Reply): boolean =>
  reply.type === "error" || (reply.type === "simple" && ["OK", "PONG"].includes(reply.value));

function wrongCommand(wanted: Command, { reply, raw }: Frame): Fault {
  const command = asCommand(reply);
  const sent = command ? formatCommand(command) : describeReply(reply);
  const name = command && beginsWith(command, wanted.slice(0, 1)) ? command : wanted;
  const sample = replyOfValue([...name.slice(0, 1), ...wanted.slice(1)]);
  const failure: Failure = {
    kind: "mismatch",
    message: `The server sent ${sent}, but the command ${formatCommand(wanted)} was expected.`,
    ...(wanted.at(-1) !== "..." && compareBytes(sample, reply, raw)),
    hints: command || isAnswer(reply) ? [] : ["Between servers too, a command is an array of bulk strings."],
  };
  return new Fault(failure, { received: reply });
}

async function readCommand(
  peer: Peer,
  wanted: Command,
  anyCase: boolean | undefined,
  limitMs: number,
): Promise<Frame> {
  let nearMiss: Reply | undefined;
  const isMet = (reply: Reply): boolean => {
    const command = asCommand(reply);
    if (isCommand(wanted, command, anyCase)) return true;
    if (command && beginsWith(command, wanted.slice(0, 1))) nearMiss = reply;
    return false;
  };
  const frame = await peer
    .read(`the command ${formatCommand(wanted)}`, limitMs, { isMet })
    .catch((error: unknown) => {
      // A command of the right name was skipped as a heartbeat. Nothing better came, so it was the answer.
      if (nearMiss && error instanceof Fault && error.failure.kind === "timeout")
        return { reply: nearMiss, raw: encodeReply(nearMiss) };
      throw error;
    });
  if (!isMet(frame.reply)) throw wrongCommand(wanted, frame);
  return frame;
}

export const receive = defineStep({
  summary:
    "Expects a command from the server, and can `answer` it. A last word of `...` allows more arguments. " +
    "The name may be in any letter case, and with `anyCase` the arguments too.",
  example: "receive: REPLCONF capa ...\nanswer: +OK\non: link",
  shape: shape.command,
  reads: "command",
  connectionFrom: "on",
  options: { answer: shape.expectation, anyCase: shape.flag, save: shape.name, within: shape.duration },
  declares: (_, { save }) => ({ expects: true, connection: "continues", ...saved(save) }),
  show(command, { answer }, example) {
    example.command("received", command);
    if (answer) example.line("sent", example.describe(answer));
  },
  async run(wanted, { answer, anyCase, save, within = handshakeLimitMs }, context) {
    const peer = await context.peer();
    const frame = await readCommand(peer, wanted, anyCase, context.clock.scaled(within));
    if (save) context.variables.set(save, [...(asCommand(frame.reply) ?? [])]);
    if (!answer) return;
    const reply = context.judge(peer).sample(answer);
    if (!reply) throw new ValueError("answer must be one exact reply");
    context.transcript.record(peer.name, "sent", 0, () => formatReply(reply));
    await peer.write(encodeReply(reply));
  },
});
