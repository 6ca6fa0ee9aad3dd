/**
 * React Compiler builds each element anew, so there is no source text to desugar. Here an element
 * is printed with a name in place of each expression, and the desugarer gets that outline.
 */
import { desugar } from "../../compile/desugar/desugar.ts";
import type { ElementForm } from "../../compile/desugar/element-form.ts";
import { scan } from "../../syntax/scan.ts";
import type { Api, Node, Path } from "./api.ts";

/** In development, Babel 7's preset for React has added these to every element by now. */
const isForDebugging = ({ name, loc }: Node): boolean =>
  !loc && ["__self", "__source"].includes(Object(name).name);

/** Takes the expressions out of an element's attributes and children, and gives them by name. */
function takeExpressions({ types }: Api, element: Node, prefix: string): Record<string, Node> {
  const taken: Record<string, Node> = {};
  let count = 0;
  function take(expression: Node): Node {
    if (expression.type === "JSXEmptyExpression") return expression;
    const name = `${prefix}${count++}`;
    taken[name] = expression;
    return types.identifier(name);
  }
  function outline(value: Node): Node {
    if (value.expression) return { ...value, expression: take(value.expression as Node) };
    // Only a string that was written has a text in JSX's own notation.
    const isText = value.type === "JSXText" || (value.extra as { raw?: string } | undefined)?.raw;
    return isText ? value : types.jsxExpressionContainer(take(value));
  }

  const opening = element.openingElement as Node | undefined;
  if (opening) {
    const written = (opening.attributes as Node[]).filter((each) => !isForDebugging(each));
    const attributes = written.map((attribute) => {
      const { argument, value } = attribute as { argument?: Node; value?: Node };
      if (argument) return { ...attribute, argument: take(argument) };
      return { ...attribute, value: value && outline(value) };
    });
    element.openingElement = { ...opening, attributes, typeParameters: null, typeArguments: null };
  }
  element.children = (element.children as Node[]).map(outline);
  return taken;
}

/** Replaces one element. Babel then visits those inside it. */
export function replaceRebuilt(api: Api, path: Path, form: ElementForm, source: string): void {
  // A template would also take a string for a placeholder.
  let prefix = "hole_";
  while (source.includes(prefix)) prefix += "_";
  const expressions = takeExpressions(api, path.node, prefix);
  const parsed = scan(path.toString(), {
    filename: "outline.jsx",
    sourceType: "script",
    typescript: false,
  });
  const build = api.template.expression(desugar(parsed, { ...form, prelude: "" }).code, {
    placeholderPattern: new RegExp(`^${prefix}\\d+$`),
  });
  path.replaceWith(Object.assign(build(expressions), { loc: path.node.loc }));
  if (!path.getFunctionParent()) path.addComment("leading", "#__PURE__");
}
