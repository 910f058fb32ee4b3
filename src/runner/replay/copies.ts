/** The ways to get a copy of a master's data. */
import type { Place } from "../../language/model.js";
import { asText } from "../../language/values/value.js";
import { formatReply } from "../../protocol/resp/format.js";
import { type Command, type Reply, stringOf } from "../../protocol/resp/reply.js";

import { Fault } from "../../results/fault.js";
import { groupBy } from "../../util/collections.js";
import { duration } from "../../util/format.js";
import type { Peer } from "../peer.js";
import type { Session } from "../session.js";
import { type Ask, allEnded } from "../steps/ask.js";
import { type Holdings, infoOf, markPrefix, noDatabase } from "./holdings.js";
import { connectTo, patientAsker } from "./play.js";

/** The flags that a server takes: none, `--dir`, or those for a log too. */
export const flagSets = ["log", "dir", "none"] as const;

export type FlagSet = (typeof flagSets)[number];

export const replayPlaces: Place[] = [
  { name: "master", restarts: true },
  ...["replica", "late-replica", "restored", "target"].map((name) => ({ name })),
];

/** The server has no such copy. The message says how that shows. */
export class Lacking extends Error {}

export interface Reached {
  peer: Peer;
  ask: Ask;
}

/** Redis waits five seconds before it syncs, unless it can be told not to. */
const waitLimitMs = 15_000;

const quickSync = [
  ["CONFIG", "SET", "repl-diskless-sync", "no"],
  ["CONFIG", "SET", "hz", "100"],
];

const isError = ({ type }: Reply): boolean => type === "error";

/** The servers of one batch. Each method returns a connection to the copy that it has made. */
export class Copies {
  private marks = 0;

  constructor(
    private readonly session: Session,
    private readonly flags: FlagSet,
  ) {}

  /** Starts a server, or kills it and starts it again, and waits until it has loaded its files. */
  async start(name: string, keepsLog = false): Promise<Reached> {
    const { session, flags } = this;
    const dir = flags === "none" ? [] : ["--dir", asText(session.variables.lookUp(`${name}.dir`))];
    const log = keepsLog ? ["--appendonly", "yes", "--appendfsync", "always"] : ["--appendonly", "no"];
    const args = [...dir, ...(flags === "log" ? log : [])];
    await session.nodes.start(name, { role: "candidate", args, portFlag: true });
    const peer = await connectTo(name, session);
    const ask = patientAsker(peer, session);
    await this.until(`${name} was still loading`, async () => !isLoading(await ask(["EXISTS", markPrefix])));
    // These change only how long a sync or a rewrite takes, so a server may refuse them.
    if (name === "master") await allEnded(quickSync.map((command) => ask(command)));
    return { peer, ask };
  }

  async replicaOf(master: Reached, name: string): Promise<Reached> {
    const replica = await this.start(name);
    const address = ["127.0.0.1", `${this.session.nodes.portOf("master")}`];
    await this.firstAccepted(replica, [
      ["REPLICAOF", ...address],
      ["SLAVEOF", ...address],
    ]);
    await this.catchUp(replica, master);
    return replica;
  }

  /** Offsets and WAIT differ among servers, but a key can be seen on all. Any one of these may be the faulty command. */
  async catchUp(replica: Reached, master: Reached): Promise<void> {
    const writes = [
      ["SET", "1"],
      ["SADD", "1"],
      ["HSET", "1", "1"],
    ].map(([name = "", ...rest]) => [name, `${markPrefix}${++this.marks}`, ...rest]);
    await allEnded(writes.map((command) => master.ask(command)));
    await this.until("the replica had not caught up", async () => {
      const replies = await allEnded(writes.map(([, key = ""]) => replica.ask(["EXISTS", key])));
      return replies.some((reply) => reply.type === "integer" && reply.value > 0);
    });
  }

