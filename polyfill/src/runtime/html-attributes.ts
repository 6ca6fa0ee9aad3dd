// Attributes are derived from the project's own lib.dom, so they keep up with the platform.
import type { Raw } from "../render/tree/values.ts";
import type { Listeners } from "./html-events.ts";

type Absent = false | null | undefined;
type Text = string | Raw;
type Tokens = Text | readonly (string | Absent)[];

/** Properties that no attribute stands behind. */
type Unreflected =
  | `${"inner" | "outer"}${"HTML" | "Text"}`
  | `scroll${"Left" | "Top"}`
  | `selection${"Start" | "End" | "Direction"}`
  | `aria${string}`
  | `on${string}`
  | "nodeValue"
  | "textContent"
  | "text"
  | "length"
  | "returnValue"
  | Exclude<keyof URL, "href">;

type IsWritable<Target, Key extends keyof Target> =
  (<T>() => T extends Pick<Target, Key> ? 1 : 2) extends <T>() => T extends Readonly<
    Pick<Target, Key>
  >
    ? 1
    : 2
    ? false
    : true;

type Reflected<Target, Key extends keyof Target> = Key extends Unreflected | number | symbol
  ? never
  : string extends Key
    ? never
    : Target[Key] extends string | number | boolean | null
      ? IsWritable<Target, Key> extends true
        ? Key | Lowercase<Key & string>
        : never
      : never;

/** Attributes that take a word, and for which the empty value means something too. */
type MayBeBare = "crossOrigin" | "preload" | "capture" | "writingSuggestions";

/** A property may be a string where people write a number, and the other way round. */
type ValueOf<Key, Property> = [Property] extends [boolean]
  ? boolean | "" | "true" | "false"
  : [Property] extends [number]
    ? number | `${number}`
    : Key extends "value" | "defaultValue" | "min" | "max" | "step" | "width" | "height"
      ? string | number
      : Property | Raw | (Key extends MayBeBare ? true | "" : never);

/** The attributes behind the properties of `Target` but for `Skipped`, in both spellings. */
type Derived<Target, Skipped> = {
  [Key in keyof Target as Key extends Skipped ? never : Reflected<Target, Key>]?:
    | ValueOf<Key, Target[Key]>
    | Absent;
};

type Optional<Attributes> = { [Name in keyof Attributes]?: Attributes[Name] | Absent };

/** Both spellings of attributes whose property is missing from lib.dom or has another type. */
type Named<Name extends string, Value = Text> = Record<Name | Lowercase<Name>, Value>;

interface Style {
  [property: string]: string | number | Absent;
}

interface Common<Target> extends Named<"class" | "className" | "part", Tokens> {
  style: Text | Style;
  ref: ((node: Target) => void) | { current: Target | null };
  key: unknown;
  children: unknown;
}

type Global = Named<`item${"Id" | "Prop" | "Ref" | "Type"}` | "exportParts" | "is" | "xmlns"> &
  Named<"xml:lang" | "property" | "about" | "typeof" | "vocab" | "prefix" | "resource"> &
  Named<"itemScope" | "autoFocus", boolean | ""> &
  Named<"contentEditable" | "spellCheck" | "popover" | "hidden", boolean | string> &
  Named<"translate" | "autoCorrect" | "autoCapitalize", boolean | string>;

type Control = Named<"form" | "autoComplete">;
type Button = Named<"popoverTarget" | "popoverTargetAction" | "formEncType">;
type Link = Named<"hrefLang"> & Named<"download", boolean | string>;
type Media = Named<"autoPlay", boolean | ""> & Named<"controlsList", Tokens>;
type Cell = Named<"headers", Tokens>;

interface Specific {
  a: Link;
  area: Link;
  audio: Media & Named<"srcObject", MediaProvider>;
  button: Control & Button & Named<"command" | "commandFor">;
  fieldset: Control;
  form: Named<"autoComplete" | "encType">;
  iframe: Named<"srcDoc"> &
    Named<"sandbox", Tokens | true> &
    Named<"allowFullScreen", boolean | "">;
  img: Named<"srcSet">;
  input: Control & Button & Named<"list"> & { files: FileList; valueAsDate: Date };
  label: Named<"for">;
  link: Named<"hrefLang" | "imageSrcSet" | "color"> & Named<"sizes" | "blocking", Tokens>;
  meta: Named<"charSet">;
  object: Control;
  output: Control & Named<"for" | "htmlFor", Tokens>;
  script: Named<"blocking", Tokens>;
  select: Control & Named<"value" | "defaultValue", string | number | readonly (string | number)[]>;
  source: Named<"srcSet">;
  style: Named<"blocking", Tokens>;
  td: Cell;
  textarea: Control;
  th: Cell;
  track: Named<"srcLang">;
  video: Media & Named<"srcObject", MediaProvider>;
}

type SpecificTo<Tag> = Tag extends keyof Specific ? Specific[Tag] : unknown;

// Worked out once, as most properties are those that every element has.
type OfEveryTag = Optional<Global> & Derived<HTMLElement, keyof Global | keyof Common<never>>;

export type HTMLAttributes<
  Tag extends keyof HTMLElementTagNameMap,
  Target = HTMLElementTagNameMap[Tag],
> = OfEveryTag &
  Optional<Common<Target> & SpecificTo<Tag>> &
  Derived<Target, keyof HTMLElement | keyof SpecificTo<Tag>> &
  Listeners<Tag, Target, Raw | Absent>;

/** lib.dom does not know SVG's attributes, so any other name is allowed. */
export type SVGAttributes<
  Tag extends keyof SVGElementTagNameMap,
  Target = SVGElementTagNameMap[Tag],
> = Optional<Common<Target>> &
  Listeners<Tag, Target, Raw | Absent> & {
    // biome-ignore lint/suspicious/noExplicitAny: only `any` lets a spread interface through
    [name: string]: any;
  };
