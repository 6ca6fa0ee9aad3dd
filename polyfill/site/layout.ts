// The HTML that every page of the site shares.
import { posix } from "node:path";
import { type DefaultTreeAdapterTypes, parse } from "parse5";

export function escapeHTML(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Every element of a document, with its place in the text, outermost first. */
export function elementsOf(html: string): DefaultTreeAdapterTypes.Element[] {
  const nodes: DefaultTreeAdapterTypes.Node[] = [parse(html, { sourceCodeLocationInfo: true })];
  for (const node of nodes) {
    if ("childNodes" in node) nodes.push(...node.childNodes);
  }
  return nodes.filter((node) => "tagName" in node);
}

/** Site paths have forward slashes and start at the site's root. */
export function relativeURL(from: string, to: string): string {
  return encodeURI(posix.relative(posix.dirname(`/${from}`), `/${to}`));
}

const siteParts = [
  ["Native JSX", "index.html"],
  ["Explainer", "explainer.html"],
  ["Spec", "spec/index.html"],
  ["Conformance", "conformance/index.html"],
  ["Playground", "playground/index.html"],
  ["Manual", "docs/index.html"],
] as const;

function navigation(path: string): string {
  const links = siteParts.map(([label, target]) => {
    const isCurrent = path.startsWith(target.replace(/\/index\.html$/, "/"));
    return `<a href="${relativeURL(path, target)}"${isCurrent ? ' aria-current="true"' : ""}>${label}</a>`;
  });
  return `<nav class="site-navigation" aria-label="Site">${links.join("")}</nav>`;
}

/** Puts the common navigation at the top of a whole document, whoever made it. */
export function withNavigation(path: string, html: string): string {
  const elements = elementsOf(html);
  const named = (name: string) => elements.find(({ tagName }) => tagName === name);
  // The spec's body is a row, with a fixed table of contents at its left.
  const spec = elements.find(({ attrs }) => attrs.some(({ value }) => value === "spec-container"));
  const inHead = named("title")?.sourceCodeLocation?.endOffset;
  const inBody = (spec ?? named("body"))?.sourceCodeLocation?.startTag?.endOffset;
  if (!inHead || !inBody) throw new Error(`${path} needs a <title> and a <body> tag.`);
  return [
    html.slice(0, inHead),
    `<link rel="icon" href="${relativeURL(path, "icon.svg")}">`,
    `<link rel="stylesheet" href="${relativeURL(path, "navigation.css")}">`,
    html.slice(inHead, inBody),
    navigation(path),
    html.slice(inBody),
  ].join("");
}

export interface Section {
  id: string;
  title: string;
}

/** A page with fewer sections is read at a glance. */
const sectionsWorthListing = 4;

export function tableOfContents(sections: Section[]): string {
  if (sections.length < sectionsWorthListing) return "";
  const items = sections.map(({ id, title }) => `<li><a href="#${id}">${escapeHTML(title)}</a>`);
  return `<nav class="contents" aria-label="On this page"><ul>${items.join("")}</ul></nav>\n`;
}

export function article(path: string, title: string, content: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHTML(title)}</title>
<link rel="stylesheet" href="${relativeURL(path, "theme.css")}">
<link rel="stylesheet" href="${relativeURL(path, "article.css")}">
<body>
<main>
${content}</main>
`;
}
