/** `each` and `with`: cells are put into the tree as if they had been typed there, before anything else reads it. */
import type { Diagnostics } from "./diagnostics.js";
import { namePattern } from "./parse-expression.js";
import { type Mapping, ofKind, type Scalar, type Tree, valueAt, without } from "./tree.js";

export type TableRow = Map<string, Tree>;

const rowLimit = 10_000;
const textLimit = 1_000_000;
const nodeLimit = 20_000_000;

/** Thrown when tables and groups expand to more than any real suite needs. */
export class SuiteTooLarge extends Error {}

export function textOf(cell: Tree): string {
  if (cell.kind === "scalar") return cell.text;
  return cell.kind === "list" ? cell.items.map(textOf).join(" ") : cell.entries.flat().map(textOf).join(" ");
}

/** A cell as it must be written inside `$(…)`. */
function asOperand(cell: Tree): string {
  if (cell.kind === "list") return `list(${cell.items.map(asOperand).join(", ")})`;
  const text = textOf(cell);
  return text.startsWith("$") || /^-\d+(\.\d+)?$/.test(text) ? `(${text})` : `'${text}'`;
}

function partOf(cell: Tree | undefined, key: string): Tree | undefined {
  if (cell?.kind === "list") return cell.items[Number(key)];
  // A cell can name a server or a variable, as in $node.port.
  if (cell?.kind === "scalar") return { ...cell, text: `$${cell.text.replace(/^\$/, "")}.${key}` };
  return cell && valueAt(cell, key);
}

function cellAt(name: string, row: TableRow): Tree | undefined {
  const [head = "", ...path] = name.split(".");
  return path.reduce(partOf, row.get(head));
}

const wholeName = new RegExp(`^\\$(?:(${namePattern})|\\((${namePattern})\\))$`);
const dollars = new RegExp(`\\$\\$|\\$\\((${namePattern})\\)|\\$(${namePattern})|\\$\\(`, "g");
const operands = new RegExp(`'[^']*'|\\d[\\w.]*|\\$?(${namePattern})(\\s*\\()?|[()]`, "g");

/** Fills the names of an expression that starts at `from`, just inside its bracket. */
function fillExpression(text: string, from: number, row: TableRow): { filled: string; end: number } {
  let filled = "";
  let end = from;
  let depth = 1;
  operands.lastIndex = from;
  for (let found = operands.exec(text); found && depth > 0; found = operands.exec(text)) {
    const [token, name, opensCall] = found;
    depth += token === ")" ? -1 : token === "(" || opensCall ? 1 : 0;
    const cell = name && !opensCall ? cellAt(name, row) : undefined;
    filled += text.slice(end, found.index) + (cell ? asOperand(cell) : token);
    end = found.index + token.length;
  }
  return { filled, end };
}

function fillText(text: string, row: TableRow): string {
  let result = "";
  let end = 0;
  dollars.lastIndex = 0;
  for (let found = dollars.exec(text); found; found = dollars.exec(text)) {
    const [token, bracketed, bare] = found;
    const cell = cellAt(bracketed ?? bare ?? "", row);
    // A variable in a cell must not run into the letters after it.
    const put = cell && (bracketed ? textOf(cell).replace(/^\$(\w[\w.]*)$/, "$($1)") : textOf(cell));
    const inner = token === "$(" ? fillExpression(text, dollars.lastIndex, row) : undefined;
    result += text.slice(end, found.index) + (put ?? token) + (inner?.filled ?? "");
    end = dollars.lastIndex = inner?.end ?? dollars.lastIndex;
    if (result.length > textLimit) throw new SuiteTooLarge();
  }
  return result + text.slice(end);
}

export class Tables {
  private nodeCount = 0;

  constructor(private readonly diagnostics: Diagnostics) {}

  fill(tree: Tree, row: TableRow): Tree {
    if (++this.nodeCount > nodeLimit) throw new SuiteTooLarge();
    if (tree.kind === "list") return { ...tree, items: tree.items.map((item) => this.fill(item, row)) };
    if (tree.kind === "map") return this.fillMap(tree, row);
    if (!tree.text.includes("$")) return tree;
    const [, bare, bracketed] = (tree.plain && wholeName.exec(tree.text)) || [];
    const cell = cellAt(bare ?? bracketed ?? "", row);
    // Filling with nothing copies the cell, and so counts its size.
    return cell ? this.fill(cell, new Map()) : { ...tree, text: fillText(tree.text, row) };
  }

  /** One copy of a stage, case or step for each row of its `each`. Without one, itself. */
  expand(map: Mapping): { filled: Mapping; row: TableRow }[] {
    const table = valueAt(map, "each");
    if (!table) return [{ filled: map, row: new Map() }];
    const template = without(map, "each");
    const rows = this.rowsOf(table);
    if (rows.length === 0) this.diagnostics.add(table.span, "this table has no rows");
    return rows.map((row) => ({ filled: this.fillMap(template, row), row }));
  }

  private fillMap(map: Mapping, row: TableRow): Mapping {
    const fillKey = (key: Scalar): Scalar =>
      key.text.includes("$") ? { ...key, text: fillText(key.text, row) } : key;
    return { ...map, entries: map.entries.map(([key, value]) => [fillKey(key), this.fill(value, row)]) };
  }

  private rowsOf(table: Tree): TableRow[] {
    const { diagnostics } = this;
    if (table.kind === "map") return this.combinations(table);
    const [first, ...rest] = ofKind(table, "list", "a table", diagnostics)?.items ?? [];
    if (first?.kind !== "list") {
      const rows = first ? [first, ...rest] : [];
      return rows.map((row) => rowOf(ofKind(row, "map", "a row of a table without a heading", diagnostics)));
    }
    const heading = first.items.map(textOf);
    return rest.flatMap((row) => {
      const cells = ofKind(row, "list", "a row", diagnostics)?.items;
      if (cells?.length === heading.length)
        return new Map(cells.map((cell, at) => [heading[at] ?? "", cell]));
      const message = `this row has ${cells?.length} cells, but the heading has ${heading.length}`;
      return diagnostics.add(row.span, message, { note: "A cell with a comma needs quotes." }) ?? [];
    });
  }

  private combinations(columns: Mapping): TableRow[] {
    let rows: TableRow[] = [new Map()];
    for (const [{ text: name }, column] of columns.entries) {
      const cells = ofKind(column, "list", `the column ${name}`, this.diagnostics)?.items ?? [];
      if (rows.length * cells.length > rowLimit) throw new SuiteTooLarge();
      rows = rows.flatMap((row) => cells.map((cell) => new Map(row).set(name, cell)));
    }
    return rows;
  }
}

export const rowOf = (map: Mapping | undefined): TableRow =>
  new Map(map?.entries.map(([key, cell]) => [key.text, cell]));

/** Becomes part of a case's name. Baselines are keyed by those, so this must not change. */
export function describeRow(row: TableRow): string {
  const cells = [...row.values()].map((cell) => textOf(cell) || '""').join(", ");
  return cells.length > 70 ? `${cells.slice(0, 70)}…` : cells;
}
