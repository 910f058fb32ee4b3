import { openRacyProxy, type RacyProxy } from "../../../fixtures/racy/proxy.js";
import { withRealServer } from "../../support/real-server.js";

/** `use` gets the arguments that aim a run at real Redis behind the proxy. */
export const withRacyRedis = <T>(
  faulty: RacyProxy["faulty"],
  use: (args: string[], proxy: RacyProxy) => Promise<T>,
): Promise<T> =>
  withRealServer("redis-7.2", {}, async (client) => {
    const proxy = Object.assign(await openRacyProxy(client.options.port!), { faulty });
    return use(["--url", proxy.url, "--allow-flush"], proxy).finally(proxy.close);
  });
