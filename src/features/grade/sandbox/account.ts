import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { MachineError, messageOf, UsageError } from "../../../util/errors.js";

export interface Account {
  uid: number;
  gid: number;
}

const nobody: Account = { uid: 65_534, gid: 65_534 };

function lookUp(name: string): Account {
  const id = (flag: string) =>
    Number(execFileSync("id", [flag, "--", name], { encoding: "utf8", stdio: "pipe" }));
  try {
    return { uid: id("-u"), gid: id("-g") };
  } catch {
    throw new UsageError(`--user ${name}: this machine has no such user.`);
  }
}

/** Even in a sandbox, root could read root's files, and the limit on processes would not bind it. */
export function accountFor(user: string | undefined, sandbox: boolean): Account | undefined {
  const isRoot = process.getuid?.() === 0;
  if (user === undefined) return isRoot && sandbox ? nobody : undefined;
  if (!isRoot) throw new UsageError("Only root can run submissions as another --user.");
  return lookUp(user);
}

export function giveAway(file: string, { uid, gid }: Account): void {
  fs.lchownSync(file, uid, gid);
  if (!fs.lstatSync(file).isDirectory()) return;
  for (const name of fs.readdirSync(file)) giveAway(path.join(file, name), { uid, gid });
}

/** Does `work` with the account's rights to files, and is root again afterwards. It must start no program. */
export function briefly<Result>(account: Account | undefined, work: () => Result): Result {
  if (!account) return work();
  process.seteuid?.(account.uid);
  try {
    return work();
  } finally {
    process.seteuid?.(0);
  }
}

/** There is no way back. */
export function become(account: Account, workspace: string): void {
  try {
    giveAway(workspace, account);
    process.setgroups?.([]);
    process.setgid?.(account.gid);
    process.setuid?.(account.uid);
  } catch (error) {
    throw new MachineError(
      `Cannot become user ${account.uid} (${messageOf(error)}). Choose another with --user.`,
    );
  }
}
