/** Asks a server what it holds. Every question only reads. */
import { type Command, type Reply, stringOf } from "../protocol/resp/reply.js";
import type { Connection } from "../protocol/wire/connection.js";

/** The kinds of data that a run can erase. */
export type Store = "keys" | "functions" | "scripts" | "slow log" | "ACL log" | "latency log" | "statistics";

export type Contents =
  | { state: "empty" }
  /** `what` is such as "keys in database 3". */
  | { state: "holds"; what: string }
  /** `isDenied` if the server refused to say. Otherwise it lacks the commands, or they are renamed. */
  | { state: "unseen"; what: string; isDenied: boolean };

const limitMs = 2000;
const databaseLimit = 4096;
const empty: Contents = { state: "empty" };

const errorOf = (reply: Reply | undefined): string => (reply?.type === "error" ? reply.value : "");

const isDenial = (reply: Reply | undefined): boolean => /^(NOPERM|NOAUTH|DENIED)\b/.test(errorOf(reply));

const lengthOf = (reply: Reply | undefined): number | undefined =>
  reply?.type === "array" ? reply.items.length : undefined;

export class Inventory {
  private wasDenied = false;
  private isLoading = false;

  constructor(private readonly connection: Connection) {}

  /** The keys of the database that the connection has selected. */
  async keysOfDatabase(database: number): Promise<Contents> {
    const found = await this.hasKeys();
    if (this.isLoading) return { state: "holds", what: "data that it is still loading" };
    if (found === undefined)
      return this.unseen(`the keys of database ${database} (RANDOMKEY, DBSIZE or KEYS)`);
    return found ? { state: "holds", what: `keys in database ${database}` } : empty;
  }

  /** Leaves the connection on any database. */
  async keysOfAllDatabases(): Promise<Contents> {
    const info = await this.info("keyspace");
    const [, filled] = /^db(\d+):keys=[1-9]/m.exec(info ?? "") ?? [];
    if (filled) return { state: "holds", what: `keys in database ${filled}` };

    // Some servers count their keys only now and then, so INFO alone proves nothing of the first database.
    const first = await this.keysOfDatabase(0);
    if (first.state !== "empty" || /^# Keyspace/im.test(info ?? "")) return first;
    for (let database = 1; database < databaseLimit; database++) {
      const reply = await this.ask(["SELECT", `${database}`]);
      if (reply?.type !== "simple") {
        const isLast = /out of range|invalid DB index|not allowed in cluster/i.test(errorOf(reply));
        // A server that answers INFO, but has no such section and no SELECT, has one database.
        const isOnly = info !== undefined && reply !== undefined && !isDenial(reply);
        return isLast || isOnly ? empty : this.unseen("its other databases (INFO keyspace or SELECT)");
      }
      const contents = await this.keysOfDatabase(database);
      if (contents.state !== "empty") return contents;
    }
    return this.unseen(`more than ${databaseLimit} of its databases (INFO keyspace)`);
  }

  /** The stores that belong to the whole server. */
  async of(store: Exclude<Store, "keys">): Promise<Contents> {
    switch (store) {
      case "functions":
        return this.listed(["FUNCTION", "LIST"], "function libraries");
      case "slow log":
        return this.slowLog();
      case "ACL log":
        return this.listed(["ACL", "LOG", "1"], "entries in its ACL log");
      case "latency log":
        return this.listed(["LATENCY", "LATEST"], "entries in its latency log");
      case "scripts": {
        // Clients must expect to lose this cache, so it counts only where it can be seen.
        const isFilled = /^number_of_cached_scripts:[1-9]/m.test((await this.info("memory")) ?? "");
        return isFilled ? { state: "holds", what: "cached scripts" } : empty;
      }
      case "statistics":
        return { state: "holds", what: "statistics" };
    }
  }

  async info(section: string): Promise<string | undefined> {
    const reply = await this.ask(["INFO", section]);
    return reply?.type === "bulk" ? reply.value : undefined;
  }

  async setting(name: string): Promise<string | undefined> {
    const reply = await this.ask(["CONFIG", "GET", name]);
    const value = reply?.type === "array" ? reply.items[1] : undefined;
    return (value && stringOf(value)) || undefined;
  }

  private async hasKeys(): Promise<boolean | undefined> {
    const random = await this.ask(["RANDOMKEY"]);
    if (random?.type === "nullBulk") return false;
    // The empty string can be a key, but some servers also answer with it when they have none.
    if (random?.type === "bulk" && random.value !== "") return true;
    const size = await this.ask(["DBSIZE"]);
    if (size?.type === "integer" && size.value > 0n) return true;
    // KEYS can stall a full server, so it comes last.
    const count = lengthOf(await this.ask(["KEYS", "*"]));
    if (count !== undefined) return count > 0;
    return size?.type === "integer" ? false : undefined;
  }

  /** Valkey keeps two more logs beside it. */
  private async slowLog(): Promise<Contents> {
    let contents = await this.listed(["SLOWLOG", "GET", "1"], "entries in its slow log");
    for (const log of ["large-request", "large-reply"])
      if (contents.state === "empty")
        contents = await this.listed(["COMMANDLOG", "GET", "1", log], `entries in its ${log} log`);
    return contents;
  }

  /** A server that does not know the command has no such store. */
  private async listed(command: Command, what: string): Promise<Contents> {
    const reply = await this.ask(command);
    if (isDenial(reply) || !reply)
      return this.unseen(`whether it has ${what} (${command.slice(0, 2).join(" ")})`);
    return lengthOf(reply) ? { state: "holds", what } : empty;
  }

  private unseen(what: string): Contents {
    return { state: "unseen", what, isDenied: this.wasDenied };
  }

  private async ask(command: Command): Promise<Reply | undefined> {
    const reply = await this.connection.ask(command, limitMs);
    this.wasDenied ||= isDenial(reply);
    this.isLoading ||= errorOf(reply).startsWith("LOADING");
    return reply;
  }
}
