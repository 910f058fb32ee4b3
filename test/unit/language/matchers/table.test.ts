import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createJudge } from "../../../../src/language/matchers/judge.js";
import { matchers } from "../../../../src/language/matchers/table.js";
import { Diagnostics } from "../../../../src/language/reader/diagnostics.js";
import { parseYaml } from "../../../../src/language/reader/parse-yaml.js";
import { readConstant } from "../../../../src/language/reader/read-form.js";
import { expectation } from "../../../../src/language/values/shape.js";
import { Decoder } from "../../../../src/protocol/resp/decoder.js";

function written(yaml) {
  const mistakes = new Diagnostics();
  const result = readConstant(expectation, parseYaml(yaml, "test.yml", mistakes), mistakes);
  mistakes.throwIfAny();
  return result!;
}

/** `|` ends a line, and `'text'` is a bulk string. */
function reply(wire) {
  const decoder = new Decoder();
  decoder.push(
    `${wire.replace(/'([^']*)'/g, (_, text) => `$${text.length}|${text}`)}|`.replaceAll("|", "\r\n"),
  );
  return decoder.next()!.reply;
}

type Row = [written: string, right: string[], wrong: string[]];

const tables: [string, object, Row[]][] = [
  [
    "RESP2",
    {},
    [
      ["7", [":7"], [":8", "'7'", "+7"]],
      ["-9223372036854775808", [":-9223372036854775808"], [":-9223372036854775807"]],
      ["9223372036854775808", ["'9223372036854775808'"], [":0"]],
      ["007", ["'007'"], [":7", "'7'"]],
      [
        "{ anyStrings: [[a, b], 1] }",
        ["*2|*2|+a|'b'|:1"],
        ["*2|*2|+a|+c|:1", "*2|*2|+a|+b|+1", "*2|*2|-a|+b|:1"],
      ],
      ["1.50", ["'1.50'"], ["'1.5'"]],
      ['"7"', ["'7'"], [":7"]],
      ['"+OK"', ["'+OK'"], ["+OK"]],
      ["-inf", ["'-inf'"], ["-inf"]],
      ["true", ["'true'"], ["#t"]],
      ["+OK", ["+OK"], ["'OK'", "+OKAY"]],
      ["-ERR", ["-ERR", "-ERR any"], ["-ERROR", "+ERR"]],
      ["-ERR syntax", ["-ERR syntax error"], ["-ERR other"]],
      ["null", ["$-1"], ["*-1", "''", "_"]],
      ["{ nil: array }", ["*-1"], ["$-1", "*0"]],
      ["[a, [1]]", ["*2|'a'|*1|:1"], ["*2|*1|:1|'a'", "*1|'a'", "*3|'a'|*1|:1|:1", "~2|'a'|*1|:1"]],
      ["{ simple: list }", ["+list"], ["'list'"]],
      ["{ bulk: { starts: a, contains: [B] } }", ["'ab'"], ["'ba'", "'ac'", "+ab"]],
      ["{ error: { exactly: ERR a } }", ["-ERR a"], ["-ERR ab"]],
      ["{ hex: ff00 }", ["'\xff\x00'"], ["'ff00'"]],
      ["{ matches: '^\\d+$' }", ["'12'"], ["'1x'", ":12"]],
      ["{ between: [1, 3] }", [":1", ":3"], [":0", ":4", "'2'"]],
      ["{ near: [8.2, 1e-10] }", ["'8.199999999999999'", "'82e-1'"], ["'8.21'", "''", ":8", "'0x8'"]],
      ["{ double: 30.1 }", ["'30.1'", "'30.100000000000001'"], ["'30.10'", "'30.2'", ",30.1"]],
      ["{ double: 1 }", ["'1'"], ["'1.0'", ":1"]],
      ["{ unordered: [{ any: bulk }, a] }", ["*2|'a'|'b'", "*2|'b'|'a'"], ["*2|'b'|'b'", "*1|'a'"]],
      ["{ contains: [a, a] }", ["*3|'a'|'b'|'a'"], ["*2|'a'|'b'"]],
      ["{ subsetOf: [a, b] }", ["*0", "*1|'b'"], ["*2|'a'|'a'", "*1|'c'"]],
      ["{ begins: [a] }", ["*2|'a'|'b'"], ["*0", "*2|'b'|'a'"]],
      ["{ every: 1 }", ["*0", "*2|:1|:1"], ["*2|:1|:2", ":1"]],
      ["{ length: 2 }", ["'ab'", "*2|:1|:1"], ["'a'", ":2"]],
      [
        "{ inTwos: { unordered: [[a, b], [c, d]] } }",
        ["*4|'c'|'d'|'a'|'b'"],
        ["*4|'a'|'d'|'c'|'b'", "*5|'a'|'b'|'c'|'d'|'e'", "*4|'ab'|''|'c'|'d'", "*4|+a|'b'|'c'|'d'"],
      ],
      ["{ pairs: [[a, 1]] }", ["*2|'a'|:1"], ["*1|*2|'a'|:1"]],
      [
        "{ map: { a: 1, b: 2 } }",
        ["*4|'b'|:2|'a'|:1"],
        ["*4|'a'|:2|'b'|:1", "*4|'a'|:1|'a'|:1", "%2|'a'|:1|'b'|:2"],
      ],
      ["{ fields: { a: 1 } }", ["*4|'b'|:2|'a'|:1"], ["*2|'b'|'a'", "*3|'a'|:1|:1"]],
      ["{ set: [a, b] }", ["*2|'b'|'a'"], ["~2|'b'|'a'"]],
      [
        "{ info: { role: master } }",
        ["'role:master'", "'# R\r\nrole:master\nx:1\n'"],
        [
          "'xrole:master'",
          "'role:masters'",
          "'# role:master'",
          "'role:master\r\nrole:slave'",
          "+role:master",
        ],
      ],
      ["{ info: { n: { between: [1, 2] }, gone: null } }", ["'n:2'"], ["'n:3'", "'n:1\ngone:1'"]],
      ["{ info: { n: { not: 0 } } }", ["'n:2'"], ["'n:0'"]],
      ["{ oneOf: [1, null] }", [":1", "$-1"], [":2"]],
      ["{ allOf: [{ length: 1 }, { every: a }] }", ["*1|'a'"], ["*0", "*1|'b'"]],
      ["{ not: a }", ["'b'"], ["'a'", "-ERR"]],
      ["{ any: reply }", [":1", "$-1"], ["-ERR"]],
      ['{ wire: "#t\\r\\n" }', ["#t"], ["#f"]],
      ["{ byDialect: [1, 2] }", [":1"], [":2"]],
    ],
  ],
  [
    "RESP3",
    { protocol: 3 },
    [
      ["null", ["_"], ["$-1"]],
      ["{ nil: array }", ["_"], ["*-1"]],
      ["{ double: 1.5 }", [",1.5"], ["'1.5'"]],
      ["{ map: { a: 1 } }", ["%1|'a'|:1"], ["*2|'a'|:1"]],
      ["{ set: [a, b] }", ["~2|'b'|'a'"], ["*2|'a'|'b'"]],
      ["{ push: [a, b] }", [">2|'a'|'b'"], ["*2|'a'|'b'", ">2|'b'|'a'"]],
      ["{ pairs: [[a, 1]] }", ["*1|*2|'a'|:1"], ["*2|'a'|:1"]],
      ["{ verbatim: hi }", ["=6|txt:hi"], ["'hi'"]],
      ["{ info: { a: 1 } }", ["=7|txt:a:1"], ["'a:1'"]],
      ["{ byProtocol: [1, 2] }", [":2"], [":1"]],
    ],
  ],
  [
    "errors by code",
    { errors: "code" },
    [
      ["-ERR syntax error", ["-ERR other"], ["-WRONGTYPE x", "-ERR unknown command X"]],
      ["-ERR unknown command", ["-ERR unknown command X"], ["+OK"]],
    ],
  ],
  [
    "exact errors",
    { errors: "exact" },
    [
      ["-ERR syntax", ["-ERR syntax"], ["-ERR syntax error"]],
      ["-ERR syntax...", ["-ERR syntax error"], ["-ERR other"]],
    ],
  ],
  [
    "the legacy dialect",
    { legacy: true },
    [
      ["[+OK, a]", ["*2|'OK'|+a"], ["*2|'OK'|+b"]],
      ["{ nil: array }", ["$-1", "*-1"], ["*0"]],
      ["{ byDialect: [1, 2] }", [":2"], [":1"]],
    ],
  ],
];