  /** What the master refuses to dump is taken out of `holdings`, since the server lacks DUMP for its type. */
  async restored(master: Reached, holdings: Holdings): Promise<Reached> {
    await this.firstAccepted(master, [["DUMP", markPrefix]]);
    const copy = await this.start("restored");
    async function carry(ids: string[], dump: Command, restore: (payload: string) => Command): Promise<void> {
      const reply = await master.ask(dump);
      if (reply.type === "bulk") await copy.ask(restore(reply.value));
      if (isError(reply)) for (const id of ids) holdings.delete(id);
    }
    const select = (database: string) => allEnded([master, copy].map(({ ask }) => ask(["SELECT", database])));
    for (const [database, held] of groupBy(holdings, ([, each]) => each.database)) {
      if (database === noDatabase) {
        await carry(
          held.map(([id]) => id),
          ["FUNCTION", "DUMP"],
          (payload) => ["FUNCTION", "RESTORE", payload],
        );
        continue;
      }
      if (database !== "0") await select(database);
      await allEnded(
        held.map(
          ([
            id,
            {
              state: [key, , expiry],
            },
          ]) =>
            carry([id], ["DUMP", key], (payload) =>
              expiry === "-1"
                ? ["RESTORE", key, "0", payload]
                : ["RESTORE", key, expiry.replace("~", ""), payload, "ABSTTL"],
            ),
        ),
      );
      if (database !== "0") await select("0");
    }
    return copy;
  }

  /** They would only keep trying to reach a master that restarts. */
  async endAllButMaster(): Promise<void> {
    const { nodes } = this.session;
    for (const { name } of replayPlaces.filter((place) => place.name !== "master" && nodes.has(place.name))) {
      nodes.get(name).stopped = true;
      await nodes.get(name).server.kill();
    }
  }

  async fromLog({ ask }: Reached): Promise<Reached> {
    await this.requireLog(ask);
    return this.start("master", true);
  }

  async fromRewrittenLog(master: Reached, asCommands: boolean): Promise<Reached> {
    await this.requireLog(master.ask);
    if (asCommands) await this.firstAccepted(master, [["CONFIG", "SET", "aof-use-rdb-preamble", "no"]]);
    await this.awaitBackgroundWork(master);
    await this.firstAccepted(master, [["BGREWRITEAOF"]]);
    await this.awaitBackgroundWork(master);
    return this.start("master", true);
  }

  async fromSnapshot(master: Reached): Promise<Reached> {
    await this.awaitBackgroundWork(master);
    await this.firstAccepted(master, [["SAVE"], ["BGSAVE"]]);
    await this.awaitBackgroundWork(master);
    return this.start("master");
  }

  /** Some servers take any flag, and ignore it. */
  private async requireLog(ask: Ask): Promise<void> {
    if (this.flags !== "log") throw new Lacking("it does not start with --appendonly yes");
    if ((await infoOf(ask, "persistence")).get("aof_enabled") === "1") return;
    const setting = await ask(["CONFIG", "GET", "appendonly"]);
    if ("items" in setting && setting.items.some((item) => stringOf(item) === "yes")) return;
    throw new Lacking("neither INFO nor CONFIG GET shows a log after --appendonly yes");
  }

  private async firstAccepted({ ask }: Reached, commands: Command[]): Promise<void> {
    const refusals = [];
    for (const command of commands) {
      const reply = await ask(command);
      if (!isError(reply)) return;
      refusals.push(`${command[0]} returned ${formatReply(reply)}`);
    }
    throw new Lacking(refusals[0]);
  }

  private awaitBackgroundWork({ ask }: Reached): Promise<void> {
    return this.until("the master was still saving", async () =>
      [...(await infoOf(ask, "persistence"))].every(
        ([field, value]) => value !== "1" || !/(bgsave|rewrite)_(in_progress|scheduled)$/.test(field),
      ),
    );
  }

  private async until(otherwise: string, isDone: () => Promise<boolean>): Promise<void> {
    const { clock } = this.session;
    const limitMs = clock.scaled(waitLimitMs);
    const began = performance.now();
    const isOver = await clock.allow(limitMs, async (ms) => {
      for (const end = performance.now() + ms; !(await isDone()); ) {
        if (performance.now() >= end) return false;
        await clock.sleep(Math.min(50, 3 + (performance.now() - began) / 4));
      }
      return true;
    });
    if (!isOver) throw new Fault({ kind: "timeout", message: `After ${duration(limitMs)}, ${otherwise}.` });
  }
}

const isLoading = (reply: Reply): boolean => reply.type === "error" && reply.value.startsWith("LOADING");
