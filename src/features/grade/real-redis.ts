/** Evidence that a submission lets a real Redis do its work. */
import fs from "node:fs";
import path from "node:path";
import { baseExtension, type Case, type Stage } from "../../language/model.js";
import type { Flag } from "../../results/class.js";
import type { StageResult } from "../../results/results.js";
import { probeCase } from "../../scheduler/probe.js";
import { visible } from "../../util/visible.js";
import { spawnScripts } from "./submissions/project.js";

/** Short, since many a student's server never answers a command that it does not know. */
const within = 500;

/** A stage that only a whole Redis passes. Names and banners are easily changed, but Lua is not written for a course. */
export function realRedisStage(like: Case): Stage {
  const testCase = probeCase("is a real Redis", like, [
    {
      keyword: "send",
      argument: ["COMMAND", "COUNT"],
      options: { within, expect: { matcher: "between", argument: ["150", "9999"] } },
    },
    {
      keyword: "send",
      argument: ["EVAL", "return 6 * 7", "0"],
      options: { within, expect: { matcher: "integer", argument: "42" } },
    },
  ]);
  return {
    slug: " real redis",
    aliases: [],
    name: testCase.name,
    extension: baseExtension,
    lesson: "",
    cases: [testCase],
  };
}

/** A student's own binary may be called redis-server too, but it would not be on the PATH. */
const startsRedis = /(^|[;&|]|\bexec)\s*(\/usr\/(local\/)?bin\/)?(redis|valkey|keydb)-server(\s|$)/;

/** Call it before the submission runs and can change its scripts. */
export function linesThatStartRedis(project: string): string[] {
  return spawnScripts.flatMap((script) => {
    const file = path.join(project, script);
    const stats = fs.existsSync(file) ? fs.lstatSync(file) : undefined;
    const lines = stats?.isFile() && stats.size < 100_000 ? fs.readFileSync(file, "utf8").split("\n") : [];
    const at = lines.findIndex((line) => startsRedis.test(line.slice(0, 200).replace(/#.*/, "")));
    return at < 0 ? [] : [`${script}:${at + 1}: ${visible(lines[at]?.slice(0, 200).trim() ?? "")}`];
  });
}

export function realRedisFlags(lines: string[], probe: StageResult | undefined): Flag[] {
  const answers =
    probe?.status === "passed"
      ? ['It reports at least 150 commands, and runs Lua: EVAL "return 6 * 7" 0 gave 42.']
      : [];
  const evidence = [...lines, ...answers];
  return evidence.length > 0 ? [{ label: "wraps a real Redis", evidence }] : [];
}
