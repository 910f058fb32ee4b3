/** A case's conversation as a right server would hold it, worked out from the case alone. */

import { createJudge } from "../../language/matchers/judge.js";
import type { Case, Step } from "../../language/model.js";
import { resolve } from "../../language/values/conversions.js";
import { generators } from "../../language/values/generators.js";
import { Random } from "../../language/values/random.js";
import type { Draw, Exchange, Expectation, Moment } from "../../language/values/shape.js";
import { type Value, ValueError, valueOfReply } from "../../language/values/value.js";
import { Variables } from "../../language/values/variables.js";
import { readSnapshot } from "../../protocol/rdb/read.js";
import type { Bytes } from "../../protocol/resp/bytes.js";
import { encodeCommand } from "../../protocol/resp/encode.js";
import { formatBytes, formatCommand, formatReply } from "../../protocol/resp/format.js";
import type { Command } from "../../protocol/resp/reply.js";
import type { TranscriptEntry } from "../../results/results.js";
import { plural } from "../../util/format.js";

export type ExampleLine = Omit<TranscriptEntry, "atMs">;

type Said = [kind: ExampleLine["kind"], text: string];

interface Options {
  expect?: Expectation;
  answer?: Expectation;
  content?: string | Expectation;
  commands?: Command[];
  args?: string[];
  portFlag?: boolean;
  port?: number;
  is?: string;
  save?: string;
  as?: string;
}

const shownRounds = 4;

/** These happen on no connection. */
const aside = ["start", "restart", "stop", "kill", "listen", "wait", "write", "file"];

/** One of several right replies is enough for an example. */
function firstChoices<Tree>(tree: Tree): Tree {
  if (typeof tree !== "object" || tree === null) return tree;
  if (Array.isArray(tree)) return tree.map(firstChoices) as Tree;
  const { matcher, argument } = tree as Partial<Expectation>;
  if (matcher === "oneOf") return firstChoices((argument as Tree[])[0] as Tree);
  return matcher ? { ...tree, argument: firstChoices(argument) } : tree;
}

function describeContent(content: Bytes): string {
  if (!content.startsWith("REDIS")) return formatBytes(content);
  try {
    const keys = readSnapshot(content).keys.map(formatBytes);
    return `${plural(keys.length, "key")} in RDB form: ${keys.join(", ")}`;
  } catch {
    return "a damaged snapshot";
  }
}

class Example {
  private readonly lines: ExampleLine[] = [];
  private readonly variables = new Variables();
  private readonly random: Random;
  private readonly judge;
  /** Replication links, by name: the line that ends the handshake, the steps that carry the stream, and its size. */
  private readonly links = new Map<string, { end: number; carriedBy: string[]; bytes: number }>();
  private firstServer: unknown;

  constructor(testCase: Case) {
    this.random = new Random(1, testCase.name);
    this.judge = createJudge({ protocol: testCase.protocol, errors: "prefix", legacy: false });
    this.variables.declare("dir", "/tmp/data");
    this.variables.declare("now", "1767225600000");
    for (const [index, { name, port = 7000 + index }] of testCase.places.entries()) {
      this.variables.declare(`${name}.port`, `${port}`);
      this.variables.declare(`${name}.cwd`, "/path/to/your/project");
    }
  }

  /** A handshake that only leads up to the stage's subject takes one line. */
  get folded(): ExampleLine[] {
    const lastSent = this.lines.findLastIndex(({ kind }) => kind === "sent");
    return this.lines.flatMap((line, at): ExampleLine[] => {
      const end = this.links.get(line.source)?.end ?? -1;
      if (at > end || end >= lastSent) return [line];
      return at === end ? [{ ...line, kind: "note", text: "the handshake, up to the RDB file" }] : [];
    });
  }

  walk(steps: Step[], outer: string): void {
    for (const step of steps) {
      const options = this.value(step.options ?? {}) as Options | undefined;
      const argument = this.value(step.argument);
      if (step.keyword === "start") this.firstServer ??= argument;
      const on = ["connect", "accept", "close"].includes(step.keyword)
        ? argument
        : this.value(step.modifiers?.on);
      const source = on === undefined ? outer : on === this.firstServer ? "client" : String(on);
      if (step.steps) this.walkBlock(step, argument as Value | undefined, options?.as ?? "i", source);
      else if (options && argument !== undefined) this.walkStep(step.keyword, argument, options, source);
    }
  }

