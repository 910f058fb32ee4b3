import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../../src/util/package-root.js";
import { filesThatCatch, type Slip } from "./slips.js";

/** Each drops one option, and only where a certain other stands beside it. */
const slips: Record<string, Slip> = {
  "strings.yml": ["lcs", /^(LCS a b) WITHMATCHLEN (MINMATCHLEN .*)$/, "$1 $2"],
  "bitmaps.yml": ["bitfield", /^(BITFIELD key) OVERFLOW SAT (SET i8 #.*)$/, "$1 $2"],
  "keys.yml": ["pexpireat", /^(PEXPIREAT key 0) XX (LT)$/, "$1 $2"],
  "collections.yml": ["sintercard", /^(SINTERCARD 2 key key) LIMIT 1$/, "$1"],
  "sorted-sets.yml": ["zmpop", /^(ZMPOP 1 z MAX) COUNT 2$/, "$1"],
  "geo.yml": ["geosearchstore", /^(GEOSEARCHSTORE .* STOREDIST) DESC (COUNT .*)$/, "$1 $2"],
  "streams.yml": ["xclaim", /^(XCLAIM .* FORCE) RETRYCOUNT 7 (.*)$/, "$1 $2"],
};

test("each file of options catches a server that drops an option beside another", async () => {
  const files = fs.readdirSync(path.join(packageRoot, "stages/compat/options"));
  expect(await filesThatCatch("options", Object.values(slips))).toEqual(expect.arrayContaining(files));
});
