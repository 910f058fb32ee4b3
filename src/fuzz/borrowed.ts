import { serverAt } from "../candidate/attached.js";
import { requireConsent } from "../candidate/consent.js";
import { UsageError } from "../text/errors.js";
import { connectTo, parseAddress } from "../wire/address.js";
import { undoers } from "./housekeeper.js";
import { type Host, patienceMs } from "./peer.js";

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
    if (!allowFlush) await requireConsent(first, address.shown);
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
