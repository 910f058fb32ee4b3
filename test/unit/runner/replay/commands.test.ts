import { expect, test } from "vitest";
import { keysOf, useOf, withPrefix } from "../../../../src/runner/replay/commands.js";

const words = (line: string) => line.split("|");

test.each([
  "SORT|^list|BY|^weight_*|GET|#|GET|^name_*|STORE|^sorted",
  "EVAL|return redis.call('SET', KEYS[1], ARGV[1])|1|^key|value",
  "EVAL|return redis.pcall(unpack(KEYS))|4|SMOVE|^from|^to|member",
  "EVAL|return redis.call(unpack(ARGV))|1|^key|RENAME|^key|^other",
  "FCALL|^f|1|^key|LPUSH|^key|a",
  "FUNCTION|LOAD|#!lua name=^lib\nredis.register_function('^f', f) redis.register_function{function_name = '^g'}",
  "FUNCTION|DELETE|^lib",
])("a prefix goes where ^ stands in %j", (line) => {
  const command = words(line.replaceAll("^", ""));
  expect(keysOf(command)).toBeDefined();
  expect(withPrefix(command, "^")).toEqual(words(line));
});

test.each([
  "FLUSHDB",
  "MY.COMMAND|key",
  "FUNCTION|FLUSH",
  "FUNCTION|LOAD|#!lua name=lib\nredis.register_function(name, f)",
  "EVAL|return redis.call('SET', 'fixed', 1)|0",
  "EVAL|local c = redis.call return c('FLUSHALL')|0",
  "EVAL|return redis.call(unpack(ARGV))|0|FLUSHALL",
  "SCRIPT|LOAD|return redis.call('SWAPDB', ARGV[1], ARGV[2])",
])("%j can reach the data of other conversations", (line) => {
  expect(useOf(words(line))).not.toBe("none");
  expect(keysOf(words(line))).toBeUndefined();
});

test.each([
  "EVAL|return 1|0",
  "EVAL|return redis.call('GET', 'fixed')|0",
  "CONFIG|SET|requirepass|x",
  "SHUTDOWN",
])("%j is left out of a replay", (line) => expect(useOf(words(line))).toBe("none"));
