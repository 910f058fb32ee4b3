import { Interceptor, type Tampering } from "../features/audit/interceptor.js";
import { createJudge } from "../language/matchers/judge.js";
import type { Case } from "../language/model.js";
import { Random } from "../language/values/random.js";
import { Variables } from "../language/values/variables.js";
import { toBytes } from "../protocol/resp/bytes.js";
import { Fault } from "../results/fault.js";
import type { Launcher } from "../server/launcher.js";
import { startLimitMs } from "../server/listening.js";
import type { SharedServer } from "../server/server.js";
import { Clock } from "./clock.js";
import { argumentsWithQuirks, type Quirk, withQuirks } from "./legacy-quirks.js";
import { Nodes } from "./nodes.js";
import type { Peer } from "./peer.js";
import { Peers } from "./peers.js";
import { ReceiveLimit } from "./receive-limit.js";
import type { Running } from "./run-steps.js";
import { expectReply } from "./steps/exchange.js";
import { Transcript } from "./transcript.js";

/** How a run treats each of its cases. Plain data, since lanes are other processes. */
export interface CaseSettings {
  seed: number;
  timeScale: number;
  dialect: "current" | "legacy";
  /** Old ways to spell commands and arguments. */
  quirks?: Quirk[];
  exactErrors?: boolean;
  /** Keeps the transcripts of passed cases, and the servers' output in them. */
  verbose?: boolean;
  /** Collects the replies in place of judging them. */
  records?: boolean;
  startLimitMs?: number;
  /** Lets the servers write to the real files, for a build at launch. */
  keepWrites?: boolean;
  /** Ends the case early if it needs more than a little memory, which it shares with others. */
  hasMemoryQuota?: boolean;
  /** Variables whose last values the outcome is to carry. */
  wanted?: string[];
  /** Puts a wiretap on the connections, for an audit. */
  tampering?: Tampering;
}

/** Where a case gets its servers. */
export interface Provider {
  launcher: Launcher;
  shared: SharedServer;
  signal?: AbortSignal;
  /** Called when a server is done with the heavy work of starting. */
  onStarted?(): void;
}

export const startLimitOf = (settings: CaseSettings): number =>
  (settings.startLimitMs ?? startLimitMs) * settings.timeScale;

export function openSession(
  testCase: Case,
  settings: CaseSettings,
  provider: Provider,
  signal: AbortSignal,
): Running {
  const transcript = new Transcript();
  const variables = new Variables();
  const { launcher, shared, onStarted } = provider;
  const nodes = new Nodes({
    launcher,
    transcript,
    variables,
    signal,
    onStarted,
    startLimitMs: startLimitOf(settings),
    idleLimitMs: settings.keepWrites ? startLimitMs * settings.timeScale : undefined,
    keepWrites: settings.keepWrites,
  });
  const clock = new Clock(settings.timeScale, () => nodes.processFolders(), signal);
  variables.declare("dir", () => toBytes(nodes.directory));
  variables.declare("now", () => `${Date.now()}`);

  const errors = settings.exactErrors && testCase.errors === "code" ? "exact" : testCase.errors;
  const legacy = settings.dialect === "legacy";
  const judges = {
    2: createJudge({ protocol: 2, errors, legacy }),
    3: createJudge({ protocol: 3, errors, legacy }),
  };

  async function greet(peer: Peer): Promise<void> {
    if (testCase.protocol === 2) return;
    await peer.write(peer.prepare(["HELLO", "3"]));
    await expectReply(peer, { matcher: "any", argument: "map" }, {}, running).catch((error: unknown) => {
      if (error instanceof Fault && error.failure.kind === "mismatch") error.failure.kind = "unsupported";
      throw error;
    });
  }

  const interceptor = settings.tampering && new Interceptor(testCase, settings.tampering);
  const receiveLimit = new ReceiveLimit(settings.hasMemoryQuota);
  const running: Running = {
    interceptor,
    nodes,
    clock,
    receiveLimit,
    transcript,
    variables,
    signal,
    peers: new Peers({ nodes, transcript, clock, receiveLimit, variables, greet, tap: interceptor }),
    random: new Random(settings.seed, testCase.name),
    lastSteps: new Map(),
    heard: settings.records ? [] : undefined,
    judge: (peer) => judges[peer?.protocol ?? 2],
    async outgoing(command, peer) {
      if (testCase.implicit === "reused") await shared.notice(command);
      return peer.role === "client" ? withQuirks(command, settings.quirks) : command;
    },
    arguments: (args) => argumentsWithQuirks(args, settings.quirks),
  };
  return running;
}
