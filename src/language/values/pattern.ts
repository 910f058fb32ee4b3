import vm from "node:vm";
import type { Bytes } from "../../protocol/resp/bytes.js";
import { formatBytes } from "../../protocol/resp/format.js";
import { Fault } from "../../results/fault.js";

const workLimitMs = 1000;
/** Even a pattern that tries every way to cut a text is soon done with so few bytes. */
const harmlessBytes = 16;

const script = new vm.Script("pattern.exec(text)");
let context: vm.Context | undefined;

/** `exec` for a candidate's text, which could keep a pattern backtracking for hours. Only a script can be interrupted. */
export function search(pattern: RegExp, text: Bytes): RegExpExecArray | null {
  if (text.length <= harmlessBytes) return pattern.exec(text);
  context ??= vm.createContext();
  const began = process.cpuUsage();
  // Time spent waiting for a core is the machine's, so an attempt that got little of one is repeated.
  for (let timeout = workLimitMs; process.cpuUsage(began).user < workLimitMs * 500; timeout *= 2) {
    try {
      return script.runInContext(Object.assign(context, { pattern, text }), { timeout });
    } catch {
      // It ran out of time, or of stack.
    } finally {
      context.text = undefined;
    }
  }
  throw new Fault({
    kind: "limit",
    message: `It takes too long to match ${formatBytes(text)} with ${pattern}.`,
  });
}
