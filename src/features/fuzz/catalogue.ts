import fs from "node:fs";
import path from "node:path";
import { pairsOf } from "../../protocol/resp/format.js";
import { type Reply, stringOf } from "../../protocol/resp/reply.js";
import { packageRoot } from "../../util/package-root.js";

/** One node of a command's grammar, as COMMAND DOCS gives it. */
export interface Argument {
  name: string;
  /** key, string, integer, double, pattern, unix-time, pure-token, oneof or block. */
  type: string;
  token: string | undefined;
  optional: boolean;
  multiple: boolean;
  /** Whether the token comes again with each repetition. */
  multipleToken: boolean;
  children: Argument[];
}

export interface CommandSpec {
  /** In upper case, with its subcommand: `XGROUP CREATE`. */
  name: string;
  group: string;
  arguments: Argument[];
  /** Its flags and tips from COMMAND and its flags from COMMAND DOCS, such as `write` or `syscmd`. */
  traits: ReadonlySet<string>;
}

const itemsOf = (reply: Reply | undefined): Reply[] => (reply && "items" in reply ? reply.items : []);
const textOf = (reply: Reply | undefined): string | undefined => reply && stringOf(reply);
const textsOf = (reply: Reply | undefined): string[] => itemsOf(reply).flatMap((item) => textOf(item) ?? []);
const fieldsOf = (reply: Reply | undefined): Map<string, Reply> =>
  new Map(pairsOf(itemsOf(reply)).map(([key, value]) => [textOf(key) ?? "", value]));
const displayName = (name: string): string => name.toUpperCase().replace("|", " ");

function readArgument(reply: Reply): Argument {
  const fields = fieldsOf(reply);
  const flags = textsOf(fields.get("flags"));
  return {
    name: textOf(fields.get("name"))?.toLowerCase().replaceAll("_", "-") ?? "",
    type: textOf(fields.get("type")) ?? "string",
    token: textOf(fields.get("token")),
    optional: flags.includes("optional"),
    multiple: flags.includes("multiple"),
    multipleToken: flags.includes("multiple_token"),
    children: itemsOf(fields.get("arguments")).map(readArgument),
  };
}

function readTraits(entries: Reply | undefined): [string, string[]][] {
  return itemsOf(entries).flatMap((entry) => {
    const [name, , flags, , , , , tips, , subcommands] = itemsOf(entry);
    return [
      [displayName(textOf(name) ?? ""), [...textsOf(flags), ...textsOf(tips)]],
      ...readTraits(subcommands),
    ];
  });
}

/** The commands in the replies to COMMAND DOCS and COMMAND, by name: the server's own order varies. */
export function readCatalogue(docs: Reply, entries: Reply): CommandSpec[] {
  const traits = new Map(readTraits(entries));
  const readCommands = (commands: Reply | undefined): CommandSpec[] =>
    [...fieldsOf(commands)].flatMap(([listedName, doc]) => {
      const fields = fieldsOf(doc);
      if (fields.has("subcommands")) return readCommands(fields.get("subcommands"));
      const name = displayName(listedName);
      return {
        name,
        group: textOf(fields.get("group")) ?? "",
        arguments: itemsOf(fields.get("arguments")).map(readArgument),
        traits: new Set([...(traits.get(name) ?? []), ...textsOf(fields.get("doc_flags"))]),
      };
    });
  return readCommands(docs).sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** One command a line, without what is false or empty. scripts/store-commands.ts writes it. */
export const catalogueFile = "stages/commands.jsonl";

const completed = ({ children = [], ...argument }: Partial<Argument>): Argument => ({
  ...{ name: "", type: "string", token: undefined, optional: false, multiple: false, multipleToken: false },
  ...argument,
  children: children.map(completed),
});

/** The commands of Redis 7.2. */
export function storedCatalogue(): CommandSpec[] {
  const lines = fs.readFileSync(path.join(packageRoot, catalogueFile), "utf8").trim().split("\n");
  return lines.map((line) => {
    const { name, group, arguments: grammar = [], traits } = JSON.parse(line);
    return { name, group, arguments: grammar.map(completed), traits: new Set<string>(traits) };
  });
}
