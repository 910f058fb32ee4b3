import { connectTo, parseAddress } from "../../protocol/wire/address.js";
import { serverAt } from "../../server/external.js";
import { guardFlush } from "../../server/flush-guard.js";
import { UsageError } from "../../util/errors.js";
import { type Host, patienceMs } from "./batch-client.js";
import { undoers } from "./reset.js";

export interface Borrowed extends Host {
  /** Leaves it empty, so that the next run needs no consent. */
  giveBack(): Promise<void>;
}

/** A running server, once it is clear that it may be erased. Nothing is written yet. */
export async function borrow(url: string, allowFlush: boolean): Promise<Borrowed> {
  const address = parseAddress(url);
  if (address.database !== undefined) {
    throw new UsageError(
      `${address.shown} names a database, but fuzzing uses and erases all of them. Leave it out of the URL.`,
    );
  }
  const first = await connectTo(address);
  try {
    if (!allowFlush) await guardFlush(first, address.shown);
  } finally {
    first.close();
  }
  const { connect } = serverAt(address);
  return {
    connect,
    async giveBack() {
      const last = await connect();
      for (const line of ["FLUSHALL", ...Object.values(undoers)])
        await last?.ask(line.split(" "), patienceMs.usual);
      last?.close();
    },
  };
}
