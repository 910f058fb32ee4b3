/** A case's conversation as a right server would hold it, worked out from the case alone. */
import { createJudge } from "../match/judge.js";
import { formatBytes, formatCommand, formatReply } from "../resp/format.js";
import type { Command } from "../resp/reply.js";
import type { TranscriptEntry } from "../results/results.js";
import type { Step } from "../steps/step.js";
import type { Case } from "../suite/model.js";
import { resolve } from "../values/conversions.js";
import { generators } from "../values/generators.js";
import { Random } from "../values/random.js";
import type { Draw, Exchange, Expectation, Moment } from "../values/shape.js";
import { type Value, ValueError, valueOfReply } from "../values/value.js";
import { Variables } from "../values/variables.js";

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

const shownRounds = 3;

class Example {
  readonly lines: ExampleLine[] = [];
  private readonly variables = new Variables();
  private readonly random: Random;
  private readonly judge;

  constructor(testCase: Case) {
    this.random = new Random(1, testCase.name);
    this.judge = createJudge({ protocol: testCase.protocol, errors: "prefix", legacy: false });
    this.variables.declare("dir", "/tmp/data");
    this.variables.declare("now", "1767225600000");
    for (const [index, { name, port = 7000 + index }] of testCase.places.entries()) {
      this.variables.declare(`${name}.port`, `${port}`);
    }
  }

  walk(steps: Step[], outer: string): void {
    for (const step of steps) {
      const source = String(this.value(step.modifiers?.on) ?? outer);
      const options = this.value(step.options ?? {}) as Options | undefined;
      const argument = this.value(step.argument);
      if (step.steps) this.walkBlock(step, argument as Value | undefined, options?.as ?? "i", source);
      else
        for (const [kind, text] of this.tell(step, argument, options))
          this.lines.push({ source, kind, text });
    }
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
      this.lines.push({ source, kind: "note", text: `… and so on, ${count} times in all` });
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
    const sample = this.judge.sample(expectation);
    if (sample && save) this.variables.declare(save, valueOfReply(sample));
    return [[kind, sample ? formatReply(sample) : this.judge.describe(expectation)]];
  }

  private tell({ keyword, source }: Step, argument: unknown, options: Options | undefined): Said[] {
    if (!options || argument === undefined)
      return keyword === "check" || keyword === "let" ? [] : [["note", source]];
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
      case "wait":
        return [["note", `${(argument as Moment).afterMs} ms pass`]];
      case "silence":
        return [["note", `nothing comes for ${argument} ms`]];
      case "write":
        return [["note", `${argument} is prepared${listed && ` with ${listed}`}`]];
      case "file": {
        const state = options.is === "absent" ? "does not exist" : "exists";
        const holds = listed || (typeof content === "object" && this.reply(content)[0]?.[1]);
        return [["note", `${argument} ${holds ? `holds ${holds}` : state}`]];
      }
      default:
        return [["note", `${keyword} ${typeof argument === "string" ? argument : ""}`.trimEnd()]];
    }
  }
}

export function exampleOf(testCase: Case): ExampleLine[] {
  const example = new Example(testCase);
  example.walk(testCase.steps, "client");
  return example.lines;
}
