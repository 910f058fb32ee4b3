import type { Command } from "../protocol/resp/reply.js";
import type { Address } from "../protocol/wire/address.js";

export function reasonNotToSend(command: Command, { password, database }: Address): string | undefined {
  const head = command
    .slice(0, 2)
    .map((word) => word.slice(0, 20))
    .join(" ")
    .toUpperCase();
  if (password !== undefined && /^(AUTH|RESET|ACL|HELLO|CLIENT (INFO|LIST))\b/.test(head))
    return "it needs a server without a password";
  if (
    database !== undefined &&
    /^(SELECT|MOVE|SWAPDB|FLUSHALL|RESET|COPY|CONFIG SET|CLIENT (INFO|LIST)|MONITOR|INFO (KEYSPACE|ALL))\b/.test(
      head,
    )
  )
    return "it needs a URL without a database";
  return undefined;
}
