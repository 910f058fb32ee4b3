import { once } from "node:events";
import fs from "node:fs";
import type net from "node:net";
import os from "node:os";
import path from "node:path";
import getPort from "get-port";
import { stringify } from "yaml";
import type { Case, Step } from "../src/language/model.js";
import { Decoder } from "../src/protocol/resp/decoder.js";
import { encodeCommand } from "../src/protocol/resp/encode.js";
import type { Command } from "../src/protocol/resp/reply.js";
import { parseProfile } from "../src/scheduler/profile.js";
import { reasonToSkip } from "../src/scheduler/under-profile.js";
import { loadSuite } from "../src/suite/load.js";
import { connect, redisFile, withBareServer } from "./bare-server.js";
import { compare, respcheck } from "./measure.js";

const tuning = ["--hz", "100"];
const onRedis = ["run", "--command", [redisFile, "--save", "''", ...tuning].join(" "), "--suite"];

const flat = (steps: Step[]): Step[] =>
  steps.flatMap((step) => (step.keyword === "steps" ? flat(step.steps ?? []) : step));

/** A bare loop cannot wait on several connections, or put a server right again. Plain cases take their place. */
function plainCommands(testCase: Case): Command[] | undefined {
  const steps = flat(testCase.steps);
  const isPlain = ({ keyword, argument, options, modifiers }: Step): boolean =>
    keyword === "send" && Array.isArray(argument) && options?.expect !== undefined && !modifiers?.on;
  if (testCase.ownsServer || !steps.every(isPlain)) return undefined;
  const commands = steps.map(({ argument }) => argument as Command);
  const lasts =
    /^(CONFIG|ACL|CLIENT|QUIT|SHUTDOWN|REPLICAOF|SLAVEOF|MONITOR|P?SYNC|BG\w+|FUNCTION|\w*SUBSCRIBE)$/i;
  if (commands.some(([name = ""]) => lasts.test(name))) return undefined;
  return testCase.protocol === 3 ? [["HELLO", "3"], ...commands] : commands;
}

async function exchange(socket: net.Socket, commands: Command[]): Promise<void> {
  const decoder = new Decoder();
  for (const command of commands) {
    socket.write(encodeCommand(command), "latin1");
    while (!decoder.next()) decoder.push((await once(socket, "data"))[0].toString("latin1"));
  }
}

export async function compat(): Promise<void> {
  const all = (await loadSuite("compat")).stages.flatMap((stage) => stage.cases);
  const cases = all.filter((testCase) => !reasonToSkip(testCase, parseProfile("7.2")));
  const plain = cases.map(plainCommands).filter((commands) => commands !== undefined);
  const scripts = cases.map((_, at) => plain[at % plain.length] ?? []);
  const port = await getPort();
  const bareLoop = () =>
    withBareServer(port, tuning, async (admin) => {
      for (const commands of scripts) {
        const socket = await connect(port);
        if (socket) await exchange(socket, commands);
        socket?.resetAndDestroy();
        await exchange(admin, [["FLUSHALL"]]);
      }
    });
  const baseline = `a bare loop over as many, drawn from its ${plain.length} plain ones`;
  await compare(
    `The compat suite, ${cases.length} cases`,
    () => respcheck([...onRedis, "compat"]),
    baseline,
    bareLoop,
    2.5,
  );
}

/** A user's suite of the size of compat, and one of ten times that, from YAML to verdict. */
export async function size(): Promise<void> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "bench-"));
  const each = { n: [1, 2, 3, 4, 5] };
  const steps = () => [{ "RPUSH list a b": 2 }, { "LRANGE list 0 -1": ["a", "b"] }, { "ECHO v$n": "v$n" }];
  function suiteOf(stageCount: number): () => Promise<unknown> {
    const cases = ["one", "two", "three"].map((name) => ({ name, each, steps: steps() }));
    const stages = Array.from({ length: stageCount }, (_, at) => ({ slug: `stage-${at}`, cases }));
    const file = path.join(folder, `${stageCount}.yml`);
    fs.writeFileSync(
      file,
      stringify({ settings: { server: "reused" }, stages }, { aliasDuplicateObjects: false }),
    );
    return () => respcheck([...onRedis, file]);
  }
  try {
    await compare("A suite of 60,000 cases", suiteOf(4000), "one of 6,000", suiteOf(400), 11, 1);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
