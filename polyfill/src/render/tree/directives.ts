import { jsx } from "../../element.ts";

/** Every copy of this package shares this symbol, so each obeys the directives of the others. */
export const directive: unique symbol = Symbol.for("native-jsx.directive");

export interface SuspenseProps {
  /** What a stream shows until the children are ready. */
  fallback?: unknown;
  children?: unknown;
}

/** Any child. Spelled out so that the parameter of a function beside it needs no annotation. */
type Child = NonNullable<unknown> | null | undefined;

export interface ErrorBoundaryProps {
  /** What replaces the children if they fail, or a function that makes it from the error. */
  fallback?: ((error: unknown) => unknown) | Child;
  /** Hears of the error. The default is `console.error`. */
  onError?: ((error: unknown) => void) | undefined;
  children?: unknown;
}

/** What a built-in component returns: an instruction on how to walk its children. */
export type Directive =
  | { [directive]: "Context"; props: { value: unknown; children?: unknown }; context: unknown }
  | { [directive]: "ErrorBoundary"; props: ErrorBoundaryProps }
  | { [directive]: "Suspense"; props: SuspenseProps };

export function isDirective(value: unknown): value is Directive {
  return typeof value === "object" && value !== null && directive in value;
}

/** Renders its children whole, or else its fallback. */
export function ErrorBoundary(props: ErrorBoundaryProps): Directive {
  return { [directive]: "ErrorBoundary", props };
}

/** In a stream, lets the page go on while its children wait, and puts them in place afterwards. */
export function Suspense(props: SuspenseProps): Directive {
  return { [directive]: "Suspense", props };
}

/** An element, so that the callbacks run as a component does: in context, and free to fail. */
export function fallbackFor(props: ErrorBoundaryProps, error: unknown): unknown {
  const { fallback, onError } = props;
  function Fallback(): unknown {
    // Nothing waits for an async `onError`, so no boundary can take its failure.
    Promise.resolve((onError ?? console.error)(error)).catch(console.error);
    return typeof fallback === "function" ? fallback(error) : fallback;
  }
  return { [jsx]: Fallback };
}
