import net from "node:net";
import { MachineError, messageOf, UsageError } from "../../util/errors.js";
import { duration } from "../../util/format.js";
import { toBytes } from "../resp/bytes.js";
import type { Command } from "../resp/reply.js";
import { Connection } from "./connection.js";

/** Where a running server is, and how to log in. */
export interface Address {
  place: { host: string; port: number; tls: boolean } | { path: string };
  user?: string;
  password?: string;
  database?: number;
  /** The URL without its password. */
  shown: string;
}

export const isUrl = (text: string): boolean => /^[a-z][a-z+]*:\/\//i.test(text);

const forms = "Write redis://[user:password@]host:port[/database], rediss://… or unix:///path[?db=N].";

/** Also works on an invalid URL, since error messages quote those. */
export const withoutPassword = (url: string): string =>
  url
    .replace(/^((?:rediss?|unix):\/\/(?:[^:@]*:)?|).*@/is, "$1***@")
    .replace(/([?&]pass(word)?=)[^&]*/gi, "$1***");

function decoded(part: string | null): string | undefined {
  try {
    return part ? decodeURIComponent(part) : undefined;
  } catch {
    return part ?? undefined;
  }
}

export function parseAddress(text: string): Address {
  const shown = withoutPassword(text);
  // `URL` refuses a user without a host, so a Unix socket gets a dummy host.
  const parsable = text.replace(/^(unix:\/\/(?:.*@)?)\//i, "$1socket/");
  const url = URL.canParse(parsable) ? new URL(parsable) : undefined;
  const isSocket = url?.protocol === "unix:";
  const database = url?.searchParams.get("db") ?? (isSocket ? "" : url?.pathname.slice(1));
  if (!url || !/^(rediss?|unix):$/.test(url.protocol) || !url.hostname || !/^\d{0,5}$/.test(database ?? "")) {
    throw new UsageError(
      `${shown} is not a server's address. ${forms} Percent-encode / ? and # in a password.`,
    );
  }
  const place = isSocket
    ? { path: decoded(url.pathname) ?? "" }
    : {
        host: url.hostname.replace(/^\[|\]$/g, ""),
        port: Number(url.port || 6379),
        tls: url.protocol === "rediss:",
      };
  // As in redis-cli, one word before the @ is a password.
  const [user, password] = url.password ? [url.username, url.password] : ["", url.username];
  return {
    place,
    user: decoded(user) ?? url.searchParams.get("user") ?? undefined,
    password:
      decoded(password) ?? url.searchParams.get("password") ?? url.searchParams.get("pass") ?? undefined,
    database: database ? Number(database) : undefined,
    shown,
  };
}

const limitMs = 5000;

async function openSocket({ place }: Address): Promise<net.Socket> {
  const isTls = "tls" in place && place.tls;
  const options = { ...place, allowHalfOpen: true, autoSelectFamily: true };
  const socket = isTls
    ? (await import("node:tls")).connect({
        ...options,
        servername: net.isIP(place.host) ? undefined : place.host,
      })
    : net.connect(options);
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => socket.destroy(new Error(`no answer within ${duration(limitMs)}`)),
      limitMs,
    );
    socket.once(isTls ? "secureConnect" : "connect", () => {
      clearTimeout(timer);
      resolve(socket);
    });
    socket.once("error", (error) => {
      clearTimeout(timer);
      reject(error instanceof AggregateError ? error.errors[0] : error);
    });
  });
}

function greeting({ user, password, database }: Address): Command[] {
  const login = password === undefined ? [] : [["AUTH", ...(user ? [user] : []), password].map(toBytes)];
  return [...login, ...(database ? [["SELECT", `${database}`]] : [])];
}

/** A connection that is logged in and on its database. */
export async function connectTo(address: Address): Promise<Connection> {
  const socket = await openSocket(address).catch((error: unknown) => {
    throw new MachineError(`Cannot connect to ${address.shown}: ${messageOf(error).trim()}.`);
  });
  const connection = new Connection(socket, "tls" in address.place && !address.place.tls);
  for (const command of greeting(address)) {
    const reply = await connection.ask(command, limitMs);
    if (reply?.type === "simple") continue;
    connection.close();
    // The rest of an error may quote the password.
    const answer = reply?.type === "error" ? `-${/^[A-Z]*/.exec(reply.value)?.[0]}` : "no +OK";
    const what = command[0] === "AUTH" ? "the user and password" : `database ${address.database}`;
    throw new UsageError(`${address.shown} refused ${what}: ${command[0]} got ${answer}.`);
  }
  return connection;
}
