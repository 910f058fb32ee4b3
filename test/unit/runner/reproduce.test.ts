import { expect, it } from "vitest";
import { linesToPaste } from "../../../src/runner/reproduce.js";

const sent = (line, more = {}) => ({
  source: "a",
  command: line.split(" "),
  pausedMs: 0,
  isAnswered: true,
  ...more,
});
const other = { source: "b" };

it("puts a watcher and a writer on one connection", () => {
  const lines = linesToPaste(
    [sent("WATCH k", other), sent("DEL k"), sent("MULTI", other), sent("EXEC", other)],
    true,
  );
  expect(lines).toEqual(["WATCH k", "DEL k", "MULTI", "EXEC"]);
});

it("cuts no long value", () => {
  const line = `SET k ${"v".repeat(3000)}`;
  expect(linesToPaste([sent(line)], true)).toEqual([line]);
});

it.each([
  ["a client that is blocked", [sent("BLPOP k 0", { isAnswered: false }), sent("RPUSH k 1", other)]],
  ["a subscriber", [sent("SUBSCRIBE k"), sent("PUBLISH k 1", other)]],
  ["a write beside an open transaction", [sent("MULTI"), sent("SET k 1", other), sent("EXEC")]],
  ["a pause in a transaction", [sent("MULTI"), sent("EXEC", { pausedMs: 5 })]],
  ["a line that redis-cli cannot take", [sent(`SET k ${"v".repeat(5000)}`)]],
  ["a command that gets no reply", [sent("CLIENT REPLY OFF"), sent("PING")]],
  ["a word that redis-cli takes for itself", [sent("HELP")]],
])("gives nothing for %s", (_, commands) => {
  expect(linesToPaste(commands, true)).toBeUndefined();
});
