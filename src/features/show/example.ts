/** A case's conversation with a right server, worked out from the case alone. */

import { createJudge } from "../../language/matchers/judge.js";
import type { Judge } from "../../language/matchers/matcher.js";
import type { Case, Step } from "../../language/model.js";
import { resolve } from "../../language/values/conversions.js";
import { Random } from "../../language/values/random.js";
import type { Expectation } from "../../language/values/shape.js";
import { type Value, ValueError, valueOfReply } from "../../language/values/value.js";
import { Variables } from "../../language/values/variables.js";
import { encodeCommand } from "../../protocol/resp/encode.js";
import { formatCommand, formatReply } from "../../protocol/resp/format.js";
import type { Command, Reply } from "../../protocol/resp/reply.js";
import type { FileDump, TranscriptEntry } from "../../results/results.js";
import { ExchangedFiles } from "../../runner/exchanged-files.js";
import type { Direction, Example } from "../../runner/steps/example.js";
import { stepKinds } from "../../runner/steps/table.js";
import { UsageError } from "../../util/errors.js";
import { visible } from "../../util/visible.js";
import { narrowed } from "./narrowed.js";

export type ExampleLine = Omit<TranscriptEntry, "atMs">;

interface ReplicationLink {
  /** The index of the handshake's last line. */
  handshakeEnd: number;
  /** Which way the replication stream goes. */
  direction: Direction;
  bytes: number;
}

class ExampleWriter {
  private readonly lines: ExampleLine[] = [];
  readonly files = new ExchangedFiles();
  private readonly variables = new Variables();
  private readonly random: Random;
  private readonly judge: Judge;
  private readonly links = new Map<string, ReplicationLink>();
  private firstServer: string | undefined;

  constructor(testCase: Case) {
    this.random = new Random(1, testCase.name);
    this.judge = createJudge({
      protocol: testCase.protocol,
      errors: "prefix",
      legacy: false,
      hidesPatterns: testCase.inCourse,
    });
    this.variables.declare("dir", "/tmp/data");
    this.variables.declare("now", "1767225600000");
    for (const [index, { name, port = 7000 + index }] of testCase.places.entries()) {
      this.variables.declare(`${name}.port`, `${port}`);
      this.variables.declare(`${name}.cwd`, "/path/to/your/project");
    }
  }

  /** The lines, with a handshake folded into one unless it is what the stage is about. */
  get folded(): ExampleLine[] {
    const lastSent = this.lines.findLastIndex(({ kind }) => kind === "sent");
    return this.lines.flatMap((line, at): ExampleLine[] => {
      const end = this.links.get(line.source)?.handshakeEnd ?? -1;
      if (at > end || end >= lastSent) return [line];
      return at === end ? [{ ...line, kind: "note", text: "the handshake, up to the RDB file" }] : [];
    });
  }

  addSteps(steps: Step[], connection: string): void {
    for (const step of steps) {
      try {
        this.addStep(step, connection);
      } catch (error) {
        // The step computes with a value that only a real reply could give, so it is left out.
        if (!(error instanceof ValueError)) throw error;
        this.addSteps(step.steps ?? [], connection);
      }
    }
  }

  private addStep(step: Step, outer: string): void {
    const kind = stepKinds[step.keyword];
    if (!kind) return;
    const argument = resolve(step.argument, this.lookUp);
    const options = resolve(step.options ?? {}, this.lookUp) as Record<string, unknown>;
    this.firstServer ??= kind.declares(argument, options).starts;
    const on = kind.connectionFrom === "argument" ? argument : resolve(step.modifiers?.on, this.lookUp);
    const connection = on === undefined ? outer : on === this.firstServer ? "client" : String(on);
    const source = kind.connectionFrom === "nowhere" && !step.steps ? "" : connection;
    kind.show(argument, options, this.exampleFor(step, source));
  }

  private exampleFor(step: Step, source: string): Example {
    const { lines, variables, random } = this;
    const line = (kind: ExampleLine["kind"], text: string): void => {
      lines.push({ source, kind, text });
    };
    return {
      variables,
      random,
      line,
      note: (text) => line("note", text),
      command: (direction, command) => {
        line(direction, formatCommand(command));
        this.countInStream(source, direction, command);
      },
      reply: (expectation, save) => expectation && line("received", this.describe(expectation, step, save)),
      describe: (expectation) => this.describe(expectation, step),
      file: (name, via, bytes) => this.files.add({ name, direction: "sent", via, bytes }),
      beginStream: (direction) =>
        this.links.set(source, { handshakeEnd: lines.length - 1, direction, bytes: 0 }),
      showInner: () => this.addSteps(step.steps ?? [], source),
    };
  }

  private countInStream(source: string, direction: Direction, command: Command): void {
    const link = this.links.get(source);
    if (link?.direction !== direction) return;
    if (command[1] === "GETACK") this.variables.declare(`${source}.offset`, `${link.bytes}`);
    link.bytes += encodeCommand(command).length;
    this.variables.declare(`${source}.bytes`, `${link.bytes}`);
  }

  private describe(expectation: Expectation, step: Step, save?: string): string {
    const chosen = narrowed(expectation);
    const sample = this.givenExample(expectation, step) ?? this.judge.sample(chosen);
    if (sample && save) this.variables.declare(save, valueOfReply(sample));
    return sample ? formatReply(sample) : this.judge.describe(chosen);
  }

  /** The step's `example`, which must not teach what the step would fail. */
  private givenExample(expectation: Expectation, { modifiers, file, line }: Step): Reply | undefined {
    if (modifiers?.example === undefined) return undefined;
    const sample = this.judge.sample(resolve(modifiers.example, this.lookUp) as Expectation);
    if (sample && !this.judge.match(expectation, sample)) return sample;
    const problem = `the example must be one exact reply that the step accepts: ${this.judge.describe(expectation)}`;
    throw new UsageError(visible(`${file}:${line}: ${problem}.`));
  }

  /** A value that only a real reply could give is shown as `<name>`. */
  private readonly lookUp = (name: string): Value => {
    try {
      return this.variables.lookUp(name);
    } catch {
      return `<${name}>`;
    }
  };
}

export function exampleOf(testCase: Case): { lines: ExampleLine[]; files: FileDump[] } {
  const writer = new ExampleWriter(testCase);
  writer.addSteps(testCase.steps, "client");
  return { lines: writer.folded, files: writer.files.render({}) };
}
