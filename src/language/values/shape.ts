/**
 * A shape says what may be written at one place in a stage file. From it come the TypeScript type, the loader's checks,
 * the JSON Schema and the reference page. Shapes are plain data, because a general schema library would see neither
 * source positions nor the difference between `7` and `"7"`, and each worker would pay to load it.
 */
import type { Bytes } from "../../protocol/resp/bytes.js";
import type { Command } from "../../protocol/resp/reply.js";
import type { Value } from "./value.js";

/** What a written value, which may have variables, is converted to. */
export type ScalarKind =
  | "text"
  | "value"
  | "values"
  | "words"
  | "command"
  | "number"
  | "count"
  | "integer"
  | "duration"
  | "moment"
  | "pattern"
  | "hex"
  | "expectation"
  | "expectations";

export type Form =
  | { kind: "scalar"; as: ScalarKind }
  /** Taken as written, without variables. */
  | { kind: "prose" | "name" | "flag" }
  | { kind: "expectation" | "expectations" | "exchange" | "generator" }
  | { kind: "choice"; choices: readonly string[] }
  | { kind: "list" | "record"; of: Form }
  | { kind: "tuple"; of: readonly Form[] }
  | { kind: "fields"; of: Fields; required: readonly string[] }
  /** The first alternative that is, like what was written, a scalar, a list or a map. */
  | { kind: "either"; of: readonly Form[] };

/** `Meaning` is what the code gets, once variables have their values. */
export type Shape<Meaning> = Form & { readonly meaning?: Meaning };

export type MeaningOf<Of> = Of extends { readonly meaning?: infer Meaning }
  ? Exclude<Meaning, undefined>
  : never;

export type Fields = Readonly<Record<string, Form>>;

export type MeaningsOf<Of extends Fields> = { [Key in keyof Of]?: MeaningOf<Of[Key]> };

/** A matcher's name and its argument. */
export interface Expectation {
  matcher: string;
  argument: unknown;
}

/** A generator's name and its argument. */
export interface Draw {
  generator: string;
  argument: unknown;
}

export interface Exchange {
  command: Command;
  expect?: Expectation;
}

/** A time, counted from a marked step or else from now. */
export interface Moment {
  mark?: string;
  afterMs: number;
}

const scalar = <Meaning>(as: ScalarKind): Shape<Meaning> => ({ kind: "scalar", as });

export const text = scalar<Bytes>("text");
export const value = scalar<Value>("value");
export const values = scalar<Value[]>("values");
export const words = scalar<Bytes[]>("words");
export const command = scalar<Command>("command");
export const number = scalar<number>("number");
export const count = scalar<number>("count");
/** As digits, since JSON has no 64-bit integers. */
export const integer = scalar<string>("integer");
export const duration = scalar<number>("duration");
export const moment = scalar<Moment>("moment");
export const pattern = scalar<string>("pattern");
export const hexBytes = scalar<Bytes>("hex");

export const prose: Shape<string> = { kind: "prose" };
export const name: Shape<string> = { kind: "name" };
export const flag: Shape<boolean> = { kind: "flag" };
export const expectation: Shape<Expectation> = { kind: "expectation" };
export const expectations: Shape<Expectation[]> = { kind: "expectations" };
export const exchange: Shape<Exchange> = { kind: "exchange" };
export const generator: Shape<Draw> = { kind: "generator" };

export const choice = <const Choice extends string>(...choices: Choice[]): Shape<Choice> => ({
  kind: "choice",
  choices,
});

export const list = <Of extends Form>(of: Of): Shape<MeaningOf<Of>[]> => ({ kind: "list", of });

export const record = <Of extends Form>(of: Of): Shape<[Bytes, MeaningOf<Of>][]> => ({ kind: "record", of });

export const tuple = <const Of extends Form[]>(
  ...of: Of
): Shape<{ [At in keyof Of]: MeaningOf<Of[At]> }> => ({
  kind: "tuple",
  of,
});

export const fields = <Of extends Fields, const Required extends keyof Of & string = never>(
  of: Of,
  ...required: Required[]
): Shape<MeaningsOf<Of> & { [Key in NoInfer<Required>]: MeaningOf<Of[Key]> }> => ({
  kind: "fields",
  of,
  required,
});

export const either = <const Of extends Form[]>(...of: Of): Shape<MeaningOf<Of[number]>> => ({
  kind: "either",
  of,
});
