import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Place, Role } from "../language/model.js";
import { ValueError } from "../language/values/value.js";
import type { Variables } from "../language/values/variables.js";
import { toBytes, toText } from "../protocol/resp/bytes.js";
import type { Command } from "../protocol/resp/reply.js";
import { RequestScanner } from "../protocol/resp/requests.js";
import type { Connection } from "../protocol/wire/connection.js";
import { Fault } from "../results/fault.js";
import type { Failure, TranscriptEntry } from "../results/results.js";
import { describeExit } from "../sandbox/exit.js";
import { isAnyBusy } from "../sandbox/processes.js";
import { workingFoldersOf, writtenFilesOf } from "../server/data-location.js";
import { checkCommand, type GuardState } from "../server/flush-guard.js";
import type { Launcher, Workspace } from "../server/launcher.js";
import { exitedEarly, firstConnection, titleOf } from "../server/listening.js";
import type { PortClaim } from "../server/ports.js";
import type { Server } from "../server/server.js";
import { explainStartFailure } from "../server/start-failure.js";
import { truncate } from "../util/format.js";
import { visible } from "../util/visible.js";
import { slowDeathOf, tellsOfFatalSignal } from "./slow-death.js";
import type { Transcript } from "./transcript.js";

const exitRounds = 8;

export interface StartOptions {
  role: Role;
  args: string[];
  portFlag: boolean;
}

/** A named server of a case, through all its starts. */
export interface Node {
  name: string;
  server: Server;
  options: StartOptions;
  /** Whether the case itself ended it. */
  stopped: boolean;
  hasListened: boolean;
  /** The connection that showed that it listens, kept for the first step that needs one. */
  spare?: Connection;
  /** Sees each command before it is sent to this server. */
  beforeSending?(command: Command): Promise<void>;
}

/** A real server that does not come up says nothing of the candidate. */
function blameRealServer(node: Node, failure: Failure): void {
  if (node.options.role === "candidate") return;
  node.stopped = true;
  failure.kind = "harness";
  failure.hints = [
    `This server is the ${node.options.role}, not yours. Check the line given to --reference.`,
  ];
}

const crashOf = (name: string, death: string, symptom: Failure): Failure => ({
  kind: "crashed",
  message: `${titleOf(name)} ${death} in the middle of the case.`,
  hints: [symptom.message],
});

/** Checks commands as they are sent, so that none can hide in raw bytes or in a variable. */
function commandCheck({ beforeSending }: Node, guard: GuardState | undefined): Connection["checkOutput"] {
  const scanner = new RequestScanner();
  return async (bytes) => {
    for (const command of scanner.push(bytes)) {
      checkCommand(command, guard);
      await beforeSending?.(command);
    }
  };
}

export interface NodesContext {
  launcher: Launcher;
  transcript: Transcript;
  variables: Variables;
  startLimitMs: number;
  /** Ends the wait for a start sooner, if the server does nothing for this long. */
  idleLimitMs?: number;
  /** Keeps what the server writes for every later start, for a build at launch. */
  keepWrites?: boolean;
  guard?: GuardState;
  signal?: AbortSignal;
  /** Called when a server is done with the heavy work of starting. */
  onStarted?(): void;
}

/** The servers, ports and directories of one case. */
export class Nodes {
  private readonly nodes = new Map<string, Node>();
  private readonly claims = new Map<string, PortClaim & Place>();
  /** With those that have been replaced, whose output still counts. */
  private readonly everStarted: { name: string; server: Server; isOurs: boolean }[] = [];
  private isEnding = false;
  private openedWorkspace: Workspace | undefined;

  constructor(private readonly context: NodesContext) {}

  get directory(): string {
    return this.workspace.directory;
  }

  /** Who plays a role that the candidate can play too. */
  get partner(): Role {
    return this.context.launcher.has("reference") ? "reference" : "candidate";
  }

