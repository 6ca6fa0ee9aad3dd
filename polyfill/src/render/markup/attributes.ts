import { html, type Info, svg } from "property-information";
import { HTML_ATTRIBUTE_NAME, NameCache, XML_NAME } from "./names.ts";

/** How the values of one attribute are written. */
export interface Attribute {
  /** Its name in markup. */
  readonly name: string;
  /**
   * `none` is never written, and `key` only if it is `raw()`. A function in a `handler` or a
   * `listener or text` is a listener, and text in a `handler` would run.
   */
  readonly kind:
    | ("text" | "boolean" | "boolean or text" | "style")
    | ("url" | "urls" | "handler" | "listener or text" | "document")
    | ("none" | "key");
  /** What `false` and `true` stand for, where they do not mean absent and present. */
  readonly words: readonly [string, string] | undefined;
  /** What stands between the items of an array. */
  readonly separator: string;
  /** Whether HTML or SVG gives it a meaning. */
  readonly isStandard: boolean;
}

export const takesListener = ({ kind }: Attribute): boolean =>
  kind === "handler" || kind === "listener or text";

export type Attributes = NameCache<Attribute | undefined>;

/** Whose names of attributes an element takes. `xml` has none but those written. */
export type Vocabulary = "html" | "svg" | "xml";

// property-information does not know the following.
const REACT_NAMES = new Map([
  ["defaultValue", "value"],
  ["defaultChecked", "checked"],
]);
const TRUE_OR_FALSE =
  /^(?:aria-.*|data-.*|writingsuggestions|focusable|preservealpha|accent|accentunder|displaystyle|fence|largeop|movablelimits|separator|stretchy|symmetric)$/;
/** Any name after `on` may be a future event's, but for these words. */
const HANDLER = /^on(?!(?:|e|ce|ly|line|going|board.*)$)/;
/** A browser's handlers have only letters, and none begins as `onlyIcon` does. `on:` is `toDOM`'s. */
const NEVER_RUN = /^on(?!:)(?:.*[^a-z]|ly|line|going|ce(?!ll))/;

/** Stands for the name of an `input` or a `meta` whose other attributes make its value a list. */
export const WITH_LIST = "#list";
/** The elements that have rules of their own, in groups of one. */
const OWN_GROUP = /^(?:object|link|iframe|frameset|#list)$/;
const ANIMATION = /^(?:set|animate(?:color|motion|transform)?)$/;

// These match an element's group and an attribute's name, with a space between.
/** The value of a select or a textarea is written as its content. */
const UNWRITTEN = /^control value$/;
const URL =
  / (?:(?:.*:)?href|src|formaction)$|^object data$|^(?!custom )\S+ (?:action|poster|background)$/;
/** Through these, an animation can give a link its URL. */
const URLS = /^animation (?:to|from|by|values)$/;
/** HTML gives its other boolean attributes no meaning on a custom element. */
const MAY_BE_BOOLEAN = /^(?!custom )| (?:autofocus|disabled|hidden|inert|itemscope|readonly)$/;
const COMMAS =
  / (?:(?:image)?srcset|imagesizes|media|font-family|systemlanguage)$|^(?!link )\S+ sizes$|^(?:#list (?:content|value)|frameset (?:rows|cols))$/;
const SEMICOLONS =
  / style$|^animation (?:values|keytimes|keysplines|keypoints|begin|end)$|^iframe allow$/;

function kindOf(name: string, subject: string, info: Info | undefined): Attribute["kind"] {
  if (UNWRITTEN.test(subject)) return "none";
  if (name === "style") return "style";
  if (name === "srcdoc") return "document";
  if (HANDLER.test(name)) return NEVER_RUN.test(name) ? "listener or text" : "handler";
  if (URL.test(subject)) return "url";
  if (URLS.test(subject)) return "urls";
  if (!(info?.boolean || info?.overloadedBoolean) || !MAY_BE_BOOLEAN.test(subject)) return "text";
  return name === "download" ? "boolean or text" : "boolean";
}

function wordsOf(name: string, info: Info | undefined): Attribute["words"] {
  if (name === "translate") return ["no", "yes"];
  if (name === "autocomplete" || name === "autocorrect") return ["off", "on"];
  return info?.booleanish || TRUE_OR_FALSE.test(name) ? ["false", "true"] : undefined;
}

function webAttribute(written: string, schema: typeof html, group: string): Attribute {
  const key = REACT_NAMES.get(written) ?? written.toLowerCase();
  // The package's own `find` turns `database` into `data-base`, and fails on `constructor`.
  const info = Object.hasOwn(schema.normal, key)
    ? schema.property[schema.normal[key] as string]
    : undefined;
  const name = info?.attribute ?? written;
  const lowerCase = name.toLowerCase();
  const subject = `${group} ${lowerCase}`;
  const hasCommas = info?.commaSeparated || COMMAS.test(subject);
  return {
    name,
    kind: written === "key" || written === "ref" ? "none" : kindOf(lowerCase, subject, info),
    words: wordsOf(lowerCase, info),
    separator: SEMICOLONS.test(subject) ? ";" : hasCommas ? ", " : " ",
    isStandard: info !== undefined || lowerCase.startsWith("data-"),
  };
}

function xmlAttribute(name: string): Attribute {
  const isURL = /^(?:(?:.*:)?href|src)$/.test(name);
  const kind = name === "key" || name === "style" ? name : isURL ? "url" : "text";
  const separator = name === "style" ? ";" : " ";
  return { name, kind, words: ["false", "true"], separator, isStandard: false };
}

function groupOf(tagName: string, vocabulary: Vocabulary, isXML: boolean): string {
  if (OWN_GROUP.test(tagName)) return tagName;
  if (ANIMATION.test(tagName)) return "animation";
  if (vocabulary !== "html") return "other";
  if (tagName.includes("-")) return "custom";
  return !isXML && (tagName === "select" || tagName === "textarea") ? "control" : "other";
}

const tables = new Map<string, Attributes>();

/** The attributes of the element `tagName`, which is in lower case and has no prefix. */
export function attributesFor(tagName: string, vocabulary: Vocabulary, isXML: boolean): Attributes {
  const group = groupOf(tagName, vocabulary, isXML);
  const key = `${group} ${vocabulary} ${isXML}`;
  const table =
    tables.get(key) ??
    new NameCache((written) => {
      if (!(isXML ? XML_NAME : HTML_ATTRIBUTE_NAME).test(written)) return undefined;
      if (vocabulary === "xml") return xmlAttribute(written);
      return webAttribute(written, vocabulary === "svg" ? svg : html, group);
    });
  tables.set(key, table);
  return table;
}
