import { UsageError } from "../../util/errors.js";
import { didYouMean } from "../../util/suggest.js";

const sizeUnits = { GB: 2 ** 30, MB: 2 ** 20, KB: 2 ** 10 };
const timeUnits = { h: 3_600_000, min: 60_000, m: 60_000, s: 1000 };
const noUnit = { "": 1 };

const table = {
  time: { units: timeUnits, standard: "30min" },
  "build-time": { units: timeUnits, standard: "10min" },
  memory: { units: sizeUnits, standard: "2GB" },
  disk: { units: sizeUnits, standard: "2GB" },
  processes: { units: noUnit, standard: "512" },
  unpacked: { units: sizeUnits, standard: "500MB" },
  files: { units: noUnit, standard: "50000" },
} satisfies Record<string, { units: Record<string, number>; standard: string }>;

export type LimitName = keyof typeof table;

/** What one submission may use, in milliseconds, bytes or pieces. */
export type Limits = Record<LimitName, number>;

const names = Object.keys(table) as LimitName[];

/** The defaults, as `--limit` takes them. */
export const standardLimits: string[] = names.map((name) => `${name}=${table[name].standard}`);

function parseLimit(setting: string): [LimitName, number] {
  const [typed = "", value = ""] = setting.split("=").map((part) => part.trim());
  const name = names.find((known) => known === typed.toLowerCase());
  if (name === undefined) {
    throw new UsageError(
      `There is no limit "${typed}".${didYouMean(typed, names)} The limits are: ${names.join(", ")}.`,
    );
  }
  const [, digits, unit = ""] = /^(\d+(?:\.\d+)?) *([a-z]*)$/i.exec(value) ?? [];
  const scale = Object.entries(table[name].units).find(
    ([known]) => known.toLowerCase() === unit.toLowerCase(),
  );
  const amount = Math.round(Number(digits) * (scale?.[1] ?? Number.NaN));
  if (amount > 0 && Number.isSafeInteger(amount)) return [name, amount];
  throw new UsageError(`--limit ${setting} needs a value above 0, as in ${name}=${table[name].standard}.`);
}

/** Reads `NAME=VALUE` settings. What they leave out has its default. */
export function parseLimits(settings: readonly string[]): Limits {
  const limits = Object.fromEntries([...standardLimits, ...settings].map(parseLimit)) as Limits;
  return { ...limits, unpacked: Math.min(limits.unpacked, limits.disk) };
}

/** Such as "500 MB". */
export function showLimit(name: LimitName, limits: Limits): string {
  const units = Object.entries(table[name].units);
  const whole = units.find(([, scale]) => limits[name] % scale === 0) ?? units.at(-1);
  const [unit, scale] = whole ?? ["", 1];
  return `${limits[name] / scale} ${unit}`.trim();
}
