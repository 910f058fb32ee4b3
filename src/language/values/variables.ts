import { type Value, ValueError } from "./value.js";

/** The variables of a running case. A loop's rounds each have their own, inside the case's. */
export class Variables {
  private readonly values = new Map<string, Value | (() => Value)>();

  /** With `shared`, what a round saves is kept for the steps after the loop. */
  constructor(
    private readonly outer?: Variables,
    private readonly shared = false,
  ) {}

  /** A function is asked anew at each use. */
  declare(name: string, value: Value | (() => Value)): void {
    this.values.set(name, value);
  }

  set(name: string, value: Value): void {
    if (this.shared && this.outer && !this.values.has(name)) this.outer.set(name, value);
    else this.declare(name, value);
  }

  /** Every text that has a name, with the items of lists as `name.0` and so on. */
  texts(): Record<string, string> {
    const own = [...this.values].flatMap(([name, value]): [string, unknown][] =>
      Array.isArray(value) ? value.map((item, index) => [`${name}.${index}`, item]) : [[name, value]],
    );
    const texts = own.filter((entry): entry is [string, string] => typeof entry[1] === "string");
    return { ...this.outer?.texts(), ...Object.fromEntries(texts) };
  }

  readonly lookUp = (name: string): Value => {
    const value = this.values.get(name);
    if (value !== undefined) return typeof value === "function" ? value() : value;
    const [, listName, index] = /^(.+)\.(\d+)$/.exec(name) ?? [];
    const list = listName && this.lookUp(listName);
    const item = Array.isArray(list) ? list[Number(index)] : this.outer?.lookUp(name);
    if (item !== undefined) return item;
    const error = new ValueError(`$${name} has no value`);
    // A reply can lack an item, but it cannot keep a variable from being set.
    if (!listName) error.variables = [];
    throw error;
  };
}
