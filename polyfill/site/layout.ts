import { posix } from "node:path";
import { elementsOf, escapeHTML } from "./html.ts";

/** Site paths have forward slashes and start at the site's root. */
export function relativeURL(from: string, to: string): string {
  return encodeURI(posix.relative(posix.dirname(`/${from}`), `/${to}`));
}

const sections = [
  ["Native JSX", "index.html"],
  ["Explainer", "explainer.html"],
  ["Spec", "spec/index.html"],
  ["Conformance", "conformance/index.html"],
  ["Playground", "playground/index.html"],
  ["Manual", "docs/index.html"],
] as const;

function navigation(path: string): string {
  const links = sections.map(([label, target]) => {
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
