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

export interface ServerOptions extends Record<Side, Target> {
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
  const isDying = (since: number): boolean =>
    tellsOfFatalSignal(server.output.lines(Infinity, since).map(({ text }) => text));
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

/** Runs `use` with both servers up, and leaves no process or file behind. Throws a `Fault` if the candidate does not start. */
export async function withServers<Result>(
  options: ServerOptions,
  use: (hosts: Hosts) => Promise<Result>,
): Promise<Result> {
  const { signal } = options;
  const external: Partial<Record<Side, ServerProvider>> = {};
  const providers: ServerProvider[] = [];
  const programs: Partial<Record<Side, Program>> = {};
  const tempDir = openTempDir();
  try {
    for (const side of ["candidate", "reference"] as const) {
      const target = options[side];
      if (target.url === undefined) programs[side] = programOf(target);
      else external[side] = await openExternal(target.url, options);
    }
    const firstCase = { places: [{ name: implicitServer }] };
    const { launcher, startLimitMs, guard, openWorker } = await prepareSpawning(
      { ...options, programs, network: "machine", firstCase, restarts: false, mayFlush: true, timeScale: 1 },
      tempDir,
    );
    await guard?.look(firstCase, openWorker());
    async function startPair(): Promise<Record<Side, Host>> {
      const reference = external.reference ?? new SpawnedProvider(launcher, "reference", signal);
      const candidate = external.candidate ?? new SpawnedProvider(launcher, "candidate", signal);
      providers.push(reference, candidate);
      return {
        reference: await hostOf(reference, () => acquireReference(reference, startLimitMs), signal),
        candidate: await hostOf(candidate, () => candidate.acquire(startLimitMs), signal),
      };
    }
    // A server that locks a folder or a second port can run only once, and that is no fault.
    const openPair = () => startPair().catch(() => undefined);
    return await use({
      ...(await startPair()),
      openPair: programs.candidate && programs.reference && openPair,
    });
  } finally {
    await Promise.all(
      [...new Set([...Object.values(external), ...providers])].map((provider) => provider.close()),
    );
    tempDir.close();
  }
}
