// The functions that JSX is desugared to for checking (see typed-calls.ts). They exist only as types.
import type { Element, ElementBase, jsx } from "../element.ts";
import type { JSX, TagName } from "../runtime/jsx-namespace.ts";

declare global {
  const __nativeJsx: Helpers;
  /** Declarations cannot be written for a type whose key is out of scope, as `jsx` mostly is. */
  const __nativeJsxKey: typeof jsx;
}

interface Helpers {
  /** Takes a tag name, then its attributes. */
  tag<Tag extends string>(
    tag: Allowed<Tag>,
  ): TagChecker<Tag, Attributes<JSX.IntrinsicElements[Tag]>>;
  /** For a tag with an attribute that is never excess, and may be its only one. */
  openTag<Tag extends string>(
    tag: Allowed<Tag>,
  ): TagChecker<Tag, Attributes<JSX.IntrinsicElements[Tag]> & JSX.IntrinsicAttributes & object>;

  signature: Signatures<"infers">;
  /** For a tag with type arguments. */
  instantiated: Signatures<never>;

  /** Makes a checker that is not generic give the props as written, instead of as declared. */
  exact<Signature>(signature: Signature): Exact<Signature>;

  element<Tag extends JSX.ElementType, Props>(tag: Tag, props: Checked<Props>): Element<Tag, Props>;
  /** Where TypeScript resolved a call of the component itself, only its declared props are known. */
  element<Tag extends JSX.ElementType>(tag: Tag, result: unknown): Element<Tag>;

  /**
   * For an element whose place may also get others. It stays exact where a type is expected, which
   * the branch that is never taken infers.
   */
  replaceable<Actual, Expected, Pending>(
    element: Actual,
  ): unknown extends Expected ? JSX.Element : [Pending] extends [unknown] ? Actual : Expected;

  untyped(checkedLater: undefined): JSX.Element;

  /** Spread last, this hides the tag of an element that was spread before it. */
  untagged: { [__nativeJsxKey]: unknown };
}

/**
 * Turns the value of a tag into a constructor that checks props. TypeScript carries the type
 * parameters of a generic component over only from and to one plain signature. Any other
 * component is called itself.
 */
interface Signatures<Infers> {
  <Tag>(tag: NotPlain<Tag, Infers>): WithRef<Tag> & Tag & LastResort<Tag>;
  <Props>(tag: (props: Props) => void): Checker<Props>;
  <Props, Instance>(
    tag: new (props: Props) => Instance,
  ): Checker<Props & JSX.IntrinsicClassAttributes<Instance>>;
  <Tag extends string>(tag: Tag): Checker<JSX.IntrinsicElements[Tag]>;
  <Tag extends (props: never) => void>(union: Tag): UnionChecker<Tag>;
  <Tag>(union: [Tag] extends [Component<never>] ? Tag : never): Checker<CommonProps<Tag>>;
  <Props>(union: string | Component<Props>): Checker<Props>;
  (invalid: unknown): Checker<JSX.IntrinsicElements[string]>;
}

/** As a constraint, this would make the attributes of a refused tag errors too. */
type Allowed<Tag> = Tag extends TagName ? Tag : TagName;

type TagChecker<Tag, Declared> = <Written extends Declared, Pending>(
  attributes: Capture<Written, Declared, Pending>,
) => Element<Tag, Written>;

/**
 * A tag that takes anything expects a tuple too. For an array, TypeScript would compare the children
 * with each other, and for that infer what their components return, and so on down.
 */
type Attributes<Declared> =
  Identical<Declared, JSX.IntrinsicElements[string]> extends true
    ? Declared | { children: [] }
    : Declared;

declare const checked: unique symbol;
interface Checked<Props> {
  [checked]: Props;
}

// With `object`, props that are all optional accept a lone hyphenated attribute.
type Checker<Props> = new (props: Props & JSX.IntrinsicAttributes & object) => Checked<Props & {}>;

type Component<Props> = ((props: Props) => void) | (new (props: Props) => unknown);

/** What every member of a union takes. */
type CommonProps<Tag> = (
  Tag extends Component<infer Props>
    ? (props: Props) => void
    : never
) extends (props: infer Common) => void
  ? Common
  : never;

