import { htmlVoidElements } from "html-void-elements";
import { renderError, type Trail } from "../tree/trail.ts";
import { ownValue, type Props } from "../tree/values.ts";
import { type Attributes, attributesFor, type Vocabulary, WITH_LIST } from "./attributes.ts";
import { HTML_TAG_NAME, NameCache, XML_NAME } from "./names.ts";

export type Namespace = "html" | "svg" | "math";

export const NAMESPACES: Record<Namespace, string> = {
  html: "http://www.w3.org/1999/xhtml",
  svg: "http://www.w3.org/2000/svg",
  math: "http://www.w3.org/1998/Math/MathML",
};

/** `data` is a script whose type is neither JavaScript nor JSON. */
export type Language = "script" | "style" | "data";

/**
 * How the parser reads what stands inside an element.
 * - `token`: MathML's text elements, which hold HTML and two MathML tags.
 * - `text`: as text with character references. `code`: as text without them.
 */
export type Content = Namespace | "token" | "void" | "text" | "code" | "xml";

/**
 * What is known of the surroundings of an element's content.
 * - `part`: nothing, for the output may be put anywhere.
 * - `head`, `body`: plain HTML in a whole document. Only here is code sure to be read as code.
 * - `unsure`: misplaced tags can make the parser read it in another way.
 * - `hidden`: so can a browser's settings, or it does not become part of the page.
 */
export type Zone = "part" | "head" | "body" | "unsure" | "hidden";

export const isSure = (zone: Zone): boolean => zone === "head" || zone === "body";

export type Tags = NameCache<Tag | undefined>;

/** What a tag name means in one place. */
export interface Tag {
  /** In HTML, in lower case. */
  readonly name: string;
  readonly start: string;
  readonly end: string;
  /** That in which the HTML parser puts it. */
  readonly namespace: Namespace;
  readonly attributes: Attributes;
  readonly content: Content;
  /** That of its content, if it is `code`. */
  readonly language: Language | undefined;
  /**
   * Set for `xmp` and its like, in whose text the parser decodes no character references. Where it is
   * `unsure`, a parser may fail to see the element, and read that text as markup.
   */
  readonly verbatim: "sure" | "unsure" | undefined;
  readonly zone: Zone;
  /** The tags of its children; undefined where no element may stand. */
  readonly children: Tags | undefined;
  /** Whether writing it takes more than its two tags around its children. */
  readonly isSpecial: boolean;
  /** Gives the tag to use instead, where an attribute changes what the element is. */
  readonly refine: ((tag: Tag, element: Props) => Tag) | undefined;
  /** Where the HTML writer keeps what it knows of the names of this tag's attributes. */
  shape: unknown;
}

const SPECIAL = /^(?:script|style|pre|listing|textarea|select|option|col|html|head|body)$/;
const VERBATIM = /^(?:xmp|iframe|noembed|noframes)$/;
const HIDING = /^(?:noscript|noembed|noframes|iframe|xmp|template|frameset|option)$/;
const ESCAPABLE_SCRIPT =
  /^\s*(?:|module|importmap|speculationrules|.*(?:json|(?:java|ecma|j|live)script[\d.]*))\s*(?:;|$)/i;

function namespaceOf(name: string, place: Content): Namespace {
  if (name === "svg" || name === "math") return name;
  if (place === "svg" || place === "math") return place;
  return place === "token" && (name === "mglyph" || name === "malignmark") ? "math" : "html";
}

function contentOf(name: string, namespace: Namespace, outer: Zone): Content {
  if (namespace === "svg") return /^(?:foreignobject|desc|title)$/.test(name) ? "html" : "svg";
  if (namespace === "math") return /^m(?:[ions]|text)$/.test(name) ? "token" : "math";
  if (name === "script" || name === "style") return "code";
  if (name === "title" || name === "textarea") return "text";
  // HTML reads it as `img` and ignores its end tag, which it needs if it ends up in an `svg`.
  if (name === "image" && (outer === "part" || outer === "hidden")) return "html";
  return htmlVoidElements.includes(name) ? "void" : "html";
}

function zoneOf(name: string, namespace: Namespace, outer: Zone): Zone {
  if (outer === "hidden" || HIDING.test(name)) return "hidden";
  if (outer === "unsure" || namespace !== "html" || name === "select") return "unsure";
  return name === "head" || name === "body" ? name : outer;
}

function refineScript(tag: Tag, element: Props): Tag {
  const type = ownValue(element, "type");
  return typeof type !== "string" || ESCAPABLE_SCRIPT.test(type)
    ? tag
    : { ...tag, language: "data" };
}

