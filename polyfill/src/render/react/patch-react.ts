/**
 * All that the switch changes in React. An element whose attribute hides one of React's fields, as
 * `type` does, shows itself as a lazy node. Four functions learn to take its real element instead.
 *
 * A module that has read one of them keeps the old one. So beside the runtime, whatever sees React
 * load does this at once: the Node loader, and the bundlers' plugins.
 */

type Call = (...args: unknown[]) => unknown;

interface Exports {
  isValidElement: Call;
  cloneElement: Call;
  Children: { only: Call; map: Call };
}

/** Whether `path` is the file that "react" stands for, in a client or for Server Components. */
export function isReactEntry(path: string): boolean {
  return /[\\/]node_modules[\\/]react[\\/](?:index|react\.react-server)\.js$/.test(path);
}

/** Uses nothing from outside itself, since the plugins append its source to React's. */
export function patchReact(react: object): void {
  const { isValidElement, cloneElement, Children } = react as Exports;
  const patched = Symbol.for("native-jsx.patched");
  if (!Children || patched in Children) return;
  const { only, map } = Children;
  const lazy = Symbol.for("react.lazy");
  const tag = Symbol.for("jsx");

  function real(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    const element = value as Record<string, unknown>;
    return element.$$typeof === lazy && tag in element ? element._payload : value;
  }

  // Unlike an assignment, this does not throw where the exports are read-only.
  Reflect.set(react, "isValidElement", (value: unknown) => isValidElement(real(value)));
  Reflect.set(react, "cloneElement", (element: unknown, ...rest: unknown[]) =>
    cloneElement(real(element), ...rest),
  );
  Children.only = (child) => only(real(child));
  // React gives a key only to a result that it knows for an element.
  Children.map = (children, change, self) =>
    map(children, (child: unknown, index: number) =>
      real((change as Call).call(self, child, index)),
    );
  Object.defineProperty(Children, patched, { value: true });
}
