import { ownValue, type Props } from "../tree/values.ts";
import { attributesFor, type Vocabulary, XML_NAME } from "./attributes.ts";
import { NameCache } from "./cache.ts";
import { NAMESPACES, type Tag, type Tags } from "./tags.ts";

/** SVG and XHTML keep their spellings and refusals, so one component serves a page and a file. */
function refineByNamespace(tag: Tag, element: Props): Tag {
  const xmlns = ownValue(element, "xmlns");
  if (typeof xmlns !== "string") return tag;
  const vocabulary = xmlns === NAMESPACES.svg ? "svg" : xmlns === NAMESPACES.html ? "html" : "xml";
  return places[vocabulary].get(tag.name) as Tag;
}

function xmlTag(name: string, outer: Vocabulary): Tag | undefined {
  if (!XML_NAME.test(name)) return undefined;
  const localName = name.slice(name.indexOf(":") + 1).toLowerCase();
  const vocabulary = localName === "svg" ? "svg" : outer;
  return {
    name,
    start: `<${name}`,
    end: `</${name}>`,
    namespace: vocabulary === "svg" ? "svg" : "html",
    attributes: attributesFor(localName, vocabulary, true),
    content: "xml",
    language: undefined,
    zone: "hidden",
    children: places[vocabulary],
    isSpecial: false,
    refine: refineByNamespace,
    shape: undefined,
  };
}

const places: Record<Vocabulary, Tags> = {
  html: new NameCache((name) => xmlTag(name, "html")),
  svg: new NameCache((name) => xmlTag(name, "svg")),
  xml: new NameCache((name) => xmlTag(name, "xml")),
};

/** A stand-in for the parent of a document's root element. */
export const xmlRoot = xmlTag("document", "xml") as Tag;
