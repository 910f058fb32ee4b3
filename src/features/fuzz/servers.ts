import type { Role } from "../../language/model.js";
import type { Connection } from "../../protocol/wire/connection.js";
import { Fault } from "../../results/fault.js";
import { openTempDir, type TempDir } from "../../sandbox/temp-dir.js";
import { openPool } from "../../scheduler/open-pool.js";
import { probeCase } from "../../scheduler/probe.js";
import { warmUp } from "../../scheduler/warm-up.js";
import { build } from "../../server/build.js";
import { Launcher } from "../../server/launcher.js";
import { firstConnection, startLimitMs } from "../../server/listening.js";
import { sharedPorts } from "../../server/ports.js";
import type { Program } from "../../server/program.js";
import type { Server } from "../../server/server.js";
import { programOf, type Target } from "../../server/target.js";
import { UsageError } from "../../util/errors.js";
import type { Host } from "./batch-client.js";
import { type Borrowed, borrow } from "./borrowed.js";

type Side = Exclude<Role, "backend">;

export interface ServerOptions extends Record<Side, Target> {
  /** Lets a server at a URL be erased though it holds data. */
  allowFlush?: boolean | undefined;
  sandbox: boolean;
  signal: AbortSignal;
}

/** By default Redis writes a snapshot at every FLUSHALL, and notices a timeout only ten times a second. */
const referenceSettings = ["CONFIG", "SET", "save", "", "hz", "500"];

/** A server that we start, each time in a new directory. */
class OwnServer implements Host {
  private server: Server | undefined;
  /** The connection that showed that it listens. It is for use, as in a stage: a young server may not outlive its first client. */
  private unused: Connection | undefined;
  private cleanUp = (): void => {};

  constructor(
    private readonly launcher: Launcher,
    private readonly role: Role,
    private readonly limitMs: number,
    private readonly signal: AbortSignal,
  ) {}

  async connect(): Promise<Connection | undefined> {
    this.signal.throwIfAborted();
    const { unused } = this;
    this.unused = undefined;
    return unused ?? this.server?.connect();
  }

  async restart(): Promise<void> {
    const { launcher, role } = this;
    await this.stop();
    const { port, release } = await launcher.claimPort();
    const workspace = launcher.openWorkspace();
    this.cleanUp = () => {
      release();
      workspace.remove();
    };
    const server = await workspace.start({ name: role, role, args: ["--port", `${port}`], port });
    this.server = server;
    const name = role === "candidate" ? "server" : role;
    const connection = await firstConnection(server, name, this.limitMs, this.signal).catch(
      (error: unknown) => {
        if (!(error instanceof Fault)) throw error;
        const output = server.output.tail(20);
        if (role === "reference") throw new UsageError([error.message, ...output].join("\n  "));
        throw new Fault({ ...error.failure, output });
      },
    );
    if (role === "reference") await connection.ask(referenceSettings, startLimitMs);
    this.unused = connection;
  }

  async stop(): Promise<void> {
    this.unused?.close();
    await this.server?.kill();
    this.cleanUp();
    [this.server, this.cleanUp] = [undefined, () => {}];
  }
}

/** Builds the programs, and finds out how they can be kept apart and how long the candidate takes to start. */
async function prepare(
  programs: Partial<Record<Role, Program>>,
  { sandbox, signal }: ServerOptions,
  tempDir: TempDir,
) {
  const builtSince = Date.now() - 1000;
  for (const program of Object.values(programs)) await build(program, tempDir, signal);
  const probe = probeCase("start", { places: [] }, []);
  const { pool, isolation } = await openPool({ cases: [probe], programs, builtSince, sandbox }, tempDir);
  const launcher = new Launcher(
    { programs, isolation, builtSince, tempDir: tempDir.directory },
    sharedPorts,
    tempDir,
  );
  try {
    const { candidate } = programs;
    const settings = { seed: 0, timeScale: 1, dialect: "current" } as const;
    const limitMs = candidate?.mayBuildAtLaunch
      ? await warmUp(candidate, probe, settings, pool, signal)
      : startLimitMs;
    return { launcher, limitMs };
  } finally {
    await pool.close();
  }
}

/** Runs `use` with both servers up, and leaves no process or file behind. Throws a `Fault` if the candidate does not start. */
export async function withServers<Result>(
  options: ServerOptions,
  use: (hosts: Record<Side, Host>) => Promise<Result>,
): Promise<Result> {
  const borrowed: Partial<Record<Side, Borrowed>> = {};
  const programs: Partial<Record<Side, Program>> = {};
  for (const side of ["candidate", "reference"] as const) {
    const target = options[side];
    if (target.url === undefined) programs[side] = programOf(target);
    else borrowed[side] = await borrow(target.url, options.allowFlush ?? false);
  }
  const tempDir = openTempDir();
  const endings: (() => Promise<void>)[] = [];
  try {
    const { launcher, limitMs } = await prepare(programs, options, tempDir);
    const start = async (side: Side): Promise<Host> => {
      const server = new OwnServer(launcher, side, limitMs, options.signal);
      endings.push(() => server.stop());
      await server.restart();
      return server;
    };
    const reference = borrowed.reference ?? (await start("reference"));
    const candidate = borrowed.candidate ?? (await start("candidate"));
    endings.push(...Object.values(borrowed).map(({ giveBack }) => giveBack));
    return await use({ reference, candidate });
  } finally {
    await Promise.all(endings.map((end) => end()));
    tempDir.close();
  }
}