const judgeWith = (rules = {}) => createJudge({ protocol: 2, errors: "prefix", legacy: false, ...rules });

describe.each(tables)("in %s", (_, rules, rows) => {
  const judge = judgeWith(rules);
  it.each(rows)("%s", (yaml, right, wrong) => {
    const wanted = written(yaml);
    expect(right.filter((wire) => judge.match(wanted, reply(wire)))).toEqual([]);
    expect(wrong.filter((wire) => !judge.match(wanted, reply(wire)))).toEqual([]);
    // What a failure shows as expected must itself pass.
    for (const sample of wrong.flatMap((wire) => judge.sample(wanted, reply(wire)) ?? [])) {
      expect(judge.match(wanted, sample)).toBeUndefined();
    }
  });
});

it("has a row for every matcher", () => {
  const used = tables.flatMap(([, , rows]) => rows.map(([yaml]) => written(yaml).matcher));
  expect(Object.keys(matchers).filter((name) => !used.includes(name))).toEqual([]);
});

it("leads to the wrong part of a nested reply", () => {
  expect(judgeWith().match(written("[a, [b, c]]"), reply("*2|'a'|*2|'b'|+c"))).toEqual({
    path: ["item 2", "item 2"],
    received: "the simple string +c",
    expected: 'the bulk string "c"',
  });
});

describe("a long array that is wrong", () => {
  const numbers = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => `n${first + at}`);
  const wire = (items) => reply([`*${items.length}`, ...items.map((item) => `'${item}'`)].join("|"));

  it.each([
    ["array", numbers(1, 40), "an array of 40 items"],
    ["array", numbers(1, 50).toSpliced(30, 1), 'an array of 49 items, with the bulk string "n32" as item 31'],
    ["unordered", numbers(1, 40), 'an array of 40 items that lacks the bulk string "n41"'],
    [
      "set",
      numbers(2, 51),
      'an array of 50 items that lacks the bulk string "n1" and has the bulk string "n51" too many',
    ],
  ])("is told by its fault under %s", (matcher, items, received) => {
    expect(judgeWith().match(written(`{ ${matcher}: [${numbers(1, 50)}] }`), wire(items))?.received).toBe(
      received,
    );
  });
});

it("takes an unordered array exactly when it sorts the same", () => {
  const letters = fc.array(fc.constantFrom("a", "b", "c"), { maxLength: 5 });
  const agrees = (wanted, got) => {
    const mismatch = judgeWith().match(
      written(`{ unordered: [${wanted}] }`),
      reply([`*${got.length}`, ...got.map((s) => `'${s}'`)].join("|")),
    );
    return !mismatch === (`${wanted.toSorted()}` === `${got.toSorted()}`);
  };
  fc.assert(fc.property(letters, letters, agrees), { seed: 1, numRuns: 500 });
});
