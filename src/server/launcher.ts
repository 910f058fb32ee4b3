import path from "node:path";
import type { Role } from "../language/model.js";
import { limitsArgv, wallsOf } from "../sandbox/confinement.js";
import { type Isolation, serverSandbox } from "../sandbox/isolation.js";
import { makeDirectory, type Reaper, remove } from "../sandbox/temp-dir.js";
import { realView, Views } from "./mounts.js";
import type { ClaimPort } from "./ports.js";
import { argvOf, candidateEnvironment, type Program } from "./program.js";
import type { Server } from "./server.js";
import { ServerProcess } from "./server-process.js";

/** All that is needed to start servers. Plain data, since lanes are other processes. */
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
  private readonly environment = candidateEnvironment();
  private readonly views = new Map<Role, Views>();
  private home: string | undefined;
  private hasSwarmed = false;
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
    this.home ??= makeDirectory(path.join(this.settings.tempDir, "views-"));
    const viewsHome = path.join(this.home, String(slot));
    return {
      directory,
      start: (request) => this.start(request, directory, path.join(viewsHome, request.name)),
      remove: () => {
        for (const each of [directory, viewsHome]) remove(each);
        this.slotsInUse.delete(slot);
      },
    };
  }

  private async start(request: StartRequest, directory: string, home: string): Promise<Server> {
    const { role, args, port, keepsWrites } = request;
    const { programs, isolation, builtSince } = this.settings;
    const program = programs[role];
    if (!program) throw new Error(`There is no ${role} to start.`);
    const views = this.views.get(role) ?? new Views(program, isolation, builtSince);
    this.views.set(role, views);
    const { root, mounts, stale } =
      keepsWrites === "always" ? realView(program) : await views.open(home, keepsWrites === "case");

    const clearing = stale.length > 0 ? ["/bin/sh", "-c", `rm -rf ${stale.join(" ")}; exec "$@"`, "sh"] : [];
    const own = ["--bind", directory, directory, "--chdir", root, "--info-fd", "3", "--"];
    const { confinement } = program;
    const [walls, limiting] = confinement
      ? [wallsOf(confinement, directory), limitsArgv(confinement, this.hasSwarmed)]
      : [[], []];
    const sandbox =
      isolation.mode === "none" ? [] : [isolation.bwrap, ...serverSandbox, ...walls, ...mounts, ...own];
    const overlay = isolation.mode === "overlay" && keepsWrites !== "always" ? "/tmp" : undefined;
    const words = [...sandbox, ...limiting, ...clearing, ...argvOf(program.run, root), ...args];
    const environment = { ...this.environment, PWD: root };
    const server = new ServerProcess(
      { words, cwd: root, port, environment, sandboxed: sandbox.length > 0, allowance: confinement, overlay },
      this.reaper,
    );
    void server.exited.then(() => {
      this.hasSwarmed ||= server.exit?.excess?.endsWith("processes") === true;
    });
    return server;
  }
}
