import { createHash } from "node:crypto";
import { type Content, html, Markup } from "./markup.js";

interface Page {
  title: string;
  body: Content;
  style: string;
  /** Its source is copied into the page. */
  script?: () => void;
}

const baseStyle = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --card: #fff; --code: #f1f3f6; --line: #d9dee5; --text: #1b2129; --dim: #57616e; --link: #0a58c2;
  --passed: #16713a; --wrong: #b9261c; --unsupported: #8a5a00; --known: #4c5fa8; --skipped: #57616e; --errored: #8434b8;
  --passed-fill: #8fd3b0; --wrong-fill: #c8402f; --skipped-fill: #e2e6eb;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0f1318; --card: #181e26; --code: #10151b; --line: #323b47; --text: #e4e9ef; --dim: #9ba6b4; --link: #7db7ff;
    --passed: #62d08f; --wrong: #ff8f84; --unsupported: #e6b450; --known: #a3b3f5; --skipped: #9ba6b4; --errored: #d4a0ff;
    --passed-fill: #236b4c; --wrong-fill: #f4836f; --skipped-fill: #29313c;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: var(--width, 64rem); margin: 0 auto; padding: 2rem 1rem 4rem; }
h1 { margin: 0; font-size: 2rem; line-height: 1.25; }
h2 { margin: 0 0 .5rem; font-size: 1.1rem; }
h1, h2, h3, p, li, summary { overflow-wrap: anywhere; }
p { margin: .25rem 0; }
a { color: var(--link); text-underline-offset: 2px; }
:focus-visible { outline: 2px solid var(--link); outline-offset: 1px; }
summary { cursor: pointer; }
code, pre { font: 13px/1.5 ui-monospace, "SF Mono", Consolas, monospace; }
pre { margin: 0; white-space: pre-wrap; overflow-wrap: anywhere; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .35rem .5rem; border-top: 1px solid var(--line); text-align: left; vertical-align: top; font-weight: 400; }
thead th { border-top: 0; color: var(--dim); font-size: .85rem; }
.number { text-align: right; white-space: nowrap; }
.card { margin-top: 1rem; padding: 1rem; min-width: 0; background: var(--card); border: 1px solid var(--line); border-radius: 8px; }
.scroll { overflow-x: auto; }
.dim { color: var(--dim); font-weight: 400; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.passed { color: var(--passed); } .wrong { color: var(--wrong); } .unsupported { color: var(--unsupported); }
.known { color: var(--known); } .skipped { color: var(--skipped); } .errored { color: var(--errored); }
.bar { display: flex; height: 8px; min-width: 4rem; margin: .45rem 0; border-radius: 4px; overflow: hidden; background: var(--skipped-fill); }
.bar > * { background: currentColor; }
.bar > .unsupported { background: #e0a82e; }
.bar > .passed { background: var(--passed-fill); } .bar > .wrong { background: var(--wrong-fill); } .bar > .skipped { background: none; }
`;

/** One file that needs nothing else. Its policy lets only our own script run, and lets nothing be fetched. */
export function page({ title, body, style, script }: Page): string {
  // tsx wraps each named function in a call to __name, which a browser lacks.
  const source = script ? `const __name = (value) => value;\n(${script})();` : "";
  const hash = createHash("sha256").update(source).digest("base64");
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'`;
  return `${html`<!doctype html>
    <html lang="en">
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    <style>${new Markup(baseStyle + style)}</style>
    <main>${body}</main>
    <script>${new Markup(source)}</script>
    </html>`}\n`;
}

/** Shares of a whole, by the class that colours each. Screen readers skip it, so show the figures as text too. */
export const bar = (shares: Record<string, number>): Markup =>
  html`<span class="bar" aria-hidden="true">${Object.entries(shares).map(
    ([name, share]) => share > 0 && html`<span class="${name}" style="flex:${share}"></span>`,
  )}</span>`;

/** A table that scrolls sideways on a narrow screen, by keyboard too. */
export const scrollingTable = (label: string, content: Content): Markup =>
  html`<div class="scroll" role="group" tabindex="0" aria-label="${label}"><table>${content}</table></div>`;

/** The anchor of a stage on a run's page. */
export const stageAnchor = (slug: string): string =>
  `stage-${encodeURIComponent(slug.replace(/\p{Cs}/gu, "?"))}`;
