import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { unescape as decode } from "node:querystring";
import { elementsOf } from "./layout.ts";

interface Page {
  ids: Set<string>;
  links: string[];
}

function readPage(file: string): Page {
  const page: Page = { ids: new Set(), links: [] };
  for (const { tagName, attrs } of elementsOf(readFileSync(file, "utf8"))) {
    // A browser follows no href of a custom element. The spec's <emu-xref> has the real link inside.
    const canLink = !tagName.includes("-");
    for (const { name, value } of attrs) {
      if (name === "id") page.ids.add(value);
      if (canLink && (name === "href" || name === "src")) page.links.push(value);
    }
  }
  return page;
}

/** The site's HTML files, with forward slashes. */
export function listPages(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".html"))
    .map((path) => path.replaceAll("\\", "/"));
}

/** Links within the site that lead to no file or no element, each as `page: link`. */
export function findBrokenLinks(folder: string): string[] {
  // Below a path, as on GitHub Pages, where a link that starts with a slash leaves the site.
  const base = new URL("https://site.invalid/project/");
  const pages = new Map(listPages(folder).map((path) => [path, readPage(join(folder, path))]));

  function isBroken({ origin, pathname, hash }: URL): boolean {
    if (origin !== base.origin) return false;
    if (!pathname.startsWith(base.pathname)) return true;
    const path = decode(pathname.slice(base.pathname.length));
    const page = pages.get(path) ?? pages.get(posix.join(path, "index.html"));
    if (!page) return !statSync(join(folder, path), { throwIfNoEntry: false })?.isFile();
    return hash !== "" && !page.ids.has(decode(hash.slice(1)));
  }

  return [...pages].flatMap(([path, { links }]) =>
    [...new Set(links)]
      .filter((link) => isBroken(new URL(link, new URL(path, base))))
      .map((link) => `${path}: ${link}`),
  );
}
