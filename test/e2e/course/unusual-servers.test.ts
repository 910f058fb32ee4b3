import { execa } from "execa";
import { beforeAll, test } from "vitest";
import { traits } from "../../../fixtures/unusual/traits.js";
import { shellWord } from "../../../src/util/shell.js";
import { fixture, runCourse } from "./run-course.js";

beforeAll(async () => {
  await execa("sh", [fixture("unusual/build.sh")]);
});

const serverWith = (names: string[]) =>
  [process.execPath, fixture("unusual/dist/server.cjs"), names.join(",")].map(shellWord).join(" ");

/** These cost time at every start, so they meet one stage of each way to start a server. */
const atStart = ["slow-to-start", "forking", "ignores-sigterm"];
const starts = "init,aof-directory,rdb-read-key,repl-info-replica,repl-replica-ping";

test.concurrent("a server with every unusual habit passes the whole course", async ({ expect }) => {
  const server = serverWith(Object.keys(traits).filter((name) => !atStart.includes(name)));
  const { report, output } = await runCourse(["--keep-going", "--seed", "6"], server);

  expect(report.summary, output).toEqual({ passed: 115, failed: 0, skipped: 0, errored: 0 });
});

test.concurrent("a server that forks, starts slowly and ignores SIGTERM passes", async ({ expect }) => {
  const { report, output } = await runCourse(["--stage", starts, "--seed", "7"], serverWith(atStart));

  expect(report.summary, output).toEqual({ passed: 5, failed: 0, skipped: 0, errored: 0 });
});
