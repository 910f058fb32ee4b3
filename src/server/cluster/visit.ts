import { setTimeout as sleep } from "node:timers/promises";
import type { Command } from "../../protocol/resp/reply.js";
import { connectTo } from "../../protocol/wire/connect.js";
import { Connection } from "../../protocol/wire/connection.js";
import { Skip } from "../../results/fault.js";
import { assumesNoCluster, isAboutOneNode, upperCased } from "../command-effects.js";
import { type Master, masterNamed } from "./nodes.js";
import { ClusterRouter } from "./router.js";

/**
 * How a case reaches a cluster. First all its connections go to one master, where everything works as on a single
 * server. If that master redirects, the case runs again on the one that it names, and then through a router.
 */
export interface Route {
  master: Master;
  redirects: number;
}

/** What a cluster says in place of a reply. It may stand inside the reply of a transaction. */
const clusterError =
  /(?:^|\r\n)-(?:(?:MOVED|ASK) \d+ (?<node>\S+)|(?<refusal>CROSSSLOT|ERR [^\r]*(?:cluster mode|on cluster|cluster node|same slot)))/i;

const gossipMs = 200;

const spansSlots = "a cluster cannot use keys of different slots together";

/** One attempt at a case on a cluster. */
export class ClusterVisit {
  /** Set if the case is to run again. */
  nextRoute: Route | undefined;
  /** Set if a cluster cannot do what the case asks. */
  skipReason: string | undefined;
  /** Aborted when the attempt no longer counts, so that it does not wait for replies that will not come. */
  readonly ending = new AbortController();
  private hasPublished = false;

  constructor(
    private readonly masters: Master[],
    readonly route: Route,
  ) {}

  private get isRouted(): boolean {
    return this.route.redirects >= 2;
  }

  async connect(): Promise<Connection | undefined> {
    const { masters, route } = this;
    const connection = this.isRouted
      ? new Connection(new ClusterRouter(masters, route.master, () => this.skip(spansSlots)), false)
      : await connectTo(route.master.address).catch(() => undefined);
    connection?.watchInput((bytes) => this.noteErrorIn(bytes));
    return connection;
  }

  /** Throws `Skip` for a command that means something else on a cluster. */
  check(command: Command): void {
    const words = upperCased(command);
    this.hasPublished ||= words[0] === "PUBLISH";
    if (assumesNoCluster(words)) throw new Skip("it needs a server that is not a cluster");
    if (this.isRouted && isAboutOneNode(words)) {
      throw new Skip("its keys are on several nodes, and it sends a command that sees only one");
    }
  }

  /** A message travels to every node. One from another master must not reach a subscriber of the next case. */
  async end(): Promise<void> {
    if (this.hasPublished && this.route.redirects > 0) await sleep(gossipMs);
  }

  private noteErrorIn(bytes: string): void {
    const { node, refusal } = clusterError.exec(bytes)?.groups ?? {};
    const master = node === undefined ? undefined : masterNamed(node, this.masters);
    if (refusal)
      this.skip(
        /(cluster mode|on cluster)$/i.test(refusal) ? "it needs a server that is not a cluster" : spansSlots,
      );
    if (!master || this.isRouted || this.skipReason) return;
    this.nextRoute ??= { master, redirects: this.route.redirects + 1 };
    this.ending.abort();
  }

  private skip(reason: string): void {
    if (!this.nextRoute) this.skipReason ??= reason;
    this.ending.abort();
  }
}
