// The markup by which a stream replaces what it has sent: two comments around the old content, and
// after the end of the page the new content in a template, with a script that moves it.
import { roots, type Tag } from "../markup/tags.ts";
import { escapeAttribute } from "./escape.ts";
import type { Part, Slot } from "./parts.ts";
import { CORE, METHODS, type Method } from "./replacement-script.ts";

/** What the reader puts around a part. */
export interface Around {
  readonly before: string;
  readonly after: string;
  /** Changes the output that comes straight after either. */
  readonly adjustNext?: ((html: string) => string) | undefined;
}

/** Content that is sent, and can be replaced. */
export interface Target {
  readonly marks: Around;
  aroundReplacement(): Around;
  /** Changes the output that begins with a tag of `html`, `head` or `body` in the replacement. */
  readonly adjustDocumentTag: ((html: string) => string) | undefined;
}

/** Stands before a `tbody` or `colgroup` that the parser has added, or in it. */
const IMPLIED = "<!--jsx:implied-->";

/** Whether content of `parent` can be found and replaced in the page. */
export function canReplaceIn({ zone, name, children }: Tag): boolean {
  return children !== undefined && zone !== "hidden" && zone !== "head" && name !== "html";
}

function methodFor(parent: Tag): Method | undefined {
  const { name, content, zone } = parent;
  if (content === "svg" || content === "math") return "foreign";
  if (parent === roots.html || name === "html") return "page";
  if (name === "table") return "rows";
  // Every element in a select is in that zone, and may hold options.
  return zone === "unsure" || name === "optgroup" ? "options" : undefined;
}

/** What makes the parser read the content of a template as it would in `parent`. */
function wrapperFor(method: Method | undefined, { name, content }: Tag): [string, string] {
  if (method === "foreign" && name === "annotation-xml") {
    return [`<${content}><${name}>`, `</${name}></${content}>`];
  }
  if (method === "foreign") return [`<${content}>`, `</${content}>`];
  return method === "rows" ? ["<table>", `${IMPLIED}</table>`] : ["", ""];
}

/** A script cannot tell an added `tbody` from a written one, and must join only the former. */
function markImplied(html: string): string {
  return /^\s*<(?:tr|col)[\s>]/i.test(html) ? IMPLIED + html : html;
}

/** In a template the parser would drop the tag. */
function renameTag(html: string): string {
  return html.replace(/^<\/?/, "$&jsx-");
}

/** No script can add a doctype, so one that waiting children begin with goes before their fallback. */
function doctypeOf(children: Part | undefined): string {
  let segment = children?.first;
  while (segment && (segment.slot || segment.html === "")) {
    segment = segment.slot ? segment.slot.children?.first : segment.next;
  }
  return /^\s*<!doctype[^>]*>/i.exec(segment?.html ?? "")?.[0] ?? "";
}

/** The replacements of one page. */
export class Replacements {
  readonly #scriptStart: string;
  readonly #sent = new Set<string>();
  #count = 0;

  constructor(nonce: string | undefined) {
    this.#scriptStart = nonce ? `<script nonce="${escapeAttribute(nonce, false)}"` : "<script";
  }

  add({ frame, children, shown }: Slot): Target {
    const id = this.#count++;
    const method = methodFor(frame.scope);
    const adjustNext = method === "rows" ? markImplied : undefined;
    const isPage = method === "page";
    const isErrorBoundary = shown === children;
    const doctype = isPage && !isErrorBoundary ? doctypeOf(children) : "";
    const [open, close] = wrapperFor(method, frame.scope);
    const script = `${this.#scriptStart}${isPage && isErrorBoundary ? " data-failed" : ""}>`;
    return {
      marks: { before: `${doctype}<!--jsx:${id}-->`, after: `<!--/jsx:${id}-->`, adjustNext },
      aroundReplacement: () => ({
        before: `<template>${open}`,
        after: `${close}</template>${script}${this.#code(method, id)}</script>`,
        adjustNext,
      }),
      adjustDocumentTag: isPage ? renameTag : undefined,
    };
  }

  #code(method: Method | undefined, id: number): string {
    if (!method) return `${this.#once(CORE)}$jsxReplace(${id})`;
    return `${this.#once(CORE)}${this.#once(METHODS[method])}$jsxReplace.${method}(${id})`;
  }

  #once(definition: string): string {
    if (this.#sent.has(definition)) return "";
    this.#sent.add(definition);
    return definition;
  }
}
