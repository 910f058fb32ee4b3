import { marked, type Token, type Tokens } from "marked";
import { table, wrap } from "../../util/layout.js";
import { visible } from "../../util/visible.js";
import { noColour, type Paint } from "./paint.js";

const entities: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'" };

const plain = (text: string): string =>
  visible(
    text.replaceAll("\n", " ").replace(/&(amp|lt|gt|quot|#39);/g, (_, name: string) => entities[name] ?? ""),
  );

function inline(tokens: Token[], paint: Paint): string {
  const render = (token: Token): string => {
    const inner =
      "tokens" in token && token.tokens
        ? inline(token.tokens, paint)
        : plain("text" in token ? token.text : " ");
    if (token.type === "codespan") return paint.level > 0 ? paint.cyan(inner) : `\`${inner}\``;
    if (token.type === "strong") return paint.bold(inner);
    if (token.type === "em") return paint.italic(inner);
    return token.type === "link" && token.href !== token.text ? `${inner} (${plain(token.href)})` : inner;
  };
  return tokens.map(render).join("");
}

function tableLines({ header, rows }: Tokens.Table, paint: Paint): string[] {
  const cells = [header, ...rows].map((row) =>
    row.map(({ tokens }) => inline(tokens, noColour).replaceAll("`", "")),
  );
  return table(cells).map((line, index) => (index === 0 ? paint.dim(`  ${line}`) : `  ${line}`));
}

function block(token: Token, width: number, paint: Paint): string[] {
  switch (token.type) {
    case "space":
      return [];
    case "heading":
      return [paint.bold(inline(token.tokens ?? [], paint))];
    case "code":
      return String(token.text)
        .split("\n")
        .map((line) => `    ${paint.cyan(visible(line))}`);
    case "table":
      return tableLines(token as Tokens.Table, paint);
    case "list":
      return (token as Tokens.List).items.flatMap(({ tokens }, index) => {
        const bullet = token.ordered ? `${Number(token.start) + index}. ` : "• ";
        const lines = tokens.flatMap((inner) => block(inner, width - bullet.length, paint));
        return lines.map((line, at) => (at === 0 ? bullet : " ".repeat(bullet.length)) + line);
      });
    default:
      return wrap(inline([token], paint), width);
  }
}

/** Markdown for a terminal. */
export const renderLesson = (markdown: string, width: number, paint: Paint): string =>
  marked
    .lexer(markdown)
    .map((token) => block(token, width, paint).join("\n"))
    .filter(Boolean)
    .join("\n\n");
