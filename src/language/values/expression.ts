import type { Bytes } from "../../protocol/resp/bytes.js";
import { functions } from "./functions.js";
import { asInteger, asNumber, asText, type Value, ValueError } from "./value.js";

export type Operator = "+" | "-" | "*" | "/" | "%";

/** A piece of a definition whose value may be known only when its case runs. */
export type Expression =
  | Bytes
  | { variable: string }
  | { call: string; of: Expression[] }
  | { operator: Operator; of: [Expression, Expression] }
  | { joined: Expression[] }
  | { listed: Expression[] };

export type LookUp = (name: string) => Value;

function calculate(operator: Operator, left: Value, right: Value): Bytes {
  if ((operator === "/" || operator === "%") && asNumber(right) === 0)
    throw new ValueError("division by zero");
  // Whole numbers stay exact beyond 53 bits.
  if (operator !== "/" && [left, right].every((value) => /^-?\d+$/.test(asText(value)))) {
    const [a, b] = [asInteger(left), asInteger(right)];
    return String(operator === "%" ? a % b : { "+": a + b, "-": a - b, "*": a * b }[operator]);
  }
  const [a, b] = [asNumber(left), asNumber(right)];
  return String({ "+": a + b, "-": a - b, "*": a * b, "/": a / b, "%": a % b }[operator]);
}

function call(name: string, values: Value[]): Value {
  try {
    const result = functions[name]?.call(...values) ?? "";
    return typeof result === "object" ? result : String(result);
  } catch (error) {
    if (error instanceof ValueError || error instanceof RangeError) {
      throw new ValueError(`${name}: ${error.message}`);
    }
    throw error;
  }
}

export function evaluate(expression: Expression, lookUp: LookUp): Value {
  if (typeof expression === "string") return expression;
  if ("variable" in expression) return lookUp(expression.variable);
  const inner = (part: Expression): Value => evaluate(part, lookUp);
  if ("listed" in expression) return expression.listed.map(inner);
  if ("joined" in expression) return expression.joined.map((part) => asText(inner(part))).join("");
  if ("call" in expression) return call(expression.call, expression.of.map(inner));
  return calculate(expression.operator, inner(expression.of[0]), inner(expression.of[1]));
}

function partsOf(expression: Exclude<Expression, Bytes | { variable: string }>): Expression[] {
  if ("of" in expression) return expression.of;
  return "listed" in expression ? expression.listed : expression.joined;
}

export function variablesOf(expression: Expression): string[] {
  if (typeof expression === "string") return [];
  return "variable" in expression ? [expression.variable] : partsOf(expression).flatMap(variablesOf);
}

/** Whether there is nothing to compute. Calls wait for the run, so that a megabyte of `repeat` is not stored. */
export function isLiteral(expression: Expression): boolean {
  if (typeof expression === "string") return true;
  return !("variable" in expression || "call" in expression) && partsOf(expression).every(isLiteral);
}
