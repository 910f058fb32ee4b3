import { wrap } from "../../util/layout.js";
import { visible } from "../../util/visible.js";
import type { Paint } from "./paint.js";

/** One of `doctor`'s findings. */
export interface Checkup {
  topic: string;
  state: "fine" | "limited" | "broken";
  lines: string[];
}

export function checkupLines({ topic, state, lines }: Checkup, paint: Paint): string[] {
  const sign = { fine: paint.green("✓"), limited: paint.yellow("!"), broken: paint.red("✗") }[state];
  return lines
    .flatMap((line) => (line.startsWith("│") ? visible(line) : wrap(visible(line), 67)))
    .map((line, index) => (index === 0 ? `${sign} ${paint.bold(topic.padEnd(11))}` : " ".repeat(13)) + line);
}
