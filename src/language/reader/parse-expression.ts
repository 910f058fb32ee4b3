import type { Bytes } from "../../protocol/resp/bytes.js";
import { didYouMean } from "../../util/suggest.js";
import type { Expression, Operator } from "../values/expression.js";
import { functions } from "../values/functions.js";
import { ValueError } from "../values/value.js";

export const namePattern = "[a-zA-Z_]\\w*(?:\\.\\w+)*";

const tokenLimit = 500;

/** Reads `$(…)` from its opening bracket, and says where it ends. */
export function parseBracketed(text: Bytes, from: number): { expression: Expression; end: number } {
  const pattern = new RegExp(`\\s*(${namePattern}|\\d+(?:\\.\\d+)?(?:e[+-]?\\d+)?|'[^']*'|\\S)`, "y");
  let position = from;
  let taken = 0;

  function peek(): string {
    pattern.lastIndex = position;
    return pattern.exec(text)?.[1] ?? "";
  }

  function take(): string {
    const token = peek();
    if (token === "")
      throw new ValueError("$( is not closed. In a flow list or map, quote an expression that has a comma");
    if (++taken > tokenLimit) throw new ValueError("the expression is too long");
    position = pattern.lastIndex;
    return token;
  }

  function expect(wanted: string): void {
    const token = take();
    if (token !== wanted) throw new ValueError(`${wanted} should stand here, not ${token}`);
  }

  function chain(operators: Operator[], operand: () => Expression): Expression {
    let left = operand();
    for (;;) {
      const operator = operators.find((each) => each === peek());
      if (!operator) return left;
      take();
      left = { operator, of: [left, operand()] };
    }
  }

  const sum = (): Expression => chain(["+", "-"], () => chain(["*", "/", "%"], atom));

  function atom(): Expression {
    const token = take();
    if (token === "-") return { operator: "-", of: ["0", atom()] };
    if (token === "$") return atom();
    if (/^\d/.test(token)) return token;
    if (/^'.*'$/s.test(token)) return token.slice(1, -1);
    if (/^[a-zA-Z_]/.test(token)) return peek() === "(" ? call(token) : { variable: token };
    if (token !== "(") throw new ValueError(`a number, a name or 'text' should stand here, not ${token}`);
    const inner = sum();
    expect(")");
    return inner;
  }

  function call(name: string): Expression {
    if (!Object.hasOwn(functions, name)) {
      throw new ValueError(`there is no function ${name}.${didYouMean(name, Object.keys(functions))}`);
    }
    const of: Expression[] = [];
    expect("(");
    while (peek() !== ")") {
      if (of.length > 0) expect(",");
      of.push(sum());
    }
    take();
    const parameters = functions[name]?.parameters ?? [];
    if (parameters.at(-1) === "..." || of.length === parameters.length) return { call: name, of };
    throw new ValueError(`write ${name}(${parameters.join(", ")})`);
  }

  const expression = atom();
  return { expression, end: position };
}
