/** The one rule before any flush: what would be erased is proved empty, or is a copy, or the user has allowed it. */
import type { Command } from "../protocol/resp/reply.js";
import { Skip } from "../results/fault.js";
import { UsageError } from "../util/errors.js";
import { visible } from "../util/visible.js";
import { erases, rewritesSettingsFile, upperCased } from "./command-effects.js";
import type { Contents } from "./inventory.js";

/** Ends an attempt that came to something which may harm data, before the guard had looked at the server. */
export class NeedsGuard extends Error {}

/** Throws unless all of these are empty. `where` may say where the data lies. */
export function requireEmpty(server: string, contents: Contents[], where = ""): void {
  const held = contents.flatMap((each) => (each.state === "holds" ? each.what : []));
  const unseen = contents.flatMap((each) => (each.state === "unseen" ? each.what : []));
  if (held.length + unseen.length === 0) return;
  const fact =
    held.length > 0
      ? `${server} holds data (${held.join(", ")})${where}, and this run would erase it.`
      : `This run would erase what ${server} holds${where}, and respcheck cannot see ${unseen.join(", or ")}.`;
  throw new UsageError(visible(`${fact} Nothing was changed. If it may be erased, add --allow-flush.`));
}

/** What the guard knows of the servers that a run starts. Plain data, since workers are other processes. */
export interface GuardState {
  /** Whether it has yet to look. */
  isPending: boolean;
  /** Whether a server has a configuration or ACL file that is not thrown away after a case. */
  hasRealSettingsFile: boolean;
}

/** Call before each command to a server that we started. */
export function checkCommand(command: Command, guard: GuardState | undefined): void {
  if (!guard?.isPending && !guard?.hasRealSettingsFile) return;
  const words = upperCased(command);
  const rewrites = rewritesSettingsFile(words);
  if (guard.isPending && (rewrites || erases(words, "keys") || erases(words, "functions")))
    throw new NeedsGuard();
  if (rewrites && guard.hasRealSettingsFile) {
    throw new Skip("it would rewrite a settings file outside the project, which needs --allow-flush");
  }
}
