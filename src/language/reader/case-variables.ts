import { type Diagnostics, perhaps, type Span } from "./diagnostics.js";

const builtInVariables = ["dir", "now"];

const withoutIndex = (name: string): string => name.replace(/(\.\d+)+$/, "");

const inWords = (names: string[]): string =>
  names.length < 2 ? (names[0] ?? "no variables") : `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;

/** The variables of one case, followed from step to step as it is read. */
export class CaseVariables {
  private readonly defined = new Set<string>();
  /** The variables whose values the server chooses. */
  private readonly fromReplies = new Set<string>();
  private repliesUsed = new Set<string>();
  /** `$name.port` and its like can stand before the step that they name, so these are checked at the end. */
  private readonly unknown: { name: string; span: Span; known: Set<string> }[] = [];

  constructor(private readonly diagnostics: Diagnostics) {}

  get namesServerFolder(): boolean {
    return this.unknown.some(({ name }) => /\.(dir|cwd)$/.test(name));
  }

  /** A test for whether a variable is defined now, and is not among the names that a loop is about to hide. */
  definedSoFar(hidden: string[]): (name: string) => boolean {
    const names = [...this.defined].filter((name) => !hidden.includes(name));
    return (name) => names.includes(withoutIndex(name));
  }

  use(name: string, span: Span): void {
    if (this.fromReplies.has(withoutIndex(name))) this.repliesUsed.add(name);
    if (this.defined.has(withoutIndex(name)) || builtInVariables.includes(name)) return;
    this.unknown.push({ name, span, known: new Set(this.defined) });
  }

  /** The variables from replies that were used since the last call. */
  takeRepliesUsed(): string[] {
    const used = [...this.repliesUsed];
    this.repliesUsed = new Set();
    return used;
  }

  define(names: string[], fromReply: boolean): void {
    for (const name of names) {
      this.defined.add(name);
      if (fromReply) this.fromReplies.add(name);
      else this.fromReplies.delete(name);
    }
  }

  /** Reads the steps of a loop, which alone can use its variables. */
  within<Result>(names: string[], fromReply: boolean, read: () => Result): Result {
    const hidden = names.map((name) => ({
      name,
      wasDefined: this.defined.has(name),
      wasFromReply: this.fromReplies.has(name),
    }));
    this.define(names, fromReply);
    const result = read();
    for (const { name, wasDefined, wasFromReply } of hidden) {
      this.define([name], wasFromReply);
      if (!wasDefined) this.defined.delete(name);
    }
    return result;
  }

  /** Call once all steps are read, with the names of the case's places and connections. */
  check(places: string[], connections: string[]): void {
    const ofPlaces = places.flatMap((name) => [`${name}.port`, `${name}.dir`, `${name}.cwd`]);
    const ofConnections = connections.flatMap((name) => [`${name}.offset`, `${name}.bytes`]);
    for (const { name, span, known } of this.unknown) {
      if (ofPlaces.includes(name) || ofConnections.includes(name)) continue;
      const [head = "", ...rest] = name.split(".");
      const fix = known.has(head)
        ? `for text after a variable, write $(${head}).${rest.join(".")}`
        : perhaps(name, [...known, ...ofPlaces, ...ofConnections], "$");
      this.diagnostics.add(span, `$${name} is not defined`, {
        fix,
        note: `This case defines ${inWords([...known].map((each) => `$${each}`))}. Add others under vars: or with save:.`,
      });
    }
  }
}
