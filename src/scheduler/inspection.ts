/** Looks at a server that has just started, for the flush guard. */
import fs from "node:fs";
import path from "node:path";
import { infoFields } from "../language/values/info.js";
import { toText } from "../protocol/resp/bytes.js";
import type { ObserverKind } from "../runner/observer.js";
import { workingFoldersOf } from "../server/data-location.js";
import { type Contents, Inventory } from "../server/inventory.js";

export interface Inspection {
  /** Its keys and functions. Empty if it was not asked. */
  contents: Contents[];
  /** The folder that it names for its data, and whether that is thrown away. */
  dataFolder?: { path: string; isThrownAway: boolean };
  /** A working directory or an open file of it that is not thrown away. */
  realPlace?: string;
  worksInRealFolder: boolean;
  hasRealSettingsFile: boolean;
}

/** With `alwaysAsks` false, a server is asked only if it writes to a real place, since a half-written one may not answer. */
export const inspector: ObserverKind<{ alwaysAsks: boolean }, Inspection> = {
  name: "inspector",
  create: (_, { alwaysAsks }) => ({
    async finish({ nodes, peers }) {
      const node = nodes.get();
      const isReal = (file: string): boolean => !nodes.isThrownAway(node, file);
      const realPlace = nodes.realPlaceOf(node);
      const seen = { realPlace, worksInRealFolder: workingFoldersOf(node.server).some(isReal) };
      if (!alwaysAsks && realPlace === undefined)
        return { ...seen, contents: [], hasRealSettingsFile: false };

      function resolved(name: string): string {
        const file = path.resolve(workingFoldersOf(node.server).at(-1) ?? node.server.cwd, toText(name));
        return fs.existsSync(file) ? fs.realpathSync(file) : file;
      }
      const inventory = new Inventory(peers.track(await nodes.connect(node)));
      const contents = [await inventory.keysOfAllDatabases(), await inventory.of("functions")];
      const folder = await inventory.setting("dir");
      const configFile = new Map(infoFields((await inventory.info("server")) ?? "")).get("config_file");
      const settingsFiles = [configFile, await inventory.setting("aclfile")];
      return {
        ...seen,
        contents,
        dataFolder: folder ? { path: resolved(folder), isThrownAway: !isReal(resolved(folder)) } : undefined,
        hasRealSettingsFile: settingsFiles.some((file) => file && isReal(resolved(file))),
      };
    },
  }),
};
