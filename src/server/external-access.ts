/** What a run may do to a running server. */

import { encodeCommand } from "../protocol/resp/encode.js";
import type { Command, Reply } from "../protocol/resp/reply.js";
import type { Address } from "../protocol/wire/address.js";
import { clientCertificateAdvice, connectTo } from "../protocol/wire/connect.js";
import type { Connection } from "../protocol/wire/connection.js";
import { MachineError, UsageError } from "../util/errors.js";
import {
  assumesNoLogin,
  changesCluster,
  reachesBeyondDatabase,
  showsOtherDatabases,
  storesErasedBy,
  upperCased,
} from "./command-effects.js";
import { requireEmpty } from "./flush-guard.js";
import { type Contents, Inventory, type Store } from "./inventory.js";

export interface AccessRequest {
  address: Address;
  allowFlush?: boolean;
  /** The stores without which the run cannot be done. Commands that would erase any other are left out. */
  needs: Store[];
  /** A learner's server may lack the commands that show and erase keys. It is then used as it is. */
  mayBeUnfinished?: boolean;
}

export interface Access {
  canBeAsked: boolean;
  /** The stores that may be erased. */
  erasable: Set<Store>;
  /** Those of them that were empty, and so can be left as they were found. */
  wasEmpty: Set<Store>;
}

const serverWide = ["functions", "scripts", "slow log", "ACL log", "latency log", "statistics"] as const;

const greetingLimitMs = 10_000;

export function requireLoggedIn(reply: Reply | undefined, { shown }: Address): void {
  if (reply?.type !== "error" || !reply.value.startsWith("NOAUTH")) return;
  throw new UsageError(`${shown} needs a password. Put it in the URL: redis://user:password@host:port.`);
}

/** Returns false for a learner's server that does not yet echo PING's argument: it may die of any other question. */
async function canBeAsked(
  connection: Connection,
  { address, mayBeUnfinished }: AccessRequest,
): Promise<boolean> {
  const { shown, place } = address;
  connection.write(encodeCommand(["PING", "hello"]));
  const frame = await connection.read(mayBeUnfinished ? 2000 : greetingLimitMs).catch(() => null);
  const reply = frame?.reply;
  requireLoggedIn(reply, address);
  const isTls = "tls" in place && place.tls;
  if (frame === undefined && connection.ended && (isTls || !mayBeUnfinished)) {
    const cause = isTls ? clientCertificateAdvice : "If it speaks TLS, write rediss://.";
    throw new MachineError(`${shown} closed the connection without a reply. ${cause}`);
  }
  if (mayBeUnfinished) return reply !== undefined && reply.type !== "simple";
  if (!reply) throw new MachineError(`${shown} accepts a connection, but does not answer PING in RESP.`);
  return true;
}

async function inspect(connection: Connection, { database }: Address): Promise<Map<Store, Contents>> {
  const inventory = new Inventory(connection);
  if (database !== undefined) return new Map([["keys", await inventory.keysOfDatabase(database)]]);
  const found = new Map<Store, Contents>([["keys", await inventory.keysOfAllDatabases()]]);
  for (const store of serverWide) found.set(store, await inventory.of(store));
  return found;
}

/** Looks at the server without changing it. Throws if the run needs to erase something that it must not. */
export async function requestAccess(request: AccessRequest): Promise<Access> {
  const { address, allowFlush, needs, mayBeUnfinished } = request;
  const connection = await connectTo(address);
  try {
    const found = (await canBeAsked(connection, request))
      ? await inspect(connection, address)
      : new Map<Store, Contents>();
    const wasEmpty = new Set([...found].flatMap(([store, { state }]) => (state === "empty" ? store : [])));
    if (allowFlush) return { canBeAsked: found.size > 0, erasable: new Set(found.keys()), wasEmpty };

    const isInTheWay = ([store, contents]: [Store, Contents]): boolean => {
      // Whoever has loaded functions relies on the server, so they stop any run.
      if (contents.state === "holds") return needs.includes(store) || store === "functions";
      return contents.state === "unseen" && needs.includes(store) && (contents.isDenied || !mayBeUnfinished);
    };
    requireEmpty(
      address.shown,
      [...found].filter(isInTheWay).map(([, contents]) => contents),
    );
    return { canBeAsked: found.size > 0, erasable: wasEmpty, wasEmpty };
  } finally {
    connection.close();
  }
}

/** Why a case that comes to this command is skipped. */
export function reasonNotToSend(
  command: Command,
  { password, database }: Address,
  { erasable }: Access,
): string | undefined {
  const words = upperCased(command);
  if (password !== undefined && assumesNoLogin(words)) return "it needs a server without a password";
  if (database !== undefined && (reachesBeyondDatabase(words) || showsOtherDatabases(words))) {
    return "it needs a URL without a database";
  }
  if (changesCluster(words)) return "it would change the server at --url for good";
  const store = storesErasedBy(words).find((each) => !erasable.has(each));
  return store && `it would erase the server's ${store}, which needs --allow-flush`;
}
