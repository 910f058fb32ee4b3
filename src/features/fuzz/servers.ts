import { implicitServer } from "../../language/model.js";
import { parseAddress, type TlsFiles } from "../../protocol/wire/address.js";
import type { Connection } from "../../protocol/wire/connection.js";
import { Fault } from "../../results/fault.js";
import { tellsOfFatalSignal } from "../../runner/slow-death.js";
import { openTempDir } from "../../sandbox/temp-dir.js";
import { prepareSpawning } from "../../scheduler/spawning.js";
import { findMasters } from "../../server/cluster/nodes.js";
import { ExternalProvider } from "../../server/external-provider.js";
import type { Program } from "../../server/program.js";
import type { ProvidedServer, ServerProvider } from "../../server/provider.js";
import { SpawnedProvider } from "../../server/spawned-provider.js";
import { programOf, type Target } from "../../server/target.js";
import { UsageError } from "../../util/errors.js";
import { type Host, patienceMs, type Side } from "./batch-client.js";
import type { Hosts } from "./fuzz.js";

export interface ServerOptions {
  candidate: Target;
  reference?: Target;
  /** Lets a server be erased though it holds data. */
  allowFlush?: boolean;
  tls?: TlsFiles;
  sandbox: boolean;
  onNotice?(text: string): void;
  signal: AbortSignal;
}

/** By default Redis writes a snapshot at every FLUSHALL, and notices a timeout only ten times a second. */
const referenceSettings = ["CONFIG", "SET", "save", "", "hz", "500"];

async function acquireReference(provider: ServerProvider, startLimitMs: number): Promise<ProvidedServer> {
  const provided = await provider.acquire(startLimitMs).catch((error: unknown) => {
    if (!(error instanceof Fault)) throw error;
    throw new UsageError([error.message, ...(error.failure.output ?? [])].join("\n  "));
  });
  if (provider.canRestart) await provided.admin?.ask(referenceSettings, patienceMs.generous);
  return provided;
}

async function hostOf(
  provider: ServerProvider,
  acquire: () => Promise<ProvidedServer>,
  signal: AbortSignal,
): Promise<Host> {
  let { server, admin } = await acquire();
  async function connect(): Promise<Connection | undefined> {
    signal.throwIfAborted();
    // The first connection is put to use, since a half-written server may never accept a second.
    const first = provider.canRestart ? admin : undefined;
    admin = undefined;
    return first ?? server.connect();
  }
  async function restart(): Promise<void> {
    await provider.close();
    ({ server, admin } = await acquire());
  }
  const isDying = (since: number): boolean => tellsOfFatalSignal(server.output.tail(Infinity, since));
  return { connect, isDying, restart: provider.canRestart ? restart : undefined };
}

async function openExternal(url: string, { allowFlush, tls }: ServerOptions): Promise<ServerProvider> {
  // One of the two servers may do without TLS.
  const address = parseAddress(url, /^(redis|valkey)s:/i.test(url) ? tls : {});
  if (address.database !== undefined) {
    throw new UsageError(
      `${address.shown} names a database, but fuzzing uses and erases all of them. Leave it out of the URL.`,
    );
  }
  const provider = new ExternalProvider({ address, allowFlush, needs: ["keys", "functions", "scripts"] });
  await provider.guard();
  if ((await findMasters(address)).length > 0) {
    throw new UsageError(
      `${address.shown} is a cluster, and fuzzing mixes the keys of many slots. Fuzz a single server.`,
    );
  }
  // The fuzzer sends without asking, so the provider hears beforehand what it will have to undo.
  await provider.acquire();
  for (const name of ["SCRIPT", "FUNCTION"]) await provider.beforeSending([name, "LOAD"]);
  return provider;
}

/** Lets `use` start servers, and leaves no process or file behind. `areOurs` says whether each can be started again. */
async function withHosts<Result>(
  options: ServerOptions,
  use: (start: (side: Side) => Promise<Host>, areOurs: boolean) => Promise<Result>,
): Promise<Result> {
  const { signal } = options;
  const external: Partial<Record<Side, ServerProvider>> = {};
  const providers: ServerProvider[] = [];
  const programs: Partial<Record<Side, Program>> = {};
  const tempDir = openTempDir();
  try {
    for (const side of ["candidate", "reference"] as const) {
      const target = options[side];
      if (target?.url !== undefined) external[side] = await openExternal(target.url, options);
      else if (target) programs[side] = programOf(target);
    }
    const firstCase = { places: [{ name: implicitServer }] };
    const { launcher, startLimitMs, guard, openWorker } = await prepareSpawning(
      { ...options, programs, network: "machine", firstCase, restarts: false, mayFlush: true, timeScale: 1 },
      tempDir,
    );
    await guard?.look(firstCase, openWorker());
    function start(side: Side): Promise<Host> {
      const provider = external[side] ?? new SpawnedProvider(launcher, side, signal);
      providers.push(provider);
      const acquire = (): Promise<ProvidedServer> =>
        side === "reference" ? acquireReference(provider, startLimitMs) : provider.acquire(startLimitMs);
      return hostOf(provider, acquire, signal);
    }
    return await use(start, Object.keys(external).length === 0);
  } finally {
    await Promise.all(
      [...new Set([...Object.values(external), ...providers])].map((provider) => provider.close()),
    );
    tempDir.close();
  }
}

/** Runs `use` with both servers up. Throws a `Fault` if the candidate does not start. */
export function withServers<Result>(
  options: ServerOptions & { reference: Target },
  use: (hosts: Hosts) => Promise<Result>,
): Promise<Result> {
  return withHosts(options, async (start, areOurs) => {
    const startPair = async (): Promise<Record<Side, Host>> => ({
      reference: await start("reference"),
      candidate: await start("candidate"),
    });
    // A server that locks a folder or a second port can run only once, and that is no fault.
    const openPair = () => startPair().catch(() => undefined);
    return use({ ...(await startPair()), openPair: areOurs ? openPair : undefined });
  });
}

/** As `withServers`, where there need be no reference. */
export function withCandidate<Result>(
  options: ServerOptions,
  use: (candidate: Host, reference: Host | undefined) => Promise<Result>,
): Promise<Result> {
  return withHosts(options, async (start) =>
    use(await start("candidate"), options.reference && (await start("reference"))),
  );
}
