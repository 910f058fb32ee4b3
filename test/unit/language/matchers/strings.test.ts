import { expect, test } from "vitest";
import { saysUnsupported } from "../../../../src/language/matchers/strings.js";

test.each([
  ["ERR unknown command 'LCS', with args beginning with: ", true],
  ["ERR unknown subcommand 'SETINFO'. Try CLIENT HELP.", true],
  ["NOPROTO unsupported protocol version", true],
  ["ERR no such subcommand", true],
  ["ERR CONFIG subcommand must be one of GET, SET, REWRITE", true],
  ["ERR unknown subcommand or wrong number of arguments for 'CAT'. Try ACL HELP.", false],
  ["ERR no such key", false],
  ["ERR syntax error", false],
])("whether %j says that a command is lacking: %s", (text, lacking) => {
  expect(saysUnsupported(text)).toBe(lacking);
});
