import { expect, it } from "vitest";
import { errorLineOf } from "../../../src/sandbox/error-line.js";

// Each is shortened from what the real toolchain printed. A line that begins with > is wanted.
it.each([
  [
    "Node",
    `node:internal/modules/cjs/loader:1210
  throw err;
>Error: Cannot find module 'express'
    at Module._resolveFilename (node:internal/modules/cjs/loader:1207:15)
  code: 'MODULE_NOT_FOUND',
Node.js v20.20.0`,
  ],
  [
    "Python",
    `Traceback (most recent call last):
ModuleNotFoundError: No module named 'nosuch'
During handling of the above exception, another exception occurred:
Traceback (most recent call last):
>socket.gaierror: [Errno -6] ai_family not supported`,
  ],
  [
    "Java",
    `Exception in thread "main" java.lang.ExceptionInInitializerError
>Caused by: java.lang.NumberFormatException: For input string: "--port"
  at Main.f(Main.java:1)`,
  ],
  [
    "Go",
    `>panic: runtime error: index out of range [2] with length 1
goroutine 1 [running]:
main.f(0x0?)`,
  ],
  [
    "Rust",
    `>thread 'main' (4398) panicked at main.rs:1:66:
>called \`Result::unwrap()\` on an \`Err\` value: Error { kind: InvalidInput, message: "invalid port value" }
stack backtrace:`,
  ],
  [
    "a compiler",
    `>error[E0425]: cannot find value \`port\` in this scope
error: aborting due to 1 previous error`,
  ],
])("finds the error of %s", (_, text) => {
  const lines = text.split("\n");
  const unmarked = (line) => line.replace(/^>/, "");
  const wanted = lines.filter((line) => line.startsWith(">")).map(unmarked);
  expect(errorLineOf(lines.map(unmarked))).toBe(wanted.join(" "));
});

it("finds none in ordinary output", () => {
  expect(errorLineOf(["Logs from your program will appear here!", "listening"])).toBeUndefined();
});
