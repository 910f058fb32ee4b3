/** The results of a run: what `--report json` writes, and what every other report is drawn from. */
import type { DumpRow } from "../protocol/dump/dump.js";
import type { Cause, Evidence } from "./evidence.js";

/** `failed` is the candidate's fault. `errored` is the harness's or the machine's, and never costs points. */
export type Status = "passed" | "failed" | "skipped" | "errored";

export type Level = "course" | "strict";

/** What a course holds a server to: the hosted tester's checks, or all that the lessons teach. */
export type Checks = "hosted" | "lesson";

export type Summary = Record<Status, number>;

export type FailureKind =
  | "mismatch"
  | "unsupported"
  | "malformed"
  | "timeout"
  | "too-early"
  | "stray-bytes"
  | "closed"
  | "crashed"
  | "limit"
  | "no-script"
  | "build-failed"
  | "exited-early"
  | "not-listening"
  | "port-taken"
  | "toolchain-missing"
  | "harness";

/** One side of a comparison. */
export interface Shown {
  /** The bytes on the wire, escaped to printable ASCII and cut around the difference. */
  bytes?: string;
  description: string;
}

/** What the program must tell apart within a kind of failure. */
export type FailureCause =
  /** The reply would pass in the legacy dialect. */
  | "legacy-reply"
  | "build-timeout"
  /** The folder for temporary files has no room left. */
  | "full-disk"
  /** The server did not answer or start again after this, so the run broke off. */
  | "server-gone"
  /** The server ended with an error before it listened. */
  | "start-error"
  /** Timed steps kept running late because the machine had no core to spare. */
  | "busy-machine";

/** One way for a race to end, as text. */
export interface RaceOutcome {
  /** The serial order that gives it. */
  order?: string;
  /** By client. */
  replies: string[][];
  /** Reads of the keys afterwards, each with its reply. */
  data: string[];
}

/** A race that ended as no serial order does. */
export interface RaceFailure {
  rounds: number;
  wrongRounds: number;
  /** The commands that filled its keys. */
  given: string[];
  clients: { name: string; sent: string[] }[];
  /** Of the first wrong round. */
  received: RaceOutcome;
  right: RaceOutcome[];
}

/** What a pass of a race rests on. */
export interface RaceTally {
  rounds: number;
  /** The serial orders that can be told apart, and how many of them the rounds took. */
  orders: number;
  ordersSeen: number;
}

export interface Failure {
  kind: FailureKind;
  cause?: FailureCause;
  /** Set if the server passes the hosted tester's checks in this case. */
  beyondHosted?: boolean;
  /** The fact, as one plain sentence. */
  message: string;
  file?: string;
  line?: number;
  /** The failing step as its file has it. */
  step?: string;
  expected?: Shown;
  received?: Shown;
  /** The first wrong byte: its offset in the reply, and its column in `received.bytes`. */
  difference?: { offset: number; column: number };
  race?: RaceFailure;
  /** Likely causes, the most specific first. */
  hints?: string[];
  /** How a beginner writes this stage in the project's language. */
  pointer?: string;
  /** The line that names the error, among all that a server printed while it failed to start. */
  errorLine?: string;
  /** The last lines that the build or the servers printed, with control characters made visible. */
  output?: string[];
  /** The respcheck command that repeats the failure. */
  repeat?: string;
  /** The commands up to the failure, as lines to paste into redis-cli. Absent if one redis-cli cannot repeat them. */
  reproduce?: string[];
  evidence?: Evidence;
  /** The address of the documentation of the command that is to blame. */
  documentation?: string;
}

export interface TranscriptEntry {
  /** Since the start of the case. */
  atMs: number;
  /** The connection, or for `log` the server. */
  source: string;
  kind: "sent" | "received" | "note" | "log";
  text: string;
}

/** A snapshot, log or manifest that a case has handed to a server or got from it. */
export interface FileDump {
  /** Its path under `$dir`. A snapshot on a replication link is named for the connection. */
  name: string;
  direction: "sent" | "received";
  via: "disk" | "link";
  size: number;
  rows: DumpRow[];
  /** All of it, on its way from a worker to the folder of `--keep-files`. No report has this. */
  base64?: string;
}

export interface CaseResult {
  name: string;
  level: Level;
  status: Status;
  durationMs: number;
  /** Why it was skipped. */
  reason?: string;
  /** Set when it was skipped because an earlier stage did not pass: that stage's slug. */
  blockedBy?: string;
  /** Set when it failed or errored. */
  failure?: Failure;
  /** With `hosted` checks, a failure that goes beyond them. The case has passed. */
  advice?: Failure;
  /** Set when it has raced clients, and passed. */
  raced?: RaceTally;
  /** Set when a baseline lists the case as a known difference. */
  known?: { reason?: string };
  /** Why a failure is not known: the case did not fail before, it failed in another way, or the baseline never saw it. */
  change?: "regression" | "changed" | "new-case";
  /** Empty for a passed case, unless the run was asked to keep those. */
  transcript: TranscriptEntry[];
  /** Set like the transcript, if the case had any. */
  files?: FileDump[];
  /** Where `--keep-files` has put them, and the arguments and shell line that start the server on them. */
  kept?: { args: string[]; folder?: string; startLine?: string; tooLarge?: string[] };
}

export interface StageResult {
  slug: string;
  aliases: string[];
  name: string;
  extension: string;
  /** Follows the `course` cases alone. */
  status: Status;
  durationMs: number;
  /** Why it was skipped. */
  reason?: string;
  cases: CaseResult[];
}

export interface RunReport {
  schema: 1;
  suite: string;
  /** The suite's `course` setting. Reports of a course count stages, and others count cases. */
  course?: boolean;
  seed: number;
  /** Counts stages. */
  summary: Summary;
  /** In a course: which checks decide the statuses and `summary`. */
  checks?: Checks;
  /** In a course: count stages by the hosted tester's checks, and by all that the lessons teach. */
  hostedSummary?: Summary;
  lessonSummary?: Summary;
  /** Counts strict cases; present if any were selected. */
  strictSummary?: Summary;
  /** The directory, command or address that was checked. Never holds a password. */
  candidate: string;
  /** The version that the server was held to, such as `redis-7.0`. */
  profile?: string;
  /** What the server calls itself in INFO. */
  server?: { name: string; version: string };
  /** Set if each stage is a command, as the suite's `summary` setting says. Reports then lead with causes. */
  byCommand?: boolean;
  /** The day of such a run, as YYYY-MM-DD in UTC. */
  date?: string;
  durationMs: number;
  /** Why the run ended before its last case: the server never listened, or stopped answering for good. */
  brokenOff?: string;
  /** The worst first. Every failed case is in exactly one. Reports of version 0.1 have none. */
  causes?: Cause[];
  stages: StageResult[];
}
