import { expect, onTestFinished, test, vi } from "vitest";
import { TerminalReport } from "../../../../src/report/terminal/terminal-report.js";

test.for([
  { isTTY: true, env: {}, isColoured: true },
  { isTTY: false, env: {}, isColoured: false },
  { isTTY: true, env: { NO_COLOR: "1" }, isColoured: false },
  { isTTY: true, env: { NO_COLOR: "" }, isColoured: true },
  { isTTY: true, env: { TERM: "dumb" }, isColoured: false },
  { isTTY: false, env: { FORCE_COLOR: "1" }, isColoured: true },
  { isTTY: false, env: { FORCE_COLOR: "0" }, isColoured: false },
  { isTTY: true, env: { FORCE_COLOR: "1", NO_COLOR: "1" }, isColoured: false },
])("colour: %j", ({ isTTY, env, isColoured }) => {
  const environment = { NO_COLOR: undefined, FORCE_COLOR: undefined, TERM: "xterm", ...env };
  for (const [name, value] of Object.entries(environment)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  const write = vi.fn();

  new TerminalReport({ stream: { isTTY, write }, layout: "course" }).notice("hello");

  expect(write).toHaveBeenCalledWith(isColoured ? "\x1b[2mhello\x1b[22m\n" : "hello\n");
});
