import type { Case } from "../language/model.js";
import type { Command } from "../protocol/resp/reply.js";
import { findMasters, type Master } from "./cluster/nodes.js";
import { ClusterVisit, type Route } from "./cluster/visit.js";
import type { AccessRequest } from "./external-access.js";
import { ExternalProvider } from "./external-provider.js";
import type { ProvidedServer, ServerProvider } from "./provider.js";

/** What a URL leads to: one server, or every master of its cluster. */
export class Deployment implements ServerProvider {
  readonly canRestart = false;
  /** The server that the URL names. */
  readonly entry: ExternalProvider;
  /** Empty unless it is a cluster. */
  private readonly masters = new Map<Master, ExternalProvider>();
  private readonly routes = new WeakMap<Case, Route>();
  private visit: ClusterVisit | undefined;

  constructor(private readonly request: AccessRequest) {
    this.entry = new ExternalProvider(request);
  }

  /** Nothing is erased on any node until all have passed the guard. */
  async guard(): Promise<void> {
    const { request, entry } = this;
    await entry.guard();
    for (const master of entry.canBeAsked ? await findMasters(request.address) : []) {
      const provider =
        master.address === request.address
          ? entry
          : new ExternalProvider({ ...request, address: master.address });
      await provider.guard();
      this.masters.set(master, provider);
    }
  }

  /** Runs one attempt at a case. On a cluster, also says whether it must run again elsewhere, or cannot run. */
  async during<Result>(
    testCase: Case,
    attempt: (ending?: AbortSignal) => Promise<Result>,
  ): Promise<{ outcome: Result; wasRedirected: boolean; skipReason?: string }> {
    const masters = [...this.masters.keys()];
    const route = this.routes.get(testCase) ?? (masters[0] && { master: masters[0], redirects: 0 });
    const visit = route && new ClusterVisit(masters, route);
    this.visit = visit;
    const outcome = await attempt(visit?.ending.signal);
    await visit?.end();
    if (visit?.nextRoute) this.routes.set(testCase, visit.nextRoute);
    return { outcome, wasRedirected: visit?.nextRoute !== undefined, skipReason: visit?.skipReason };
  }

  async acquire(): Promise<ProvidedServer> {
    const { visit } = this;
    if (!visit) return this.entry.acquire();
    await Promise.all(this.providers.map((provider) => provider.acquire()));
    const { server } = await this.home.acquire();
    return { server: { ...server, connect: () => visit.connect() } };
  }

  beforeSending(command: Command): Promise<void> {
    this.visit?.check(command);
    return this.home.beforeSending(command);
  }

  async release(): Promise<void> {
    await Promise.all(this.providers.map((provider) => provider.release()));
  }

  async close(): Promise<void> {
    await Promise.all([...new Set([this.entry, ...this.providers])].map((provider) => provider.close()));
  }

  private get providers(): ExternalProvider[] {
    return this.masters.size > 0 ? [...this.masters.values()] : [this.entry];
  }

  /** The node that gets the commands which name no key. */
  private get home(): ExternalProvider {
    return (this.visit && this.masters.get(this.visit.route.master)) ?? this.entry;
  }
}
