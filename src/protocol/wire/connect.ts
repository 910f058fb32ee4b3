import net from "node:net";
import type { ConnectionOptions } from "node:tls";
import { codeOf, MachineError, messageOf, UsageError } from "../../util/errors.js";
import { readUserText } from "../../util/files.js";
import { duration } from "../../util/format.js";
import { toBytes } from "../resp/bytes.js";
import type { Command } from "../resp/reply.js";
import type { Address, TlsFiles } from "./address.js";
import { Connection } from "./connection.js";

const limitMs = 5000;

export const clientCertificateAdvice = "It may want a client certificate: give --cert and --key.";

/** A certificate's file may hold its key too. */
async function tlsOptionsOf(files: TlsFiles, host: string): Promise<ConnectionOptions> {
  const [ca, cert, key] = [files.cacert, files.cert, files.key ?? files.cert].map(
    (file) => file && readUserText(file),
  );
  const { createSecureContext } = await import("node:tls");
  try {
    if (ca !== undefined && !ca.includes("-----BEGIN "))
      throw new Error(`${files.cacert} holds no PEM certificate`);
    if (key !== undefined && cert === undefined) throw new Error("--key needs --cert");
    return {
      secureContext: createSecureContext({ ca, cert, key }),
      servername: net.isIP(host) ? undefined : host,
      // As redis-cli does, trust whatever the user's own authority has signed, under any name.
      ...(ca && { checkServerIdentity: () => undefined }),
    };
  } catch (error) {
    throw new UsageError(`Cannot use --cacert, --cert and --key, which take PEM files: ${messageOf(error)}.`);
  }
}

/** A run opens thousands of connections with the same files. */
const tlsOptions = new WeakMap<Address["place"], Promise<ConnectionOptions>>();

async function startSocket({ place }: Address): Promise<net.Socket> {
  const options = { ...place, allowHalfOpen: true, autoSelectFamily: true };
  if (!("tls" in place && place.tls)) return net.connect(options);
  if (!tlsOptions.has(place)) tlsOptions.set(place, tlsOptionsOf(place.tls, place.host));
  return (await import("node:tls")).connect({ ...options, ...(await tlsOptions.get(place)) });
}

function whenOpen(socket: net.Socket, isTls: boolean): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => socket.destroy(new Error(`no answer within ${duration(limitMs)}`)),
      limitMs,
    );
    socket.once(isTls ? "secureConnect" : "connect", () => {
      clearTimeout(timer);
      resolve();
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
  const isTls = "tls" in address.place && address.place.tls !== undefined;
  const socket = await startSocket(address);
  await whenOpen(socket, isTls).catch((error: unknown) => {
    const advice = /CERT|SIGNATURE/.test(codeOf(error) ?? "") ? " Give its authority with --cacert." : "";
    throw new MachineError(`Cannot connect to ${address.shown}: ${messageOf(error).trim()}.${advice}`);
  });
  const connection = new Connection(socket, "port" in address.place && !isTls);
  for (const command of greeting(address)) {
    const reply = await connection.ask(command, limitMs);
    if (reply?.type === "simple") continue;
    connection.close();
    if (!reply && isTls) throw new MachineError(`${address.shown} gave no reply. ${clientCertificateAdvice}`);
    // The rest of an error may quote the password.
    const answer = reply?.type === "error" ? `-${/^[A-Z]*/.exec(reply.value)?.[0]}` : "no +OK";
    const what = command[0] === "AUTH" ? "the user and password" : `database ${address.database}`;
    throw new UsageError(`${address.shown} refused ${what}: ${command[0]} got ${answer}.`);
  }
  return connection;
}