  /** Ports are claimed first and in one order, so that any step can name them and two runs cannot block each other. */
  async claim(places: Place[]): Promise<void> {
    const { launcher, variables } = this.context;
    for (const place of places.toSorted((a, b) => (a.port ?? 0) - (b.port ?? 0))) {
      const twin = [...this.claims.values()].find(({ port }) => port === place.port);
      const claim = twin ? { port: twin.port, release() {} } : await launcher.claimPort(place.port);
      this.claims.set(place.name, { ...place, ...claim });
      variables.declare(`${place.name}.port`, `${claim.port}`);
      variables.declare(`${place.name}.dir`, () => toBytes(this.directoryOf(place.name)));
    }
  }

  portOf(name: string): number {
    const claim = this.claims.get(name);
    if (!claim) throw new ValueError(`${name} has no port`);
    return claim.port;
  }

  async start(name: string, options: StartOptions): Promise<Node> {
    const { transcript, keepWrites, signal } = this.context;
    const earlier = this.nodes.get(name);
    if (earlier) earlier.stopped = true;
    await earlier?.server.kill();
    signal?.throwIfAborted();
    const port = this.portOf(name);
    const args = [...(options.portFlag ? ["--port", `${port}`] : []), ...options.args];
    const keptFor = keepWrites ? "every-start" : this.claims.get(name)?.restarts ? "restart" : "nobody";
    const server = await this.workspace.start({ name, role: options.role, args, port, keptFor });
    // A step that ran beside this one may have ended the case meanwhile.
    if (signal?.aborted || this.isEnding) {
      await server.kill();
      throw new Error("The case is over.");
    }
    const shown = args
      .map((arg) => arg.replaceAll(toBytes(this.directory), () => "$dir"))
      .map(toText)
      .map((arg) => (/^$|\s/.test(arg) ? `"${arg}"` : arg))
      .join(" ");
    const started = options.role === "candidate" ? "started" : `started the ${options.role}`;
    if (shown || name !== "server")
      transcript.note(name, visible(truncate(`${started}${shown && ` with ${shown}`}`, 400)));
    return this.add({ name, server, options, stopped: false, hasListened: false }, true);
  }

  /** Makes a server that outlives the case the case's only one. */
  adopt(server: Server, beforeSending: Node["beforeSending"]): void {
    const options: StartOptions = { role: "candidate", args: [], portFlag: true };
    this.add({ name: "server", server, options, stopped: false, hasListened: true, beforeSending }, false);
    this.context.variables.declare("server.port", `${server.port}`);
    this.context.onStarted?.();
  }

  /** How often a server has been started, or adopted. */
  get starts(): number {
    return this.everStarted.length;
  }

  has(name: string): boolean {
    return this.nodes.has(name);
  }

  /** Without a name, the first that was started. */
  get(name?: string): Node {
    const node = name === undefined ? this.nodes.values().next().value : this.nodes.get(name);
    if (!node) throw new ValueError(`${name ?? "a server"} has not been started yet`);
    return node;
  }

  /** A port from a reply is the candidate's word, so it leads only to the servers of the case. */
  nameAt(port: number): string {
    const node = [...this.nodes.values()].find(({ server }) => server.port === port);
    if (!node) throw new ValueError(`no server of this case has the port ${port}`);
    return node.name;
  }

  async connect(node: Node): Promise<Connection> {
    const { startLimitMs, idleLimitMs, signal, onStarted } = this.context;
    const { spare, server, name } = node;
    node.spare = undefined;
    if (spare && (!spare.ended || spare.decoder.unreadLength > 0)) return spare;
    spare?.reset();
    const connection = node.hasListened
      ? await server.connect()
      : await firstConnection(server, name, startLimitMs, signal, idleLimitMs).catch(
          async (error: unknown) => {
            if (error instanceof Fault)
              blameRealServer(node, await explainStartFailure(error.failure, server));
            throw error;
          },
        );
    if (!connection) {
      const message = `${titleOf(name)} refused a new connection on port ${server.port}.`;
      throw new Fault({ kind: "closed", message, hints: ["Keep accepting connections after the first."] });
    }
    node.hasListened = true;
    connection.checkOutput = commandCheck(node, this.context.guard);
    onStarted?.();
    return connection;
  }

