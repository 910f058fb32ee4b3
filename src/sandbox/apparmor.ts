/** Ubuntu restricts user namespaces through AppArmor, in two ways that need different cures. */
import fs from "node:fs";
import { execa } from "execa";
import { findOnPath } from "./isolation.js";
import { inSandbox, wholeMachine } from "./spec.js";

const setting = "kernel.apparmor_restrict_unprivileged_userns";

/** The profile that bubblewrap's children get, as the kernel names it to one of them. */
async function profileInSandbox(): Promise<string> {
  const bwrap = findOnPath("bwrap");
  if (!bwrap) return "";
  const spec = { bwrap, unshares: [], mounts: [wholeMachine] };
  const [file = "", ...args] = inSandbox(spec, ["cat", "/proc/self/attr/current"]);
  return (await execa(file, args, { reject: false, timeout: 20_000 })).stdout ?? "";
}

/** What AppArmor forbids here, and the commands that lift it. Empty if it is not in the way. */
export async function appArmorAdvice(): Promise<string[]> {
  const lift = `sudo sysctl -w ${setting}=0`;
  if ((await profileInSandbox()).includes("unpriv_bwrap")) {
    return [
      "AppArmor's profile bwrap-userns-restrict forbids a sandbox inside a sandbox, as on Ubuntu 25.04 and later. To lift that until the next boot:",
      "sudo apparmor_parser -R /etc/apparmor.d/bwrap-userns-restrict",
      lift,
    ];
  }
  const file = `/proc/sys/${setting.replace(".", "/")}`;
  const isRestricted = fs.existsSync(file) && fs.readFileSync(file, "utf8").trim() === "1";
  return isRestricted
    ? ["AppArmor keeps ordinary users from making namespaces. To lift that until the next boot:", lift]
    : [];
}
