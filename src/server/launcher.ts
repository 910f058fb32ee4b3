import path from "node:path";
import type { Role } from "../language/model.js";
import type { Isolation } from "../sandbox/isolation.js";
import { serverSandbox, withKernelLimits } from "../sandbox/server-sandbox.js";
import { makeDirectory, type Reaper, remove } from "../sandbox/temp-dir.js";
import { realFiles, ServerFiles } from "./mounts.js";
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
  args: string[];
  port: number;
  /** `case`: a restart finds what it wrote to its working directory. `always`: it writes to the real files. */
  keepsWrites?: "case" | "always";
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

  private async start(request: StartRequest, caseDirectory: string, home: string): Promise<Server> {
    const { role, args, port, keepsWrites } = request;
    const { programs, isolation, builtSince } = this.settings;
    const program = programs[role];
    if (!program) throw new Error(`There is no ${role} to start.`);
    const files = this.files.get(role) ?? new ServerFiles(program, isolation, builtSince);
    this.files.set(role, files);
    const { root, mounts, stale } =
      keepsWrites === "always" ? realFiles(program) : files.open(home, keepsWrites === "case");

    const { confinement } = program;
    const removal = stale.length > 0 ? ["/bin/sh", "-c", `rm -rf ${stale.join(" ")}; exec "$@"`, "sh"] : [];
    const argv = [
      ...(this.isDemoted ? ["nice", "-n", "19"] : []),
      ...removal,
      ...argvOf(program.run, root),
      ...args,
    ];
    const hasOverlay = isolation.mode === "overlay" && keepsWrites !== "always";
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
