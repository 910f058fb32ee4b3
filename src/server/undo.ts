import { pairsOf } from "../protocol/resp/format.js";
import { type Command, saysUnknown, stringOf } from "../protocol/resp/reply.js";
import type { Connection } from "../protocol/wire/connection.js";
import { erases, isIrreversible, upperCased } from "./command-effects.js";

const limitMs = 2000;

/** Takes back what a case does to a server, through a connection of its own. */
export class Undo {
  /** What is left to take back, by what it restores. */
  private readonly steps: Map<string, Command>;

  constructor(
    readonly admin: Connection,
    /** Absent for a server whose keys are left alone. */
    private readonly flush?: Command,
    /** One whose connection was lost before it was done. */
    unfinished?: Undo,
  ) {
    this.steps = new Map(unfinished?.steps);
  }

  /** Call before a case sends the command. False if its effect cannot be taken back. */
  async prepareFor(command: Command): Promise<boolean> {
    const words = upperCased(command);
    if (isIrreversible(words)) return false;
    if (erases(words, "scripts")) this.steps.set("scripts", ["SCRIPT", "FLUSH"]);
    if (erases(words, "functions")) this.steps.set("functions", ["FUNCTION", "FLUSH"]);
    switch (words.slice(0, 2).join(" ")) {
      case "CONFIG SET":
        return this.keepSettings(pairsOf(command.slice(2)).map(([setting]) => setting));
      case "ACL SETUSER":
        return this.expectUsers(command.slice(2, 3));
      case "ACL DELUSER":
        return this.expectUsers(command.slice(2).filter((user) => user !== "default"));
      default:
        return true;
    }
  }

  /** Whether the server lacks this CONFIG SET or ACL command, which then changes nothing. Without arguments, it cannot. */
  async isMissing(command: Command): Promise<boolean> {
    const words = upperCased(command);
    return !isIrreversible(words) && saysUnknown(await this.admin.ask(words.slice(0, 2), limitMs));
  }

  /** False if the server is not as new afterwards. */
  async apply(): Promise<boolean> {
    // Last first: a setting may have been changed under two of its names.
    const commands = [...[...this.steps.values()].reverse(), ...(this.flush ? [this.flush] : [])];
    const replies = await this.admin.askAll(commands, limitMs);
    if (replies.length === commands.length) this.steps.clear();
    return replies.length === commands.length && replies.every(({ type }) => type !== "error");
  }

  private async keepSettings(settings: string[]): Promise<boolean> {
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
