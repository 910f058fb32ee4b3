import { pairsOf } from "../protocol/resp/format.js";
import { type Command, stringOf } from "../protocol/resp/reply.js";
import type { Connection } from "../protocol/wire/connection.js";

const limitMs = 2000;

const beyondUndoing =
  /^(CONFIG REWRITE|ACL (LOAD|SAVE)|CLIENT PAUSE|(REPLICAOF|SLAVEOF|FAILOVER|P?SYNC|SHUTDOWN|BGSAVE|BGREWRITEAOF|DEBUG|MODULE) .*)$/s;

/** Putting the old value back would not put back all that these change. */
const oneWaySettings = /^(requirepass|appendonly|port|bind|dir|dbfilename)$/i;

/** Takes back what a case does to a server, through a connection of its own. */
export class Undo {
  private readonly steps = new Map<string, Command>();

  constructor(
    readonly admin: Connection,
    private readonly flush: Command,
  ) {}

  /** Call before a case sends the command. False if its effect cannot be taken back. */
  async prepareFor([name = "", subcommand = "", ...rest]: Command): Promise<boolean> {
    const words = `${name.slice(0, 20)} ${subcommand.slice(0, 20)}`.toUpperCase();
    if (/^(EVAL|SCRIPT)/.test(words)) this.steps.set("scripts", ["SCRIPT", "FLUSH"]);
    if (/^FUNCTION (LOAD|RESTORE)/.test(words)) this.steps.set("functions", ["FUNCTION", "FLUSH"]);
    if (words === "CONFIG SET") return this.keepSettings(pairsOf(rest).map(([setting]) => setting));
    if (words === "ACL SETUSER") return this.expectUsers(rest.slice(0, 1));
    if (words === "ACL DELUSER") return this.expectUsers(rest.filter((user) => user !== "default"));
    if (words === "CLIENT KILL") return rest[0]?.toUpperCase() === "ID";
    return !beyondUndoing.test(words);
  }

  /** False if the server is not as new afterwards. */
  async apply(): Promise<boolean> {
    const commands = [...this.steps.values(), this.flush];
    this.steps.clear();
    const replies = await this.admin.askAll(commands, limitMs);
    return replies.length === commands.length && replies.every(({ type }) => type !== "error");
  }

  private async keepSettings(settings: string[]): Promise<boolean> {
    if (settings.some((setting) => oneWaySettings.test(setting))) return false;
    for (const setting of settings.map((each) => each.toLowerCase())) {
      if (this.steps.has(`setting ${setting}`)) continue;
      const reply = await this.admin.ask(["CONFIG", "GET", setting], limitMs);
      if (reply?.type !== "array") return false;
      const [name, value] = reply.items.map(stringOf);
      if (name?.toLowerCase() === setting && value !== undefined) {
        this.steps.set(`setting ${setting}`, ["CONFIG", "SET", setting, value]);
      }
    }
    return true;
  }

  /** A user that the case makes can be deleted again. One that was there before is not ours to change. */
  private async expectUsers(users: string[]): Promise<boolean> {
    for (const user of users.filter((each) => !this.steps.has(`user ${each}`))) {
      const reply = await this.admin.ask(["ACL", "GETUSER", user], limitMs);
      if (!reply?.type.startsWith("null")) return false;
      this.steps.set(`user ${user}`, ["ACL", "DELUSER", user]);
    }
    return true;
  }
}
