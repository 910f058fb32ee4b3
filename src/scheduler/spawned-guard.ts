/** The flush guard for servers that a run starts. They run in a copy, but may load and keep their data anywhere. */
import { type Case, defaultPort, implicitServer, type Role } from "../language/model.js";
import type { CaseSettings } from "../runner/open-session.js";
import { type GuardState, requireEmpty } from "../server/flush-guard.js";
import { UsageError } from "../util/errors.js";
import { type Inspection, inspector } from "./inspection.js";
import { probeCase } from "./probe.js";
import type { Worker } from "./worker.js";

export interface GuardOptions {
  roles: Role[];
  /** False if the run never flushes, and can harm only a server that writes outside its copy. */
  alwaysAsks: boolean;
  settings: CaseSettings;
  signal: AbortSignal;
}

const titles: Record<Role, string> = {
  candidate: "Your server",
  reference: "The reference server",
  backend: "The backend",
};

const cannotLook =
  "Your server may keep data outside its project, and did not start again when respcheck wanted to look at it. " +
  "Nothing was changed. Try --jobs 1, or if its data may be erased, add --allow-flush.";

/** Throws unless the server came up empty, or all its data is in the copy. */
function requireHarmless(
  role: Role,
  { contents, dataFolder, realPlace, worksInRealFolder }: Inspection,
): void {
  if (dataFolder?.isThrownAway && !worksInRealFolder) return;
  // A half-written server cannot list its keys. It is known to hide some only if it has moved to a real folder.
  const counts = (each: Inspection["contents"][number]): boolean =>
    each.state !== "unseen" || (worksInRealFolder && (each.isDenied || dataFolder !== undefined));
  const place = dataFolder && !dataFolder.isThrownAway ? dataFolder.path : realPlace;
  const where = place ? ` in ${place}` : " and does not say where (CONFIG GET dir)";
  requireEmpty(titles[role], contents.filter(counts), where);
}

/** Starts each program once with no arguments but its port, looks at it, and kills it before it can save anything. */
export class SpawnedGuard {
  readonly state: GuardState = { isPending: true, hasRealSettingsFile: false };
  /** By the port that the candidate is expected on, since a half-written one may know only the default. */
  private readonly looks = new Map<number | undefined, Promise<void>>();

  constructor(private readonly options: GuardOptions) {}

  /** Looks, unless that is done already. `like` is the case that waits for it. */
  async look(like: Pick<Case, "places">, worker: Worker): Promise<void> {
    const ports = like.places.map(({ port }) => (port === defaultPort ? port : undefined));
    for (const port of new Set(ports)) {
      if (!this.state.isPending) return;
      if (!this.looks.has(port)) this.looks.set(port, this.inspectAll(port, worker));
      await this.looks.get(port);
    }
  }

  /** Wraps a worker, so that no case that could do harm runs on it before the guard has looked. */
  around(worker: Worker): Worker {
    return {
      run: async (job, onStarted, signal) => {
        // Any other case starts its server with no arguments, and stops at the first thing that could do harm.
        if (job.testCase.implicit !== "fresh") await this.look(job.testCase, worker);
        const isPending = this.state.isPending && job.testCase.implicit === "fresh";
        const settings = { ...job.settings, guard: { ...this.state, isPending } };
        const attempt = await worker.run({ ...job, settings }, onStarted, signal);
        if (!attempt.needsGuard) return attempt;
        await this.look(job.testCase, worker);
        if (this.state.isPending) throw new UsageError(cannotLook);
        return attempt;
      },
      recycle: async () => worker.recycle?.(),
      close: () => worker.close(),
      get isBroken() {
        return worker.isBroken;
      },
    };
  }

  /** A server that does not start is left for the cases to fail. */
  private async inspectAll(port: number | undefined, worker: Worker): Promise<void> {
    const { roles, alwaysAsks, settings, signal } = this.options;
    for (const role of roles) {
      const start = {
        keyword: "start",
        argument: implicitServer,
        options: { program: role, portFlag: role !== "candidate" || !port },
      };
      const places = [{ name: implicitServer, port: role === "candidate" ? port : undefined }];
      const testCase = { ...probeCase("flush guard", { places }, [start]), implicit: undefined };
      const job = { testCase, settings, observer: { kind: inspector, options: { alwaysAsks } } };
      const inspection = (await worker.run(job, () => {}, signal)).observed as Inspection | undefined;
      if (!inspection && role === "candidate") return;
      if (inspection) requireHarmless(role, inspection);
      this.state.hasRealSettingsFile ||= inspection?.hasRealSettingsFile === true;
    }
    this.state.isPending = false;
  }
}
