import path from "node:path";
import { execa } from "execa";
import { packageRoot } from "../src/util/package-root.js";

const help = async (...command: string[]): Promise<string> =>
  (await execa(process.execPath, [path.join(packageRoot, "dist", "cli.js"), ...command, "--help"])).stdout;

const introduction = `<!-- Written by \`npm run generate\` from the commands' own help. Edit that. -->

# Command line

| Exit code | Meaning |
|---|---|
| 0 | All passed. For \`grade\`: everyone is graded, whatever the scores |
| 1 | The server failed. With \`--strict\`, a strict case counts. For \`fuzz\` and \`audit\`: there is a finding |
| 2 | Wrong usage, or a mistake in a file |
| 3 | respcheck or the machine failed, or nothing was judged |
| 130 | Interrupted |

Colour is used on a terminal only. \`NO_COLOR\` turns it off, and \`FORCE_COLOR\` on.`;

export async function cliReference(): Promise<string> {
  const listed = (await help()).split("Commands:")[1]?.split("\n\n")[0] ?? "";
  const names = [...listed.matchAll(/^ {2}(?!help)([a-z]+)/gm)].map(([, name = ""]) => name);
  const sections = names.map(async (name) => `## ${name}\n\n\`\`\`text\n${await help(name)}\n\`\`\``);
  return `${[introduction, ...(await Promise.all(sections))].join("\n\n")}\n`;
}
