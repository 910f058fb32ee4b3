// Uses every export, option and type of the release's library. Its arguments: a server's command, and a running server's URL.
import {
  type CaseResult,
  type CheckOptions,
  check,
  type Failure,
  problems,
  type RunReport,
  type StageResult,
} from "respcheck";

declare const process: { argv: string[] };
const [command, url] = process.argv.slice(2);

type Status = "passed" | "failed" | "skipped" | "errored";
type Shown = { bytes?: string; description: string };

/** True if `Actual` has every field of `Expected`, the optional ones too. */
type Has<Actual extends Expected, Expected> = keyof Expected extends keyof Actual ? true : false;

export const fields: [
  Has<
    RunReport,
    {
      schema: 1;
      suite: string;
      seed: number;
      summary: Record<Status, number>;
      strictSummary?: Record<Status, number>;
      candidate: string;
      profile?: string;
      durationMs: number;
      stages: StageResult[];
    }
  >,
  Has<
    StageResult,
    {
      slug: string;
      aliases: string[];
      name: string;
      extension: string;
      status: Status;
      durationMs: number;
      reason?: string;
      cases: CaseResult[];
    }
  >,
  Has<
    CaseResult,
    {
      name: string;
      level: "course" | "strict";
      status: Status;
      durationMs: number;
      reason?: string;
      failure?: Failure;
      known?: { reason?: string };
      transcript: { atMs: number; source: string; kind: "sent" | "received" | "note" | "log"; text: string }[];
    }
  >,
  Has<
    Failure,
    {
      kind: string;
      message: string;
      file?: string;
      line?: number;
      step?: string;
      expected?: Shown;
      received?: Shown;
      difference?: { offset: number; column: number };
      hints?: string[];
      output?: string[];
      repeat?: string;
      reproduce?: string[];
    }
  >,
] = [true, true, true, true];

export const kinds: Failure["kind"][] = [
  "mismatch", "unsupported", "malformed", "timeout", "too-early", "stray-bytes", "closed", "crashed", "limit",
  "no-script", "build-failed", "exited-early", "not-listening", "port-taken", "toolchain-missing", "harness",
];

/** A program may also make a failure of its own, so no new field may be required. */
export const ownFailure: Failure = { kind: "mismatch", message: "Wrong." };

export const withNoOptions: () => Promise<RunReport> = check;

const options: CheckOptions = {
  directory: ".",
  suite: "maintainer/suite.yml",
  stages: ["strings"],
  extensions: ["base"],
  strict: true,
  seed: 7,
  jobs: 2,
  timeScale: 2,
  profile: "redis-7.0",
  exactErrors: true,
  signal: new AbortController().signal,
};

const started: RunReport = await check({ ...options, command });
const running: RunReport = await check({ ...options, url, allowFlush: true, baseline: "maintainer/known.yml" });
const byDefault: RunReport = await check({ command, stages: ["ping-pong"] });
const texts: string[] = problems(started);

console.log(
  JSON.stringify({
    started: { seed: started.seed, profile: started.profile, problems: texts.map((text) => text.split("\n")[0]) },
    running: { summary: running.summary, problems: problems(running) },
    byDefault: { suite: byDefault.suite, seed: byDefault.seed, passed: byDefault.summary.passed },
    wrongOption: await check({ command, stages: ["pnig"] }).catch((error) => error instanceof Error),
  }),
);
