const mistakes: [sign: RegExp, message: string][] = [
  [/^```/m, "this line is a Markdown fence, pasted with the text. Remove it"],
  [/(?<=^|[ :-])\u00a0/m, "this is a no-break space, as web pages have them. Type a plain space"],
];

/** Why YAML that was copied from a page does not parse. The parser's own words would not tell. */
export function pastingMistake(text: string): { offset: number; message: string } | undefined {
  return mistakes
    .map(([sign, message]) => ({ offset: text.search(sign), message }))
    .find(({ offset }) => offset >= 0);
}
