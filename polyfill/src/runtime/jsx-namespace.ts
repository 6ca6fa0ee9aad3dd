// biome-ignore-all lint/suspicious/noExplicitAny: these types must fit whatever a project writes
import type { Element as NativeElement } from "../element.ts";

/** Any value. Spelled out so that the parameters of a callback need no annotations. */
type AnyValue = NonNullable<unknown> | null | undefined | ((...args: any[]) => unknown);

type DeclaredTag = keyof {
  [Tag in keyof JSX.IntrinsicElements as string extends Tag ? never : Tag]: unknown;
};

/** The strings that may be a tag. The empty one is that of a fragment. */
export type TagName = JSX.Options extends { onlyDeclaredTags: true }
  ? (DeclaredTag & string) | ""
  : string;

/** What TypeScript reads when `jsxImportSource` is `native-jsx`. */
export declare namespace JSX {
  /** The one type that `tsc` gives all JSX. `native-jsx check` knows the exact one. */
  type Element = NativeElement<any, any>;

  /** A component may return anything, since only an interpreter gives the result a meaning. */
  type ElementType = TagName | ((props: any) => void) | (new (props: any) => unknown);

  /** Tags and their attributes. A project adds its own by augmenting this interface. */
  interface IntrinsicElements {
    // `object` lets an added tag have an interface as its attributes.
    [tag: string]: Record<string, AnyValue> | object;
  }

  /** A project that adds `onlyDeclaredTags: true` can use no tag but those in `IntrinsicElements`. */
  // biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented
  interface Options {}

  /** Attributes that every component takes. */
  interface IntrinsicAttributes {
    key?: unknown;
  }

  /** Attributes that every class component takes. */
  interface IntrinsicClassAttributes<Instance> {
    ref?: ((instance: Instance | null) => void) | { current: Instance | null } | null | undefined;
  }

  interface ElementChildrenAttribute {
    children: unknown;
  }
}
