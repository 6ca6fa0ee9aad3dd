import type { ElementFacts, ElementForm, ElementFrame } from "../compile/desugar/element-form.ts";
import type { LooseLiterals } from "./loose-elements.ts";

/** The global that helpers.ts declares. */
export const helpers = "__nativeJsx";

/**
 * TypeScript's errors for `new` on a function. A component is always called with `new`, the one way
 * to resolve the props of a class and of a function alike.
 */
export const errorsOfNew: ReadonlySet<unknown> = new Set([2350, 2679, 7009]);

const isNeverExcess = (name: string): boolean => name === "key" || name.includes("-");

function exactFrame({ node, stringTag, hasSpreadAttribute }: ElementFacts): ElementFrame {
  const end = `${hasSpreadAttribute ? `, ...${helpers}.untagged` : ""} })`;
  // Type arguments are kept after a string tag too, for TypeScript to refuse them.
  if (stringTag) {
    const isOpen = node.attributes.some((one) => "name" in one && isNeverExcess(one.name));
    return {
      open: `${helpers}.${isOpen ? "openTag" : "tag"}(${stringTag}`,
      beforeTypeArguments: "",
      afterTag: ")({",
      close: end,
    };
  }
  const { name, typeArguments } = node;
  const signature = typeArguments ? "instantiated" : "signature";
  return {
    open: `${helpers}.element(`,
    beforeTag: `${name}, new (${helpers}.exact(${helpers}.${signature}(`,
    beforeTypeArguments: "",
    afterTag: ")))({",
    close: `${end})`,
  };
}

/**
 * Writes an element as calls that check its props and give its exact type. The props are an
 * argument of one call with one signature, which TypeScript resolves once, however deep it stands.
 */
export function typedForm({ untyped, replaceable }: LooseLiterals): ElementForm {
  return {
    prelude: "",
    frame(element) {
      const frame = exactFrame(element);
      const wrap = (call: string): ElementFrame => ({
        ...frame,
        open: `${helpers}.${call}${frame.open}`,
        close: `${frame.close})`,
      });
      // TypeScript checks the operand of `void` later, as it does JSX.
      if (untyped.has(element.node)) return wrap("untyped(void ");
      return replaceable.has(element.node) ? wrap("replaceable(") : frame;
    },
    childrenKeyAtFirstChild: true,
    // What is spread is checked against a declared prop, but is never an excess property.
    aroundAttribute: (name) => (isNeverExcess(name) ? ["...{ ", " }"] : undefined),
  };
}
