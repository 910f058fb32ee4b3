import path from "node:path";
import type { Role } from "../language/model.js";
import { type Bytes, toText } from "../protocol/resp/bytes.js";
import type { Isolation } from "../sandbox/isolation.js";
import type { Reaper } from "../sandbox/reaper.js";
import { serverSandbox, withKernelLimits } from "../sandbox/server-sandbox.js";
import { lackOfRoomIn, makeDirectory, remove } from "../sandbox/temp-dir.js";
import { isWithin } from "../util/paths.js";
import { type KeptFor, ServerFiles } from "./mounts.js";
import type { ClaimPort } from "./ports.js";
import { argvOf, candidateEnvironment, type Program } from "./program.js";
import type { Server } from "./server.js";
import { ServerProcess } from "./server-process.js";

/** All that is needed to start servers. Plain data, since workers are other processes. */
export interface LaunchSettings {
  programs: Partial<Record<Role, Program>>;
  isolation: Isolation;
  tempDir: string;
  /** When the build began, by the wall clock. */
  builtSince: number;
}

export interface StartRequest {
  /** Tells the servers of one workspace apart. */
  name: string;
  role: Role;
  args: Bytes[];
  port: number;
  keptFor?: KeptFor;
}

/** The directories of a case, and the servers that run in them. */
export interface Workspace {
  /** Empty at first, and seen at the same path by the harness and the servers. */
  directory: string;
  start(request: StartRequest): Promise<Server>;
  /** Call once its servers have ended. */
  remove(): void;
}

export class Launcher {
  private readonly files = new Map<Role, ServerFiles>();
  private home: string | undefined;
  /** A program that has once started too many processes gets only what others leave of the cores. */
  private isDemoted = false;
  private readonly slotsInUse = new Set<number>();

  constructor(
    private readonly settings: LaunchSettings,
    readonly claimPort: ClaimPort,
    private readonly reaper?: Reaper,
  ) {}

  has(role: Role): boolean {
    return this.settings.programs[role] !== undefined;
  }

  openWorkspace(): Workspace {
    const directory = makeDirectory(path.join(this.settings.tempDir, "case-"));
    // Copies return to the same few paths, since build tools start afresh at a new one.
    let slot = 0;
    while (this.slotsInUse.has(slot)) slot++;
    this.slotsInUse.add(slot);
    this.home ??= makeDirectory(path.join(this.settings.tempDir, "files-"));
    const filesHome = path.join(this.home, String(slot));
    return {
      directory,
      start: (request) => this.start(request, directory, path.join(filesHome, request.name)),
      remove: () => {
        for (const each of [directory, filesHome]) remove(each);
        this.slotsInUse.delete(slot);
      },
    };
  }

  /** Whether what a server writes to this file is gone after its case. Links in the path must be resolved. */
  isThrownAway(role: Role, file: string): boolean {
    const { folders, except } = this.filesOf(role).throwawayFolders();
    const isUnder = (folder: string): boolean => isWithin(file, folder);
    return isUnder(this.settings.tempDir) || (folders.some(isUnder) && !except.some(isUnder));
  }

  /** A disposable program is held to a limit of its own, so a full disk is its own doing. */
  lackOfRoom(): string | undefined {
    const { programs, tempDir } = this.settings;
    return programs.candidate?.isDisposable ? undefined : lackOfRoomIn(tempDir);
  }

  private programOf(role: Role): Program {
    const program = this.settings.programs[role];
    if (!program) throw new Error(`There is no ${role} to start.`);
    return program;
  }

  private filesOf(role: Role): ServerFiles {
    const { isolation, builtSince } = this.settings;
    const files = this.files.get(role) ?? new ServerFiles(this.programOf(role), isolation, builtSince);
    this.files.set(role, files);
    return files;
  }

  private async start(request: StartRequest, caseDirectory: string, home: string): Promise<Server> {
    const { role, args, port, keptFor = "nobody" } = request;
    const { isolation } = this.settings;
    const program = this.programOf(role);
    const { root, mounts, stale } = this.filesOf(role).open(home, keptFor);

    const { confinement } = program;
    const removal = stale.length > 0 ? ["/bin/sh", "-c", `rm -rf ${stale.join(" ")}; exec "$@"`, "sh"] : [];
    const argv = [
      ...(this.isDemoted ? ["nice", "-n", "19"] : []),
      ...removal,
      ...argvOf(program.run, root),
      ...args.map(toText),
    ];
    const hasOverlay = isolation.mode === "overlay" && keptFor !== "every-start";
    const server = new ServerProcess(
      {
        argv: confinement ? withKernelLimits(confinement, argv) : argv,
        cwd: root,
        env: { ...candidateEnvironment(confinement), PWD: root },
        sandbox:
          isolation.mode === "none"
            ? undefined
            : serverSandbox({ bwrap: isolation.bwrap, cwd: root, mounts, caseDirectory, confinement }),
        limits: confinement && { ...confinement, overlay: hasOverlay ? "/tmp" : undefined },
        reaper: this.reaper,
      },
      port,
    );
    void server.exited.then(() => {
      this.isDemoted ||= server.exit?.exceeded?.resource === "processes";
    });
    return server;
  }
}
