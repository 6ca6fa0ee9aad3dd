import { tsxLanguage } from "@codemirror/lang-javascript";
import { classHighlighter, highlightCode } from "@lezer/highlight";
import { escapeHTML } from "./html.ts";

function highlight(code: string): string {
  let html = "";
  highlightCode(
    code,
    tsxLanguage.parser.parse(code),
    classHighlighter,
    (text, classes) => {
      html += classes ? `<span class="${classes}">${escapeHTML(text)}</span>` : escapeHTML(text);
    },
    () => {
      html += "\n";
    },
  );
  return html;
}

/** JavaScript and its relatives get the colours of the playground; other languages get none. */
export function codeBlock(code: string, language = ""): string {
  const html = /^([cm]?[jt]sx?|javascript|typescript)\b/.test(language)
    ? highlight(code)
    : escapeHTML(code);
  return `<pre><code>${html}</code></pre>\n`;
}
