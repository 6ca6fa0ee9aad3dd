/** The key under which an element holds its tag. */
export const jsx: unique symbol = Symbol.for("jsx");

/** The tag of `<></>`. */
export const Fragment = "";

/**
 * The value of a JSX expression: its attributes and `children`, plus the tag.
 * `Props` defaults to the props of a component, and to anything for other tags.
 */
export type Element<Tag = unknown, Props = PropsOf<Tag>> = Props extends unknown
  ? Single.Element<Tag, Props>
  : never;

/**
 * One member of an `Element` union. The namespace lets TypeScript's messages call it `Element` too,
 * and is exported only so that a project's declaration files can name it.
 */
export declare namespace Single {
  // A mapped type, not the bare intersection: TypeScript compares two uses of it by their
  // arguments, so `Element<any, any>`, all that an editor knows of JSX, fits every element type.
  type Element<Tag, Props> = { [Key in keyof Tagged<Tag, Props>]: Tagged<Tag, Props>[Key] };
}

/** Members that a project adds to the type of every element, so that a library's types take it. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented
export interface ElementBase {}

// Mapping the props keeps `any` from swallowing the tag.
type Tagged<Tag, Props> = { [jsx]: Tag } & {
  [Key in keyof Props]: Props[Key];
} & ElementBase;

// Against `void`, TypeScript never asks what a component returns, which may be this very type.
type PropsOf<Tag> = Tag extends {
  (props: infer A): void;
  (props: infer B): void;
  (props: infer C): void;
  (props: infer D): void;
  (props: infer E): void;
  (props: infer F): void;
}
  ? Declared<A> | Declared<B> | Declared<C> | Declared<D> | Declared<E> | Declared<F>
  : Declared<Tag extends new (props: infer Props) => unknown ? Props : unknown>;

type Declared<Props> = unknown extends Props ? Record<string, unknown> : NonNullable<Props>;

export function isElement(value: unknown): value is Element {
  return typeof value === "object" && value !== null && jsx in value;
}