/** A union of functions is called itself, unless that would refuse a lone hyphenated attribute. */
type UnionChecker<Tag> = [Tag] extends [(props: infer Props) => void]
  ? object extends Props
    ? Checker<Props>
    : Tag
  : Tag;

type Exact<Signature> = [Signature] extends [new (props: infer Props) => Checked<infer Result>]
  ? Identical<Signature, new (props: Props) => Checked<Result>> extends true
    ? new <Written extends Props, Pending>(
        props: Capture<Written, Props, Pending>,
      ) => Checked<Written>
    : Signature
  : Signature;

/**
 * Infers `Written` from an argument, yet checks it against `Declared`, excess properties included.
 * The branch that is never taken does the inferring, and makes several children a tuple. Nothing
 * infers `Pending`, so both branches give the argument its context until the call is resolved.
 */
type Capture<Written, Declared, Pending> = [Pending] extends [unknown]
  ? Declared
  : Written | { children: [] };

type NotPlain<Tag, Infers> = Tag extends { (props: infer A): void; (props: infer B): void }
  ? Identical<A, B> extends false
    ? Tag
    : [Infers] extends [never]
      ? never
      : GenericIntersection<Tag, A>
  : [Infers] extends [never]
    ? never
    : OverloadedClass<Tag> | ClassIntersection<Tag>;

/**
 * React's classes all have two constructors, and are plain unless generic. Then the prototype has
 * `any` for each type parameter, where an inferred instance has the constraint.
 */
type OverloadedClass<Tag> = Tag extends {
  new (...first: infer A): unknown;
  new (...last: infer B): infer Instance;
  prototype: infer Prototype;
}
  ? true extends
      | Identical<A, B>
      | ("props" extends keyof Instance & keyof Prototype
          ? Identical<Instance["props"], Prototype["props"]>
          : false)
    ? never
    : Tag
  : never;

/** No plain function can stand in for a generic one, though only strict function types show it. */
type GenericIntersection<Tag, Props> =
  true extends IsIntersection<Tag>
    ? [
        ((props: Props, ...rest: unknown[]) => never) & Members<Tag>,
        StrictFunctions,
        IsPlain<Without<Tag, keyof Tag>>,
      ] extends [Tag, true, true]
      ? never
      : Tag
    : never;

type ClassIntersection<Tag> = Tag extends new (
  props: never,
) => unknown
  ? true extends IsIntersection<Tag>
    ? Tag
    : never
  : never;

type Members<Tag> = Pick<Tag, keyof Tag>;
type StrictFunctions = ((one: 1) => void) extends (any: number) => void ? false : true;

/** Only a type without members can be told from a generic function in this way. */
type IsPlain<Part> = [keyof Part, Part] extends [never, (props: infer Props) => infer Result]
  ? Identical<Part, (props: Props) => Result>
  : true;

/** Inference takes a part away from an intersection, if that part has just these members. */
type Without<Tag, Keys extends keyof Tag> = Tag extends Pick<Tag, Keys> & infer Rest ? Rest : Tag;

type IsIntersection<Tag, Key extends keyof Tag = keyof Tag> = Key extends unknown
  ? Key extends keyof Without<Tag, keyof Tag> & keyof Without<Tag, Key>
    ? false
    : true
  : never;

/** One more overload, since a constructor does not take `ref`. It infers nothing. */
type WithRef<Tag> = Tag extends { new (props: never): unknown; prototype: infer Instance }
  ? new (
      props: (Instance extends { props: infer Props } ? Props : JSX.IntrinsicElements[string]) &
        Required<JSX.IntrinsicClassAttributes<Instance>>,
    ) => unknown
  : unknown;

/** One more overload, since a call refuses a lone `key` where all props are optional. */
type LastResort<Tag, Props = AllOptional<Element<Tag>>> = [Props] extends [never]
  ? unknown
  : Tag extends (props: never) => void
    ? (props: Props & JSX.IntrinsicAttributes & object) => void
    : new (
        props: Props & JSX.IntrinsicAttributes & object,
      ) => unknown;

type NoProp = typeof jsx | keyof ElementBase;

type AllOptional<Shape> = Shape extends unknown
  ? string extends keyof Shape
    ? never
    : object extends Omit<Shape, NoProp>
      ? { [Key in keyof Shape as Exclude<Key, NoProp>]: Shape[Key] }
      : never
  : never;

type Identical<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