  private walkStep(keyword: string, argument: unknown, options: Options, source: string): void {
    for (const [kind, text] of this.tell(keyword, argument, options))
      this.lines.push({ source: aside.includes(keyword) ? "" : source, kind, text });
    if (keyword === "fullresync" || keyword === "snapshot") {
      const carriedBy = keyword === "snapshot" ? ["receive"] : ["send", "pipeline"];
      this.links.set(source, { end: this.lines.length - 1, carriedBy, bytes: 0 });
    }
    const link = this.links.get(source);
    if (!link?.carriedBy.includes(keyword)) return;
    const commands =
      keyword === "pipeline" ? (argument as Exchange[]).map(({ command }) => command) : [argument as Command];
    for (const command of commands) {
      if (command[1] === "GETACK") this.variables.declare(`${source}.offset`, `${link.bytes}`);
      link.bytes += encodeCommand(command).length;
    }
    this.variables.declare(`${source}.bytes`, `${link.bytes}`);
  }

  private walkBlock(
    { keyword, steps = [] }: Step,
    over: Value | undefined,
    name: string,
    source: string,
  ): void {
    const count = Array.isArray(over) ? over.length : keyword === "repeat" ? Number(over ?? 1) : 1;
    for (let round = 0; round < Math.min(count, shownRounds); round++) {
      if (keyword === "repeat")
        this.variables.declare(name, (Array.isArray(over) && over[round]) || `${round + 1}`);
      this.walk(steps, source);
    }
    if (count > shownRounds)
      this.lines.push({ source, kind: "note", text: `and so on, ${count} times in all` });
  }

  /** What only a real reply can tell stands as its name. */
  private readonly lookUp = (name: string): Value => {
    try {
      return this.variables.lookUp(name);
    } catch {
      return `<${name}>`;
    }
  };

  private value(tree: unknown): unknown {
    try {
      return resolve(tree, this.lookUp);
    } catch (error) {
      if (error instanceof ValueError) return undefined;
      throw error;
    }
  }

  private reply(expectation: Expectation | undefined, save?: string, kind: Said[0] = "received"): Said[] {
    if (!expectation) return [];
    const chosen = firstChoices(expectation);
    const sample = this.judge.sample(chosen);
    if (sample && save) this.variables.declare(save, valueOfReply(sample));
    return [[kind, sample ? formatReply(sample) : this.judge.describe(chosen)]];
  }

  private tell(keyword: string, argument: unknown, options: Options): Said[] {
    const { expect, answer, save, content, commands = [] } = options;
    const listed = commands.map(formatCommand).join("; ");
    switch (keyword) {
      case "let":
        for (const [name, draw] of argument as [string, Draw][]) {
          this.variables.declare(name, generators[draw.generator]?.draw(draw.argument, this.random) ?? "");
        }
        return [];
      case "check":
        return [];
      case "send":
        return [["sent", formatCommand(argument as Command)], ...this.reply(expect, save)];
      case "raw":
        return [["sent", formatBytes(argument as string)], ...this.reply(expect, save)];
      case "expect":
        return this.reply(argument as Expectation, save);
      case "pipeline":
        return [
          ...(argument as Exchange[]).map(({ command }): Said => ["sent", formatCommand(command)]),
          ...(argument as Exchange[]).flatMap((exchange) => this.reply(exchange.expect)),
        ];
      case "receive":
        return [["received", formatCommand(argument as Command)], ...this.reply(answer, undefined, "sent")];
      case "fullresync":
        return [["sent", `+FULLRESYNC ${argument} 0, and an RDB file`]];
      case "snapshot":
        return [["received", "an RDB file"]];
      case "start": {
        const port = options.portFlag === false ? [] : ["--port", String(this.lookUp(`${argument}.port`))];
        return [
          [
            "note",
            `your server starts with ${formatCommand([...port, ...(options.args ?? [])]) || "no arguments"}`,
          ],
        ];
      }
      case "listen":
        return [["note", `respcheck plays the ${argument}, on port ${this.lookUp(`${argument}.port`)}`]];
      case "accept":
        return [["note", "your server connects to it"]];
      case "connect":
        return [["note", "a connection to your server opens"]];
      case "restart":
        return [
          [
            "note",
            `your server is started again${options.args ? ` with ${formatCommand(options.args)}` : ""}`,
          ],
        ];
      case "wait":
        return [["note", `${(argument as Moment).afterMs} ms pass`]];
      case "silence":
        return [["note", `nothing comes for ${argument} ms`]];
      case "write": {
        const holds = listed || (typeof content === "string" && describeContent(content));
        return [["note", `${argument} is prepared${holds ? ` with ${holds}` : ""}`]];
      }
      case "file": {
        const state = options.is === "absent" ? "does not exist" : "exists";
        const holds = listed || (typeof content === "object" && this.reply(content)[0]?.[1]);
        return [
          [
            "note",
            `${argument} ${holds === '""' ? "is empty" : holds ? `holds ${holds.replace("a bulk string", "text")}` : state}`,
          ],
        ];
      }
      default:
        return [["note", `${keyword} ${typeof argument === "string" ? argument : ""}`.trimEnd()]];
    }
  }
}

export function exampleOf(testCase: Case): ExampleLine[] {
  const example = new Example(testCase);
  example.walk(testCase.steps, "client");
  return example.folded;
}
