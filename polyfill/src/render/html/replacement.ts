// The markup by which a stream replaces what it has sent: two comments around the old content, and
// after the end of the page the new content in a template, with a script that moves it.
import type { Tag } from "../markup/tags.ts";
import { escapeAttribute } from "./escape.ts";

/**
 * A range, because the parser may give the comments different parents, as by adding a `tbody`.
 * It is kept within the body, as a boundary may stand around `<html>` or before an implied `<body>`.
 */
const DEFINITION = `self.$jsxReplace=(id,isWrapped)=>{
let d=document,script=d.currentScript,template=script.previousSibling,content=template.content,
comments=d.createTreeWalker(d,128),range=new Range,node,start,end,body;
script.remove();template.remove();
while(node=comments.nextNode()){if(node.data=="jsx:"+id)start=node;if(node.data=="/jsx:"+id)end=node}
if(!start||!end)return;
body=d.body||d.documentElement.appendChild(d.createElement("body"));
for(node of[start,end])if(!body.contains(node))
body.compareDocumentPosition(node)&2?body.prepend(node):body.append(node);
range.setStartAfter(start);range.setEndBefore(end);range.deleteContents();start.remove();
if(isWrapped){range.selectNodeContents(content.firstChild);content=range.extractContents()}
end.replaceWith(content)};`.replaceAll("\n", "");

export type Around = readonly [before: string, after: string];

/** Whether content of `parent` can be found and replaced in the page. */
export function canReplaceIn({ zone, name, children }: Tag): boolean {
  return children !== undefined && zone !== "hidden" && zone !== "head" && name !== "html";
}

/** The replacements of one page. */
export class Replacements {
  readonly #script: string;
  #count = 0;
  #definition = DEFINITION;

  constructor(nonce: string | undefined) {
    this.#script = nonce ? `<script nonce="${escapeAttribute(nonce, false)}">` : "<script>";
  }

  /** What goes around content of `parent`, and a function for what goes around its replacement. */
  add({ content }: Tag): [Around, () => Around] {
    const id = this.#count++;
    const isWrapped = content === "svg" || content === "math";
    const [open, close] = isWrapped ? [`<${content}>`, `</${content}>`] : ["", ""];
    const aroundReplacement = (): Around => {
      const code = `${this.#definition}$jsxReplace(${id}${isWrapped ? ",1" : ""})`;
      this.#definition = "";
      return [`<template>${open}`, `${close}</template>${this.#script}${code}</script>`];
    };
    return [[`<!--jsx:${id}-->`, `<!--/jsx:${id}-->`], aroundReplacement];
  }
}
