import { implicitServer } from "../model.js";
import type { Declarations } from "../step-syntax.js";
import type { Deferred } from "../values/conversions.js";
import { variablesOf } from "../values/expression.js";
import { type Diagnostics, perhaps, type Span } from "./diagnostics.js";

/** A connection as a step names it. A name with variables is known only when the case runs. */
export interface ConnectionUse {
  name: string | Deferred;
  span: Span;
}

/** The connections of one case, followed from step to step as it is read. */
export class CaseConnections {
  /** One for each step that uses a connection, in order. */
  readonly uses: ConnectionUse[] = [];
  private readonly names = new Set<string>();
  private hasComputedName = false;
  /** The names that `connect` or `accept` gave. */
  private readonly opened = new Set<ConnectionUse["name"]>();

  constructor(
    private readonly diagnostics: Diagnostics,
    private readonly servers: Set<string>,
  ) {}

  get knownNames(): string[] {
    return [...this.names];
  }

  use(use: ConnectionUse, how: Declarations["connection"]): void {
    const { name, span } = use;
    if (how === "continues" && typeof name === "string") this.requireInUse(name, span);
    if (how === "opens") this.opened.add(name);
    if (typeof name === "string") this.names.add(name);
    else this.hasComputedName = true;
    this.uses.push(use);
  }

  /**
   * Steps that run at the same time would take each other's replies from a shared connection.
   * `isShared` says whether a variable has the same value in all branches.
   */
  requireApart(branches: ConnectionUse[][], isShared: (variable: string) => boolean): void {
    const taken = new Set<string>();
    for (const branch of branches) {
      const uses = branch.filter(
        ({ name }) => typeof name === "string" || variablesOf(name.expression).every(isShared),
      );
      const clash = uses.find(({ name }) => taken.has(this.keyOf(name)));
      if (clash) {
        this.diagnostics.add(clash.span, "steps that run at the same time cannot share a connection", {
          note: "Give each its own with on:, such as on: alice, or in a loop on: client$i.",
        });
      }
      for (const { name } of uses) taken.add(this.keyOf(name));
    }
  }

  /** With one server, any name connects to it. With several, a misspelt name would reach the wrong one. */
  check(): void {
    const opened = [...this.opened].filter((name) => typeof name === "string");
    if (this.servers.size < 2 || opened.length < this.opened.size) return;
    const known = [...this.servers, ...opened];
    for (const { name, span } of this.uses) {
      if (typeof name !== "string" || name === implicitServer || known.includes(name)) continue;
      this.diagnostics.add(span, `${name} is neither a server nor a connection`, {
        fix: perhaps(name, known),
        note: `With several servers, open it first: connect: ${name}, with to.`,
      });
    }
  }

  private requireInUse(name: string, span: Span): void {
    const known = [...this.names, ...this.servers, implicitServer];
    if (this.hasComputedName || known.some((each) => this.keyOf(each) === this.keyOf(name))) return;
    const message = `no earlier step uses a connection named ${name}`;
    const note = `If it is meant to be a new one, open it first: connect: ${name}.`;
    // A new connection may be meant, as with client2 after client1, so only a clear misspelling is refused.
    const stem = (text: string): string => text.replace(/\d+/g, "");
    const fix = perhaps(
      name,
      known.filter((each) => each.length > 3 && stem(each) !== stem(name)),
    );
    if (fix) this.diagnostics.add(span, message, { fix, note });
    else this.diagnostics.warn(span, `${message}. ${note}`);
  }

  /** The default connection has two names: `server`, and that of the first server or else `client`. */
  private keyOf(name: ConnectionUse["name"]): string {
    const [first = implicitServer] = this.servers;
    const defaultName = first === implicitServer ? "client" : first;
    return JSON.stringify(name === implicitServer ? defaultName : name);
  }
}
