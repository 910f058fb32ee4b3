import { implicitServer, type Place, type Role } from "../model.js";
import type { Declarations, Named } from "../step-syntax.js";
import type { Expression } from "../values/expression.js";
import { CaseConnections } from "./case-connections.js";
import { CaseVariables } from "./case-variables.js";
import { type Diagnostics, perhaps, type Span } from "./diagnostics.js";
import type { FormContext } from "./read-form.js";

/** What the steps of one case declare and use, so that an unknown name is found before the run. */
export class CaseScope implements FormContext {
  readonly places = new Map<string, Place>();
  readonly servers = new Set<string>();
  readonly roles = new Set<Role>();
  readonly variables: CaseVariables;
  readonly connections: CaseConnections;
  expects = false;
  races = false;
  waitsMs = 0;
  stepCount = 0;
  private readonly commands: Expression[] = [];
  private readonly needed: { name: string; span: Span }[] = [];
  private readonly restarted: string[] = [];
  private readonly created: Record<Named["kind"], string[]> = { mark: [], relay: [], listener: [] };
  /** What steps have named before anything created it. */
  private missing: (Named & { span: Span })[] = [];

  constructor(readonly diagnostics: Diagnostics) {
    this.variables = new CaseVariables(diagnostics);
    this.connections = new CaseConnections(diagnostics, this.servers);
  }

  use(name: string, span: Span): void {
    this.variables.use(name, span);
  }

  useCommand(command: Expression): void {
    this.commands.push(command);
  }

  /** The commands that were read since the last call. */
  takeCommands(): Expression[] {
    return this.commands.splice(0);
  }

  declare(declarations: Declarations, span: Span): void {
    const { place, starts, needs, creates, refersTo, role, waitsMs, problem } = declarations;
    if (place) this.addPlace(place, span);
    const again = starts !== undefined && this.servers.has(starts) && this.places.get(starts);
    if (again) again.restarts = true;
    if (needs) this.needed.push({ name: needs, span });
    if (starts && place) this.servers.add(starts);
    if (starts && !place) this.restarted.push(starts);
    if (creates?.name) this.created[creates.kind].push(creates.name);
    if (refersTo && !this.exists(refersTo)) this.missing.push({ ...refersTo, span });
    if (typeof waitsMs === "number") this.waitsMs += waitsMs;
    this.expects ||= declarations.expects === true;
    this.races ||= declarations.races === true;
    if (role) this.roles.add(role);
    if (problem) this.diagnostics.add(span, problem);
  }

  /** Reads steps that run at the same time, where one may name what a later one creates. */
  inAnyOrder<Result>(read: () => Result): Result {
    const countBefore = this.missing.length;
    const result = read();
    this.missing = this.missing.filter((named, at) => at < countBefore || !this.exists(named));
    return result;
  }

  /** Whether a step stops or restarts a server, or names its directories. */
  get needsControl(): boolean {
    return this.needed.length > 0 || this.variables.namesServerFolder;
  }

  /** Call once all steps are read. */
  check(implicitPort: number | undefined): void {
    const { diagnostics, places, connections } = this;
    if (this.servers.size === 0) {
      const restarts = this.restarted.includes(implicitServer) || undefined;
      places.set(implicitServer, { name: implicitServer, port: implicitPort, restarts });
    }
    const servers = this.servers.size === 0 ? [implicitServer] : [...this.servers];
    for (const { name, span } of this.needed.filter((each) => !servers.includes(each.name))) {
      diagnostics.add(span, `this case starts no server named ${name}`, { fix: perhaps(name, servers) });
    }
    for (const { kind, name, span } of this.missing) {
      const isLate = this.exists({ kind, name });
      diagnostics.add(span, `no earlier step creates a ${kind}${name ? ` named ${name}` : ""}`, {
        fix: isLate ? "move this step after the one that does" : name && perhaps(name, this.created[kind]),
      });
    }
    connections.check();
    this.variables.check([...places.keys()], connections.knownNames);
  }

  private exists({ kind, name }: Named): boolean {
    return this.created[kind].some((each) => name === undefined || each === name);
  }

  private addPlace(place: Place, span: Span): void {
    const { name, port } = place;
    if (port !== undefined && !(Number.isInteger(port) && port > 0 && port < 65_536)) {
      this.diagnostics.add(span, "a pinned port must be a number from 1 to 65535, without variables");
    }
    if (!this.places.has(name)) this.places.set(name, { ...place });
  }
}
