import net from "node:net";
import { codeOf, MachineError, messageOf } from "../../util/errors.js";
import { Connection, loopbackHosts } from "./connection.js";

const connectionLimit = 256;

export interface Listener {
  close(): void;
}

/** Listens on the loopback of both address families, since a candidate may resolve `localhost` to either. */
export async function listenForSockets(
  port: number,
  accept: (socket: net.Socket) => void,
): Promise<Listener> {
  const servers = loopbackHosts.map((host) => {
    const server = net.createServer({ allowHalfOpen: true }, accept);
    server.maxConnections = connectionLimit;
    const ready = new Promise<void>((resolve, reject) => {
      server.on("error", (error) => {
        if (host === "::1" && codeOf(error) !== "EADDRINUSE") resolve();
        else reject(new MachineError(`Cannot listen on port ${port}: ${messageOf(error)}`));
      });
      server.listen(port, host, resolve);
    });
    return { server, ready };
  });
  const close = (): void => {
    for (const { server } of servers) server.close();
  };
  const failed = (await Promise.allSettled(servers.map(({ ready }) => ready))).find(
    (result) => result.status === "rejected",
  );
  if (!failed) return { close };
  close();
  throw failed.reason;
}

export const listen = (port: number, accept: (connection: Connection) => void): Promise<Listener> =>
  listenForSockets(port, (socket) => accept(new Connection(socket)));
