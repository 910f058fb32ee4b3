/** All the data of a server, and how that of a copy differs. */
import { infoFields } from "../../language/values/info.js";
import {
  asList,
  asText,
  flatten,
  isSameValue,
  type Value,
  valueOfReply,
} from "../../language/values/value.js";
import type { Bytes } from "../../protocol/resp/bytes.js";
import { pairsOf } from "../../protocol/resp/format.js";
import { stringOf } from "../../protocol/resp/reply.js";
import type { Peer } from "../peer.js";
import type { Session } from "../session.js";
import type { Ask } from "../steps/ask.js";
import { type KeyState, readKeyStates } from "../steps/read-keys.js";
import { collect } from "../steps/scan.js";
import { patientAsker } from "./play.js";

export interface Held {
  database: string;
  state: KeyState;
}

/** By database and key. A library of functions counts as a key of no database. */
export type Holdings = Map<string, Held>;

/** The keys by which respcheck sees that a replica has caught up. */
export const markPrefix = "respcheck:mark:";

export const noDatabase = "";

const databaseLimit = 64;
const roughnessMs = 5000;

export async function infoOf(ask: Ask, section: string): Promise<Map<string, string>> {
  return new Map(infoFields(stringOf(await ask(["INFO", section])) ?? ""));
}

async function readLibraries(ask: Ask): Promise<KeyState[]> {
  const reply = await ask(["FUNCTION", "LIST", "WITHCODE"]);
  return ("items" in reply ? reply.items : []).map((library) => {
    const fields = new Map(pairsOf(asList(valueOfReply(library))));
    const functions = asList(fields.get("functions") ?? []).map((each) => flatten(each).join(" "));
    const content = [fields.get("library_code") ?? "", ...functions.sort()];
    return [asText(fields.get("library_name") ?? ""), "library", "-1", content];
  });
}

export async function readHoldings(peer: Peer, session: Session): Promise<Holdings> {
  const ask = patientAsker(peer, session);
  const listed = [...(await infoOf(ask, "keyspace")).keys()].flatMap(
    (name) => /^db([1-9]\d*)$/.exec(name)?.[1] ?? [],
  );
  const holdings: Holdings = new Map();
  for (const state of await readLibraries(ask)) holdings.set(` ${state[0]}`, { database: noDatabase, state });
  // The connection ends in the database that it began in.
  for (const database of [...listed.slice(0, databaseLimit), "0"]) {
    if (listed.length > 0) await ask(["SELECT", database]);
    const keys = (await collect(["SCAN", "0", "COUNT", "1000"], peer, session)).filter(
      (key) => !key.startsWith(markPrefix),
    );
    for (const state of await readKeyStates(keys.sort(), ask, { streamTimes: true }))
      holdings.set(`${database} ${state[0]}`, { database, state });
  }
  return holdings;
}

/** A key as it is at a later time, without what has expired by then. */
function aliveAt(nowMs: number, state: KeyState | undefined): KeyState | undefined {
  const isOver = (expiry: Value | undefined): boolean => Number(expiry) >= 0 && Number(expiry) <= nowMs;
  if (!state || isOver(state[2])) return undefined;
  const [key, type, expiry, content] = state;
  if (type !== "hash") return state;
  const fields = content.filter((field) => !isOver(field[2]));
  return fields.length > 0 ? [key, type, expiry, fields] : undefined;
}

/** Of rough expiry times, only their presence is compared. Nothing at all is, if one may have come. */
function withoutRoughTimes(nowMs: number, states: (KeyState | undefined)[]): (KeyState | undefined)[] {
  const rough = states.flatMap((state) => (state?.[2].startsWith("~") ? Number(state[2].slice(1)) : []));
  if (rough.some((atMs) => atMs < nowMs + roughnessMs)) return [];
  return rough.length < states.length
    ? states
    : states.map((state) => state && [state[0], state[1], "~", state[3]]);
}

export interface UnequalKey {
  database: string;
  key: Bytes;
  wanted?: KeyState;
  found?: KeyState;
}

/** Call as soon as the copy has been read. */
export function unequalKeys(master: Holdings, copy: Holdings): UnequalKey[] {
  // Servers round their clocks.
  const nowMs = Date.now() + 2;
  return [...new Map([...master, ...copy])].flatMap(([id, { database, state }]) => {
    const alive = [master, copy].map((holdings) => aliveAt(nowMs, holdings.get(id)?.state));
    const [wanted, found] = withoutRoughTimes(nowMs, alive);
    return isSameValue(wanted, found) ? [] : { database, key: state[0], wanted, found };
  });
}