  isThrownAway({ options }: Node, file: string): boolean {
    return this.context.launcher.isThrownAway(options.role, file);
  }

  /** A folder that the server works in, or a file that it writes, which outlasts the case. */
  realPlaceOf(node: Node): string | undefined {
    const places = [...workingFoldersOf(node.server), ...writtenFilesOf(node.server)];
    return places.find((place) => !this.isThrownAway(node, place));
  }

  /** Says so if the servers have no room to write, which would explain any failure. */
  lackOfRoom(): string | undefined {
    return this.context.launcher.lackOfRoom();
  }

  /** What the case's first candidate was last started with, where `$dir` stands for the case's directory. */
  candidateArguments(): string[] {
    const node = [...this.nodes.values()].find(({ options }) => options.role === "candidate");
    const directory = this.openedWorkspace?.directory;
    const args = node?.options.args.map(toText) ?? [];
    return directory ? args.map((arg) => arg.replaceAll(directory, () => "$dir")) : args;
  }

  processFolders(): string[] {
    return [...this.nodes.values()].flatMap(({ server }) => server.processFolders());
  }

  /** A server that has ended without being told to. */
  get dead(): Node | undefined {
    return [...this.nodes.values()].find(({ server, stopped }) => server.exit && !stopped);
  }

  isAnyDying(since: number): boolean {
    return [...this.nodes.values()].some(
      ({ server, stopped }) => !stopped && tellsOfFatalSignal(server.output.tail(Infinity, since)),
    );
  }

  /** A crash explains a failure better than the closed connection or timeout that it causes. A socket closes a moment before the exit is known. */
  async crashBehind(failure: Failure, mayProbe: boolean): Promise<Failure | undefined> {
    const living = [...this.nodes.values()].filter(({ stopped }) => !stopped);
    if (failure.kind === "closed" && !this.dead) {
      // On a busy machine, a server that is on its way out may still be waiting for a core.
      for (let round = 0; round < exitRounds && !this.dead; round++) {
        if (round > 0 && !isAnyBusy(this.processFolders())) break;
        await Promise.race([
          ...living.map(({ server }) => server.exited),
          sleep(250, undefined, { ref: false }),
        ]);
      }
    }
    for (const { name, server } of failure.kind === "timeout" && !this.dead ? living : []) {
      const log = server.output.tail(Infinity, this.context.transcript.startedAt);
      const death = await slowDeathOf(server, log, mayProbe);
      if (death) return crashOf(name, death, failure);
    }
    const { name = "", server, hasListened } = this.dead ?? {};
    if (!server?.exit) return undefined;
    if (!hasListened) return explainStartFailure(await exitedEarly(server, server.exit, name), server);
    return crashOf(name, describeExit(server.exit), failure);
  }

  logs(linesEach: number): TranscriptEntry[] {
    const { startedAt } = this.context.transcript;
    return this.everStarted.flatMap(({ name, server }) =>
      server.output
        .lines(linesEach, startedAt)
        .map(({ at, text }): TranscriptEntry => ({ atMs: at - startedAt, source: name, kind: "log", text })),
    );
  }

  async killAll(): Promise<void> {
    this.isEnding = true;
    await Promise.all(this.everStarted.map(({ server, isOurs }) => isOurs && server.kill()));
  }

  close(): void {
    for (const { spare } of this.nodes.values()) spare?.reset();
    for (const claim of this.claims.values()) claim.release();
    this.openedWorkspace?.remove();
  }

  private get workspace(): Workspace {
    this.openedWorkspace ??= this.context.launcher.openWorkspace();
    return this.openedWorkspace;
  }

  private directoryOf(name: string): string {
    const directory = path.join(this.directory, name);
    fs.mkdirSync(directory, { recursive: true });
    return directory;
  }

  private add(node: Node, isOurs: boolean): Node {
    this.nodes.get(node.name)?.spare?.reset();
    this.nodes.set(node.name, node);
    this.everStarted.push({ name: node.name, server: node.server, isOurs });
    this.context.variables.declare(`${node.name}.cwd`, toBytes(node.server.cwd));
    return node;
  }
}
