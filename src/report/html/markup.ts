import { oneLine } from "../limits.js";

/** Text that is HTML already. Everything else that goes into a page is escaped. */
export class Markup {
  constructor(private readonly source: string) {}

  toString(): string {
    return this.source;
  }
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

function sourceOf(content: Content): string {
  if (content === false || content === undefined) return "";
  if (typeof content === "string")
    return oneLine(content, 2000).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return Array.isArray(content) ? content.map(sourceOf).join("") : String(content);
}

/** A template whose values stay text, between tags and in quoted attributes alike. */
export const html = (parts: TemplateStringsArray, ...values: Content[]): Markup =>
  new Markup(parts.map((part, index) => part.replace(/\n\s+/g, "\n") + sourceOf(values[index])).join(""));
