import { sharedPorts } from "../../src/server/ports.js";

/**
 * A port that stays reserved while this worker lives. One that the kernel picks could go to another test's server or
 * client before ours listens on it.
 */
export const freePort = async (): Promise<number> => (await sharedPorts()).port;
