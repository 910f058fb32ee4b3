import path from "node:path";
import Anser from "anser";
import { execa } from "execa";
import { packageRoot } from "../src/util/package-root.js";

const colours: Record<string, string> = {
  "ansi-red": "#ff7b72",
  "ansi-green": "#7ee787",
  "ansi-yellow": "#e3b341",
  "ansi-cyan": "#79c0ff",
};
const cell = { width: 8.43, height: 19 };
const margin = 18;

const escaped = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

function span({ content, fg, decorations }: { content: string; fg: string; decorations: string[] }): string {
  const fill = decorations.includes("dim") ? "#9198a1" : colours[fg];
  const style = `${fill ? ` fill="${fill}"` : ""}${decorations.includes("bold") ? ' font-weight="bold"' : ""}`;
  return style ? `<tspan${style}>${escaped(content)}</tspan>` : escaped(content);
}

/** What respcheck prints for a server that answers an expired key with an empty string. */
async function realOutput(): Promise<string> {
  const faulty = path.join(packageRoot, "fixtures", "faulty");
  await execa("sh", [path.join(faulty, "build.sh")]);
  const args = ["run", "--command", "./run.sh expired-as-empty", "--until", "expiry", "--seed", "42"];
  const { stdout } = await execa(process.execPath, [path.join(packageRoot, "dist", "cli.js"), ...args], {
    cwd: faulty,
    env: { FORCE_COLOR: "1", NO_COLOR: undefined },
    reject: false,
  });
  return stdout;
}

export async function failurePicture(): Promise<string> {
  const lines = (await realOutput()).split("\n");
  const columns = Math.max(...lines.map((line) => Anser.ansiToText(line).length));
  const [width, height] = [
    Math.ceil(columns * cell.width) + 2 * margin,
    lines.length * cell.height + 2 * margin,
  ];
  const rows = lines.map((line, index) => {
    const spans = Anser.ansiToJson(line, { use_classes: true, remove_empty: true }).map(span);
    return `<text x="${margin}" y="${margin + 14 + index * cell.height}" xml:space="preserve">${spans.join("")}</text>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" fill="#e6edf3" font-size="14" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace">`,
    `<rect width="100%" height="100%" rx="8" fill="#0d1117"/>`,
    ...rows,
    "</svg>\n",
  ].join("\n");
}
