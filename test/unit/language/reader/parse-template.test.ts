import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseCommandLine, parseText } from "../../../../src/language/reader/parse-template.js";
import { evaluate } from "../../../../src/language/values/expression.js";
import { ValueError } from "../../../../src/language/values/value.js";
import { Variables } from "../../../../src/language/values/variables.js";
import { commandLine } from "../../../../src/protocol/resp/format.js";

const variables = new Variables();
for (const [name, value] of Object.entries({
  n: "5",
  key: "a b",
  items: ["x", "y", "z"],
  "master.port": "7000",
})) {
  variables.declare(name, value);
}
const text = (source) => evaluate(parseText(source), variables.lookUp);
const words = (source) => evaluate(parseCommandLine(source), variables.lookUp);
const anyBytes = fc.uint8Array({ maxLength: 12 }).map((bytes) => String.fromCharCode(...bytes));

describe("text", () => {
  it.each([
    ["$key!", "a b!"],
    ["$(key).aof", "a b.aof"],
    ["localhost $master.port", "localhost 7000"],
    ["$", "$"],
    ["$$key", "$key"],
    ["*1\r\n$4\r\n", "*1\r\n$4\r\n"],
    ["é", "\xc3\xa9"],
    ["$items.1", "y"],
    ["$(1 + n * 2 - -3)", "14"],
    ["$((1 + n) / 4)", "1.5"],
    ["$(9223372036854775806 + 1)", "9223372036854775807"],
    ["$(range(items, -2, -1))", ["y", "z"]],
    ["$(zip(items, reverse(items)))", ["x", "z", "y", "y", "z", "x"]],
    ["$(join(concat(items, 'w'), '-'))", "x-y-z-w"],
    ["$(length(repeat('ab', n)))", "10"],
    ["$(range(key, 1, -1))", " b"],
    ["$(sequence(n - 1, 6))", ["4", "5", "6"]],
    ["$(sequence(1, 0))", []],
    ["$(expand(list('@', list('k@-@')), list('$&')))", [["$&", ["k$&-$&"]]]],
    ["$(flatten(list(items, list(list(n)))))", ["x", "y", "z", "5"]],
    ["$(slot('foo'))", "12182"],
    ["$(sha1(''))", "da39a3ee5e6b4b0d3255bfef95601890afd80709"],
    ["$(extract('id=12 x', 'id=(\\d+)'))", "12"],
    ["$(field('# H\r\nrole:master\r\n', 'role'))", "master"],
  ])("%j is %j", (source, value) => expect(text(source)).toEqual(value));

  it.each([
    ["$(n + ", /not closed/],
    ["$(lenght(key))", /Did you mean length/],
    ["$(at(items))", /write at\(list, index\)/],
    ["$(key + 1)", /"a b" is not a number/],
    ["$(n / 0)", /division by zero/],
    ["$(repeat('ab', 99999999))", /not a count/],
    ["$(sequence(1, 99999999))", /not a count/],
    ["$(expand(repeat('@', 9000), sequence(1, 9000)))", /too large/],
    ["x$items", /a list stands where one value/],
  ])("%j is refused", (source, message) => expect(() => text(source)).toThrow(message));
});

describe("a command line", () => {
  it.each([
    ["SET  $key $(n + 1)", ["SET", "a b", "6"]],
    ['SET k "a\\r\\n\\xff $n"', ["SET", "k", "a\r\n\xff 5"]],
    ["SET k 'it\\'s \\n'", ["SET", "k", "it's \\n"]],
    ['SET k ""', ["SET", "k", ""]],
    ["XREAD streams s $", ["XREAD", "streams", "s", "$"]],
  ])("%s", (source, command) => expect(words(source)).toEqual(command));

  it.each(['GET "k', 'GET "a"b'])("%s is refused", (source) =>
    expect(() => words(source)).toThrow(ValueError),
  );

  it("reads back any command that we print", () => {
    const roundTrips = (command) =>
      void expect(words(commandLine(command).replaceAll("$", "$$$$"))).toEqual(command);
    fc.assert(fc.property(fc.array(anyBytes, { minLength: 1 }), roundTrips), { seed: 1, numRuns: 500 });
  });

  it("fails on any other text only with a ValueError", () => {
    const pieces = fc.constantFrom(..."$()\"'\\ ,+-*/%.n1x".split(""), "$(", "items", "at(", "zip(", "\\x");
    const survives = (parts) => {
      try {
        words(parts.join(""));
      } catch (error) {
        expect(error).toBeInstanceOf(ValueError);
      }
    };
    fc.assert(fc.property(fc.array(pieces, { maxLength: 20 }), survives), { seed: 1, numRuns: 3000 });
  });
});
