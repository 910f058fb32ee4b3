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
  // Whole numbers stay exact beyond 53 bits.
  if (operator !== "/" && [left, right].every((value) => /^-?\d+$/.test(asText(value)))) {
    const a = asInteger(left);
    const b = asInteger(right);
    return String(operator === "%" ? a % b : { "+": a + b, "-": a - b, "*": a * b }[operator]);
  }
  const a = asNumber(left);
  const b = asNumber(right);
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

/** Evaluates an expression and hands its value to `use`. If either fails, the error names the variables at fault. */
export function evaluateAs<Result>(
  expression: Expression,
  lookUp: LookUp,
  use: (value: Value) => Result,
): Result {
  try {
    return use(evaluate(expression, lookUp));
  } catch (error) {
    if (error instanceof ValueError) error.variables ??= variablesOf(expression);
    throw error;
  }
}

function asOperand(value: Value, isDivisor: boolean): Value {
  if (asNumber(value) === 0 && isDivisor) throw new ValueError("division by zero");
  return value;
}

export function evaluate(expression: Expression, lookUp: LookUp): Value {
  if (typeof expression === "string") return expression;
  if ("variable" in expression) return lookUp(expression.variable);
  const inner = (part: Expression): Value => evaluateAs(part, lookUp, (value) => value);
  if ("listed" in expression) return expression.listed.map(inner);
  if ("joined" in expression)
    return expression.joined.map((part) => evaluateAs(part, lookUp, asText)).join("");
  if ("call" in expression) return call(expression.call, expression.of.map(inner));
  const { operator, of } = expression;
  const left = evaluateAs(of[0], lookUp, (value) => asOperand(value, false));
  const right = evaluateAs(of[1], lookUp, (value) => asOperand(value, operator === "/" || operator === "%"));
  return calculate(operator, left, right);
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
