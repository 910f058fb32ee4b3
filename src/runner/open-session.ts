import { createJudge } from "../language/matchers/judge.js";
import type { Case } from "../language/model.js";
import type { Rewording } from "../language/releases.js";
import { Random } from "../language/values/random.js";
import { Variables } from "../language/values/variables.js";
import { toBytes } from "../protocol/resp/bytes.js";
import type { GuardState } from "../server/flush-guard.js";
import type { Launcher } from "../server/launcher.js";
import { startLimitMs } from "../server/listening.js";
import type { ServerProvider } from "../server/provider.js";
import { Clock } from "./clock.js";
import { ExchangedFiles } from "./exchanged-files.js";
import { LegacySpelling, type Quirk } from "./legacy-quirks.js";
import { Nodes } from "./nodes.js";
import type { Observer } from "./observer.js";
import type { Peer } from "./peer.js";
import { Peers } from "./peers.js";
import { quotaBytes, ReceiveLimit } from "./receive-limit.js";
import type { Running } from "./run-steps.js";
import { switchToResp3 } from "./steps/exchange.js";
import { Transcript } from "./transcript.js";

/** How a run treats each of its cases. Plain data, since workers are other processes. */
export interface CaseSettings {
  seed: number;
  timeScale: number;
  dialect: "current" | "legacy";
  /** Old ways to spell commands and arguments. */
  quirks?: Quirk[];
  exactErrors?: boolean;
  /** Those that came after the profile's version. */
  rewordings?: Rewording[];
  /** Keeps the transcripts of passed cases, and the servers' output in them. */
  verbose?: boolean;
  /** Returns the bytes of the files that the case has exchanged with its servers. */
  keepsFiles?: boolean;
  startLimitMs?: number;
  /** Keeps what the server writes for every later start, for a build at launch. */
  keepWrites?: boolean;
  guard?: GuardState;
  /** Ends the case early if it needs more than a little memory, which it shares with others. */
  hasMemoryQuota?: boolean;
  /** The variables whose last values the attempt is to return. */
  wanted?: string[];
}

/** What a worker lends to a case. */
export interface CaseContext {
  /** Starts the case's own servers. */
  launcher: Launcher;
  /** Has a server for a case that needs none of its own. */
  provider: ServerProvider;
  observer?: Observer;
  signal?: AbortSignal;
  /** Called when a server is done with the heavy work of starting. */
  onStarted?(): void;
}

export const startLimitOf = (settings: CaseSettings): number =>
  (settings.startLimitMs ?? startLimitMs) * settings.timeScale;

export function openSession(
  testCase: Case,
  settings: CaseSettings,
  context: CaseContext,
  signal: AbortSignal,
): Running {
  const transcript = new Transcript();
  const variables = new Variables();
  const { launcher, observer, onStarted } = context;
  const nodes = new Nodes({
    launcher,
    transcript,
    variables,
    signal,
    onStarted,
    startLimitMs: startLimitOf(settings),
    idleLimitMs: settings.keepWrites ? startLimitMs * settings.timeScale : undefined,
    keepWrites: settings.keepWrites,
    guard: settings.guard,
  });
  const clock = new Clock(
    settings.timeScale,
    () => nodes.processFolders(),
    signal,
    (since) => nodes.isAnyDying(since),
  );
  variables.declare("dir", () => toBytes(nodes.directory));
  variables.declare("now", () => `${Date.now()}`);

  const errors = settings.exactErrors && testCase.errors === "code" ? "exact" : testCase.errors;
  const { rewordings } = settings;
  const legacy = settings.dialect === "legacy";
  const judges = {
    2: createJudge({ protocol: 2, errors, legacy, rewordings }),
    3: createJudge({ protocol: 3, errors, legacy, rewordings }),
  };

  async function greet(peer: Peer): Promise<void> {
    if (testCase.protocol === 3) await switchToResp3(peer, running);
  }

  const spelling = new LegacySpelling(settings.quirks);
  const receiveLimit = new ReceiveLimit(
    settings.hasMemoryQuota ? quotaBytes[testCase.implicit ?? "fresh"] : undefined,
  );
  const running: Running = {
    testCase,
    files: new ExchangedFiles(),
    observer,
    spelling,
    nodes,
    clock,
    receiveLimit,
    transcript,
    variables,
    signal,
    peers: new Peers({ nodes, transcript, clock, receiveLimit, variables, greet, observer }),
    random: new Random(settings.seed, testCase.name),
    raced: { rounds: 0, orders: 0, ordersSeen: 0 },
    lastSteps: new Map(),
    inCourse: testCase.inCourse,
    judge: (peer) => judges[peer?.protocol ?? 2],
    outgoing: async (command, peer) => (peer.role === "client" ? spelling.command(command) : command),
    arguments: (args) => spelling.arguments(args),
  };
  return running;
}
