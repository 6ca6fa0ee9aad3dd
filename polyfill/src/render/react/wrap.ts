export type Component = (this: unknown, ...args: unknown[]) => unknown;
type Convert = (result: unknown) => unknown;
type ClassComponent = new (...args: unknown[]) => object;

function converting(render: Component, convert: Convert): Component {
  return function (...args) {
    return convert(render.apply(this, args));
  };
}

function subclass(Base: ClassComponent, convert: Convert): object {
  class Wrapper extends Base {
    constructor(...args: unknown[]) {
      super(...args);
      // `render` may be a field, or be bound by the constructor.
      const instance = this as unknown as { render: Component };
      if (Object.hasOwn(this, "render")) instance.render = converting(instance.render, convert);
    }

    render(...args: unknown[]): unknown {
      return convert(Base.prototype.render.apply(this, args));
    }
  }
  return Wrapper;
}

/** Not by `isReactComponent`, which Preact sets on plain functions too. */
function isClass({ prototype }: Component): boolean {
  return Boolean(prototype?.render || prototype?.setState);
}

const NULL_ARROW = /^(?:\([^()]*\)|[\w$]+)\s*=>\s*null$/;
const PLAIN_FUNCTION = /^function[\s\w$]*\(/;
const RETURNS_VALUE = /return(?!\s+null\s*[;}])/;
// Such as `{ [native code] }`.
const HIDDEN_BODY = /\{\s*\[[\w ]+\]\s*\}\s*$/;

/**
 * Whether its source shows that it never renders anything. Such a component, like React Router's
 * `Route`, is there for its parent to recognise, which a wrapper would prevent.
 */
function isMarker(component: Component): boolean {
  const source = Function.prototype.toString.call(component);
  if (!PLAIN_FUNCTION.test(source)) return NULL_ARROW.test(source);
  return !RETURNS_VALUE.test(source) && !HIDDEN_BODY.test(source);
}

/** A component like `component`, with its name and static members, whose results are converted. */
export function wrapFunction(component: Component, convert: Convert): object {
  if (!isClass(component) && isMarker(component)) return component;
  const wrapper = isClass(component)
    ? subclass(component as unknown as ClassComponent, convert)
    : Object.setPrototypeOf(converting(component, convert), component);
  return Object.defineProperty(wrapper, "name", { value: component.name });
}
