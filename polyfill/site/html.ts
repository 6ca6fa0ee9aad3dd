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
