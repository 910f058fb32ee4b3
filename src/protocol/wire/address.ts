import { UsageError } from "../../util/errors.js";

/** The PEM files for a TLS connection, under the names of redis-cli's flags. */
export interface TlsFiles {
  cacert?: string;
  cert?: string;
  key?: string;
}

/** Where a running server is, and how to log in. */
export interface Address {
  place: { host: string; port: number; tls?: TlsFiles } | { path: string };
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
    .replace(/([?&]pass(word)?=)[^&]*/gi, "$1***")
    .replace(/^([a-z+]+:\/\/(?:[^:@]*:)?|)(?!\/)(.*)@/is, (all, start, secret) =>
      secret === "" || /^[a-z+]+:\/\/\//i.test(url) ? all : `${start}***@`,
    );

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/**
 * Not `URL`, which differs from redis-cli: it refuses an empty host and a password with a slash, and cannot tell an
 * empty password from none.
 */
const urlParts =
  /^(?<scheme>[a-z+]+):\/\/(?:(?<login>(?!\/)(?:(?!\?\w+=).)*)@)?(?<place>[^?]*)(?:\?(?<query>.*))?$/is;
const tcpPlace = /^(?:\[(?<ipv6>[\da-f:.]+)\]|(?<name>[\w.-]*))(?::(?<port>\d{1,5}))?(?:\/(?<path>.*))?$/i;

/** As in redis-cli, one word before the @ is a password, and `user:@` is a user who needs none. */
function loginOf(login: string | undefined, query: URLSearchParams): Pick<Address, "user" | "password"> {
  const [, name, word] = /^(?:([^:]*):)?(.*)$/s.exec(login ?? "") ?? [];
  const user = decoded(name ?? "") || query.get("username") || query.get("user") || undefined;
  const password = decoded(word ?? "") || query.get("password") || query.get("pass");
  return { user, password: password || (user && "") };
}

function placeOf(
  scheme: string,
  text: string,
  files: TlsFiles,
): { place: Address["place"]; path?: string } | undefined {
  if (/^((redis|valkey)\+)?unix$/.test(scheme))
    return text.startsWith("/") ? { place: { path: decoded(text) } } : undefined;
  const [, secure] = /^(?:redis|valkey)(s?)$/.exec(scheme) ?? [];
  const parts = tcpPlace.exec(text)?.groups;
  const port = Number(parts?.port ?? 6379);
  if (secure === undefined || !parts || port < 1 || port > 65_535) return undefined;
  return {
    place: { host: parts.ipv6 ?? (parts.name || "127.0.0.1"), port, tls: secure ? files : undefined },
    path: parts.path,
  };
}

export function parseAddress(text: string, { cacert, cert, key }: TlsFiles = {}): Address {
  const shown = withoutPassword(text);
  const {
    scheme = "",
    login,
    place: where = "",
    query: parameters,
  } = urlParts.exec(text.trim())?.groups ?? {};
  const query = new URLSearchParams(parameters);
  const { place, path } = placeOf(scheme.toLowerCase(), where, { cacert, cert, key }) ?? {};
  const database = query.get("db") ?? path ?? "";
  if (!place || !/^\d{0,5}$/.test(database))
    throw new UsageError(`${shown} is not a server's address. ${forms}`);

  if ((cacert ?? cert ?? key) !== undefined && !("tls" in place && place.tls)) {
    throw new UsageError(
      `--cacert, --cert and --key are for TLS, but ${shown} does not begin with rediss://.`,
    );
  }
  return { place, ...loginOf(login, query), database: database ? Number(database) : undefined, shown };
}