function refineAnnotation(tag: Tag, element: Props): Tag {
  const encoding = String(ownValue(element, "encoding"));
  if (!/^(?:text\/html|application\/xhtml\+xml)$/i.test(encoding)) return tag;
  return { ...tag, content: "html", children: tagsIn("html", tag.zone) };
}

function refineList(tag: Tag, element: Props): Tag {
  const isInput = tag.name === "input";
  if (typeof ownValue(element, isInput ? "value" : "content") !== "object") return tag;
  const hasCommas = isInput
    ? ownValue(element, "multiple")
    : /^(?:keywords|robots|viewport)$/i.test(String(ownValue(element, "name")));
  if (!hasCommas) return tag;
  return { ...tag, attributes: attributesFor(WITH_LIST, "html", false), shape: undefined };
}

const REFINEMENTS = new Map([
  ["html script", refineScript],
  ["html input", refineList],
  ["html meta", refineList],
  ["math annotation-xml", refineAnnotation],
]);

function htmlTag(written: string, place: Content, outer: Zone): Tag | undefined {
  const name = written.toLowerCase();
  // Nothing can close <plaintext>.
  if (!HTML_TAG_NAME.test(written) || name === "plaintext") return undefined;
  const namespace = namespaceOf(name, place);
  const content = contentOf(name, namespace, outer);
  const zone = zoneOf(name, namespace, outer);
  const language = content === "code" ? (name as Language) : undefined;
  const isVerbatim = namespace === "html" && VERBATIM.test(name);
  return {
    name,
    start: `<${written}`,
    end: content === "void" ? "" : `</${written}>`,
    namespace,
    attributes: attributesFor(name, namespace === "svg" ? "svg" : "html", false),
    content,
    language,
    verbatim: isVerbatim ? (isSure(outer) ? "sure" : "unsure") : undefined,
    zone,
    children: /^(?:void|text|code)$/.test(content) ? undefined : tagsIn(content, zone),
    isSpecial: isVerbatim || (namespace === "html" && SPECIAL.test(name)),
    refine: REFINEMENTS.get(`${namespace} ${name}`),
    shape: undefined,
  };
}

const places = new Map<string, Tags>();

function tagsIn(place: Content, zone: Zone): Tags {
  const key = `${place} ${zone}`;
  const tags = places.get(key) ?? new NameCache((written) => htmlTag(written, place, zone));
  places.set(key, tags);
  return tags;
}

/** Stand-ins for the parent of a tree's outermost elements. */
export const roots = {
  html: htmlTag("div", "html", "part") as Tag,
  svg: htmlTag("svg", "html", "part") as Tag,
  math: htmlTag("math", "html", "part") as Tag,
};

export function tagIn(parent: Tag, name: string, element: Props, trail: Trail): Tag {
  if (parent.children === undefined) throw contentError(parent, trail);
  const tag = parent.children.get(name);
  if (tag === undefined) {
    const format = parent.content === "xml" ? "XML" : "HTML";
    throw renderError(trail, `${JSON.stringify(name)} is not a tag name that ${format} allows.`);
  }
  return tag.refine === undefined ? tag : tag.refine(tag, element);
}

export function contentError({ name, content }: Tag, trail: Trail): TypeError {
  const limit = content === "void" ? "is a void element, so it has no children" : "holds only text";
  return renderError(trail, `<${name}> ${limit}.`);
}

/** SVG and XHTML keep their spellings and refusals, so one component serves a page and a file. */
function refineByNamespace(tag: Tag, element: Props): Tag {
  const xmlns = ownValue(element, "xmlns");
  if (typeof xmlns !== "string") return tag;
  const vocabulary = xmlns === NAMESPACES.svg ? "svg" : xmlns === NAMESPACES.html ? "html" : "xml";
  return xmlPlaces[vocabulary].get(tag.name) as Tag;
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
    verbatim: undefined,
    zone: "hidden",
    children: xmlPlaces[vocabulary],
    isSpecial: false,
    refine: refineByNamespace,
    shape: undefined,
  };
}

const xmlPlaces: Record<Vocabulary, Tags> = {
  html: new NameCache((name) => xmlTag(name, "html")),
  svg: new NameCache((name) => xmlTag(name, "svg")),
  xml: new NameCache((name) => xmlTag(name, "xml")),
};

/** A stand-in for the parent of a document's root element. */
export const xmlRoot = xmlTag("document", "xml") as Tag;
