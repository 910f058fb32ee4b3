import type { Declarations } from "../../runner/steps/step.js";
import { implicitServer, type Place, type Role } from "../model.js";
import { type Diagnostics, perhaps, type Span } from "./diagnostics.js";
import type { Reader } from "./read-form.js";

const builtInVariables = ["dir", "now"];

const inWords = (names: string[]): string =>
  names.length < 2 ? (names[0] ?? "no variables") : `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;

/** What the steps of one case declare and use, so that a name that leads nowhere is found before the run. */
export class CaseScope implements Reader {
  readonly places = new Map<string, Place>();
  readonly servers = new Set<string>();
  readonly roles = new Set<Role>();
  expects = false;
  waitsMs = 0;
  stepCount = 0;
  private readonly variables = new Set<string>();
  /** The variables whose values the server chooses. */
  private readonly fromReplies = new Set<string>();
  /** Those of them that the step being read has used. */
  private repliesUsed = new Set<string>();
  /** Ports and connections can be named before their step, so these are judged at the end. */
  private readonly doubtful: { name: string; span: Span; known: Set<string> }[] = [];
  private readonly connections = new Set<unknown>();
  private readonly addressed: { name: string; span: Span }[] = [];
  private readonly needed: { name: string; span: Span }[] = [];
  private readonly restarted: string[] = [];

  constructor(readonly diagnostics: Diagnostics) {}

  use(name: string, span: Span): void {
    const base = name.replace(/(\.\d+)+$/, "");
    if (this.fromReplies.has(base)) this.repliesUsed.add(name);
    if (this.variables.has(base) || builtInVariables.includes(name)) return;
    this.doubtful.push({ name, span, known: new Set(this.variables) });
  }

  address(name: unknown, span: Span): void {
    if (typeof name === "string") this.addressed.push({ name, span });
  }

  /** Ends the reading of a step's own keys, and gives the variables from replies that it used. */
  declare(declarations: Declarations, span: Span): string[] {
    const { variables = [], place, starts, needs, connection, waitsMs, problem } = declarations;
    const used = [...this.repliesUsed];
    this.repliesUsed = new Set();
    for (const name of variables) this.variables.add(name);
    for (const name of [...variables, ...(declarations.innerVariables ?? [])]) {
      if (declarations.fromReply || used.length > 0) this.fromReplies.add(name);
      else this.fromReplies.delete(name);
    }
    if (place) this.addPlace(place, span);
    const again = starts !== undefined && this.servers.has(starts) && this.places.get(starts);
    if (again) again.restarts = true;
    if (needs) this.needed.push({ name: needs, span });
    if (starts && place) this.servers.add(starts);
    if (connection) this.connections.add(connection);
    if (typeof waitsMs === "number") this.waitsMs += waitsMs;
    this.expects ||= declarations.expects === true;
    if (declarations.role) this.roles.add(declarations.role);
    if (starts && !place) this.restarted.push(starts);
    if (problem) this.diagnostics.add(span, problem);
    return used;
  }

  /** Reads the steps of a loop, which alone see its variables. */
  within<Result>(names: string[], read: () => Result): Result {
    const own = names.filter((name) => !this.variables.has(name));
    for (const name of own) this.variables.add(name);
    const result = read();
    for (const name of own) this.variables.delete(name);
    return result;
  }

  /** Whether a step stops or restarts a server, or names its directories. */
  get needsControl(): boolean {
    return this.needed.length > 0 || this.doubtful.some(({ name }) => /\.(dir|cwd)$/.test(name));
  }

  /** Call once all steps are read. */
  check(implicitPort: number | undefined): void {
    if (this.servers.size === 0) {
      const restarts = this.restarted.includes(implicitServer) || undefined;
      this.places.set(implicitServer, { name: implicitServer, port: implicitPort, restarts });
    }
    const servers = this.servers.size === 0 ? [implicitServer] : [...this.servers];
    for (const { name, span } of this.needed.filter((each) => !servers.includes(each.name))) {
      this.diagnostics.add(span, `this case starts no server named ${name}`, { fix: perhaps(name, servers) });
    }
    this.checkAddresses(servers);
    this.checkVariables();
  }

  private addPlace(place: Place, span: Span): void {
    const { name, port } = place;
    if (port !== undefined && !(Number.isInteger(port) && port > 0 && port < 65_536)) {
      this.diagnostics.add(span, "a pinned port must be a number from 1 to 65535, without variables");
    }
    if (!this.places.has(name)) this.places.set(name, { ...place });
  }

  /** With one server any name opens a connection to it. With several, a slip would reach the wrong one. */
  private checkAddresses(servers: string[]): void {
    const names = [...this.connections].filter((name) => typeof name === "string");
    if (servers.length < 2 || names.length < this.connections.size) return;
    const known = [...servers, ...names];
    for (const { name, span } of this.addressed.filter((each) => !known.includes(each.name))) {
      this.diagnostics.add(span, `${name} is neither a server nor a connection`, {
        fix: perhaps(name, known),
        note: `With several servers, open it first: connect: ${name}, with to.`,
      });
    }
  }

  private checkVariables(): void {
    const ofPlaces = [...this.places.keys()].flatMap((name) =>
      ["port", "dir", "cwd"].map((part) => `${name}.${part}`),
    );
    for (const { name, span, known } of this.doubtful) {
      const [, owner = ""] = /^(.+)\.(offset|bytes)$/.exec(name) ?? [];
      if (
        ofPlaces.includes(name) ||
        this.connections.has(owner) ||
        this.addressed.some((each) => each.name === owner)
      )
        continue;
      const [head = "", ...rest] = name.split(".");
      const delimited = known.has(head)
        ? `for text after a variable, write $(${head}).${rest.join(".")}`
        : undefined;
      this.diagnostics.add(span, `$${name} is not defined`, {
        fix: delimited ?? perhaps(name, [...known, ...ofPlaces], "$"),
        note: `This case defines ${inWords([...known].map((each) => `$${each}`))}. Add others under vars: or with save:.`,
      });
    }
  }
}
