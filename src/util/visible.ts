// Control characters, line separators, direction overrides, lone surrogates and non-characters.
const invisible = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

function escapeCharacter(character: string): string {
  const code = character.charCodeAt(0);
  return code < 256 ? `\\x${code.toString(16).padStart(2, "0")}` : `\\u${code.toString(16)}`;
}

/** Outside text as one line that cannot move a cursor, change a colour, spoil an XML file or command a CI runner. */
export const visible = (text: string): string =>
  text
    .replaceAll("\t", "  ")
    .replace(invisible, escapeCharacter)
    // GitHub Actions obeys ::name:: at the start of a log line.
    .replace(/^(\s*):(?=:[a-z].*::)/i, "$1\\x3a")
    // Anywhere in a line: ##[ for GitHub Actions, ##vso[ for Azure Pipelines, ##teamcity[, ##octopus[ and so on.
    .replace(/(##[a-z]*)\[/gi, "$1\\x5b");
