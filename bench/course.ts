import { once } from "node:events";
import { execa } from "execa";
import getPort from "get-port";
import type { Step } from "../src/language/model.js";
import { loadSuite } from "../src/suite/load.js";
import { packageRoot } from "../src/util/package-root.js";
import { shellWord } from "../src/util/shell.js";
import { redisFile, withBareServer } from "./bare-server.js";
import { compare, environment, ownMegabytes, report, respcheck } from "./measure.js";

const onRedis = ["run", "--command", redisFile];

async function plainLoop(starts: number): Promise<void> {
  const port = await getPort();
  for (let count = 0; count < starts; count++) {
    await withBareServer(port, [], (socket) => {
      socket.write("PING\r\n");
      return once(socket, "data");
    });
  }
}

const startsIn = (steps: Step[]): number =>
  steps.reduce(
    (sum, step) => sum + Number(/^(re)?start$/.test(step.keyword)) + startsIn(step.steps ?? []),
    0,
  );

export const course = (): Promise<void> =>
  compare(
    "The course on Redis",
    () => respcheck(onRedis),
    "a plain loop of 115 starts",
    () => plainLoop(115),
    2,
  );

export async function strict(): Promise<void> {
  const cases = (await loadSuite("course")).stages.flatMap((stage) => stage.cases);
  const starts = cases.reduce((sum, { implicit, steps }) => sum + (implicit ? 1 : 0) + startsIn(steps), 0);
  const work = () => respcheck([...onRedis, "--strict"]);
  await compare("With --strict", work, `a plain loop of ${starts} starts`, () => plainLoop(starts), 2);
}

export async function stage(): Promise<void> {
  const nothing = () => execa(process.execPath, ["-e", "0"], { env: environment });
  await compare(
    "One stage",
    () => respcheck([...onRedis, "--stage", "set_get"]),
    "node -e 0",
    nothing,
    10,
    21,
  );
}

export async function silent(): Promise<void> {
  await execa("sh", ["fixtures/faulty/build.sh"], { cwd: packageRoot });
  const args = ["run", "--command", "fixtures/faulty/run.sh silent", "--keep-going"];
  const withJobs =
    (...jobs: string[]) =>
    () =>
      respcheck([...args, ...jobs], false);
  await compare("A silent server", withJobs(), "--jobs 1", withJobs("--jobs", "1"), 1 / 6, 1);
}

export async function requireMemory(what: string, args: string[], limit: number): Promise<void> {
  let peak = 0;
  const running = respcheck(args, false);
  const sampler = setInterval(() => (peak = Math.max(peak, ownMegabytes(running.pid ?? 0))), 100);
  const { exitCode = 3 } = await running.finally(() => clearInterval(sampler));
  report(
    exitCode < 2 && peak > 0 && peak < limit,
    `${what}: at most ${Math.round(peak)} MB; the target is ${limit}`,
  );
}

export const memory = (): Promise<void> =>
  requireMemory("All harness processes, with --strict", [...onRedis, "--strict"], 400);

export async function floods(): Promise<void> {
  for (const flood of ["bulk", "items", "nesting", "replies", "output"]) {
    const command = `${shellWord(process.execPath)} fixtures/flood.cjs ${flood}`;
    const args = ["run", "--command", command, "--extension", "base,lists,streams", "--keep-going"];
    await requireMemory(`All harness processes, flooded with ${flood}`, args, 300);
  }
}
