import { marked, type Token } from "marked";

/** A document as marked understands it: its tables as rows of cells, and every token at any depth. */
export function readMarkdown(source: string) {
  const tokens: any[] = [];
  marked.walkTokens(marked.lexer(source), (token) => void tokens.push(token));
  const textOf = (token: any): string => token.tokens?.map(textOf).join("") ?? token.text;
  const ofType = (type: Token["type"]) => tokens.filter((token) => token.type === type);
  return {
    types: new Set(tokens.map(({ type }) => type)),
    tags: new Set(ofType("html").flatMap(({ text }) => text.match(/<\w+/g) ?? [])),
    headings: ofType("heading").map(textOf),
    code: ofType("code").map(textOf),
    tables: ofType("table").map(({ header, rows }) => [header, ...rows].map((row) => row.map(textOf))),
  };
}
