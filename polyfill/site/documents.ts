// Turns Markdown, and the files and folders that it links to, into pages.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { unescape as decode } from "node:querystring";
import { tsxLanguage } from "@codemirror/lang-javascript";
import { classHighlighter, highlightCode } from "@lezer/highlight";
import Slugger from "github-slugger";
import { Marked, type Token } from "marked";
import { article, escapeHTML, relativeURL, type Section, tableOfContents } from "./layout.ts";

const isExternal = (href: string) => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(href);

const isImage = (path: string) => /\.(png|svg|jpe?g|gif|webp)$/.test(path);

const builtElsewhere = new Map([
  ["spec.emu", "spec/index.html"],
  ["polyfill/site/playground", "playground/index.html"],
]);

/** Where the page for a file or folder of the repository stands in the site. */
function sitePath(root: string, source: string): string {
  // GitHub Pages leaves out names that start with a dot.
  const path = source.replace(/(^|\/)\.(?=\w)/g, "$1dot-");
  if (isImage(path)) return path;
  if (statSync(join(root, source)).isDirectory()) return posix.join(path, "index.html");
  return `${path.replace(/(^|\/)README\.md$/, "$1index").replace(/\.md$/, "")}.html`;
}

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
function codeBlock(code: string, language = ""): string {
  const html = /^([cm]?[jt]sx?|javascript|typescript)\b/.test(language)
    ? highlight(code)
    : escapeHTML(code);
  return `<pre><code>${html}</code></pre>\n`;
}

function plainText(tokens: Token[]): string {
  return tokens
    .map((token) => {
      if ("tokens" in token && token.tokens) return plainText(token.tokens);
      return "text" in token ? token.text : "";
    })
    .join("");
}

function titleOf(markdown: string): string | undefined {
  const heading = new Marked().lexer(markdown).find((token) => token.type === "heading");
  return heading && plainText([heading]);
}

function renderMarkdown(markdown: string, rewriteLink: (href: string) => string): string {
  const slugger = new Slugger();
  const sections: Section[] = [];
  const html = new Marked({
    walkTokens(token) {
      if (token.type === "link" || token.type === "image") token.href = rewriteLink(token.href);
    },
    renderer: {
      code: ({ text, lang }) => codeBlock(text, lang),
      // The ids are GitHub's, so that one link serves in both places.
      heading({ tokens, depth }) {
        const id = slugger.slug(plainText(tokens));
        if (depth === 2) sections.push({ id, title: plainText(tokens) });
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
    },
  }).parse(markdown, { async: false });
  // After the introduction, so that a phone's first screen shows what the page is for.
  const first = `<h2 id="${sections[0]?.id}">`;
  return html.replace(first, () => tableOfContents(sections) + first);
}

/** The manual's pages follow the README's last link to each, which is its table of contents. */
function inReadingOrder(root: string, names: string[]): string[] {
  const readme = readFileSync(join(root, "README.md"), "utf8");
  const place = (name: string) => {
    const index = readme.lastIndexOf(`(docs/${name})`);
    return index < 0 ? readme.length : index;
  };
  return names.toSorted((a, b) => place(a) - place(b));
}

/** A folder as Markdown: its README, or else a list of its files. */
function folderMarkdown(root: string, folder: string): string {
  const read = (name: string) => readFileSync(join(root, folder, name), "utf8");
  const names = readdirSync(join(root, folder)).sort();
  if (names.includes("README.md")) return read("README.md");
  const isManual = folder === "docs";
  const items = (isManual ? inReadingOrder(root, names) : names)
    .filter((name) => !/^(\..*|node_modules|dist|package-lock\.json)$/.test(name))
    .map((name) => {
      const label = (name.endsWith(".md") && titleOf(read(name))) || name;
      return `- [${label.replace(/[\\[\]<_*`&]/g, "\\$&")}](<${name}>)`;
    });
  return `# ${isManual ? "Manual" : `\`${folder}/\``}\n\n${items.join("\n")}`;
}

/**
 * Pages, by site path, for `entries` and for all of the repository that links lead to from there.
 * The site knows no address of the repository, so it shows linked source files itself.
 */
export function renderDocuments(root: string, entries: string[]): Map<string, string | Buffer> {
  const pages = new Map<string, string | Buffer>();
  const sources = new Set(entries);
  for (const source of sources) {
    const path = sitePath(root, source);
    if (isImage(source)) {
      pages.set(path, readFileSync(join(root, source)));
      continue;
    }
    const isFolder = statSync(join(root, source)).isDirectory();
    const text = isFolder ? folderMarkdown(root, source) : readFileSync(join(root, source), "utf8");
    if (!isFolder && !source.endsWith(".md")) {
      const listing = codeBlock(text, posix.extname(source).slice(1));
      const content = `<h1><code>${escapeHTML(source)}</code></h1>\n${listing}`;
      pages.set(path, article(path, source, content));
      continue;
    }
    const content = renderMarkdown(text, (href) => {
      if (isExternal(href) || href.startsWith("#")) return href;
      const [file = "", fragment = ""] = href.split(/(#.*)/);
      const folder = isFolder ? source : posix.dirname(source);
      const target = posix.join(folder, decode(file)).replace(/\/$/, "");
      // The link check reports it, along with all the others.
      if (target.startsWith("..") || !existsSync(join(root, target))) return href;
      if (!builtElsewhere.has(target)) sources.add(target);
      return relativeURL(path, builtElsewhere.get(target) ?? sitePath(root, target)) + fragment;
    });
    pages.set(path, article(path, titleOf(text) ?? source, content));
  }
  return pages;
}
