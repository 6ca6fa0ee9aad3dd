import { mathmlTagNames } from "mathml-tag-names";
import { svgTagNames } from "svg-tag-names";
import { isElement, type Element as JSXElement, jsx } from "../../element.ts";
import { textOfValue } from "../markup/form-controls.ts";
import { contentError, NAMESPACES, roots, type Tag, tagIn } from "../markup/tags.ts";
import { isDirective } from "../tree/directives.ts";
import { describe, renderError } from "../tree/trail.ts";
import { childrenOf, isList, isRaw, ownValue, type Pending, trusted } from "../tree/values.ts";
import { type Exits, Frame, Render, Walker } from "../tree/walker.ts";
import { applyProps, applyState } from "./props.ts";

interface Scope {
  readonly tag: Tag;
  readonly node: Element | DocumentFragment;
  /** Where children go: the node, or a template's content. */
  readonly container: Element | DocumentFragment;
}

/** An outermost `<circle>` is meant for an `<svg>` that exists already. */
function rootFor(name: string): Tag {
  const root = svgTagNames.includes(name) ? "svg" : mathmlTagNames.includes(name) ? "math" : "html";
  if (root === "html" || name.includes("-")) return roots.html;
  return document.createElement(name) instanceof HTMLUnknownElement ? roots[root] : roots.html;
}

/** By its methods, since the nodes of another frame are not instances of this frame's `Node`. */
function isNode(value: unknown): value is Node {
  return typeof (value as Partial<Node> | undefined)?.cloneNode === "function";
}

/** A form's controls hide its members of the same name, `appendChild` and `ownerDocument` too. */
function append(parent: Node, child: Node): void {
  Node.prototype.appendChild.call(parent, child);
}

function documentOf(node: Node): Document {
  return Reflect.get(Node.prototype, "ownerDocument", node) as Document;
}

function lastChildOf(node: Node): Node | null {
  return Reflect.get(Node.prototype, "lastChild", node) as Node | null;
}

/** Parses trusted markup as it would be read inside `parent`. */
function parse(html: string, { name, content, children }: Tag): Node {
  const template = document.createElement("template");
  const isForeign = content === "svg" || content === "math";
  if (children && !isForeign) template.innerHTML = html;
  else {
    const inert = template.content.ownerDocument;
    const context = isForeign
      ? inert.createElementNS(NAMESPACES[content], content)
      : inert.createElement(name);
    context.innerHTML = html;
    while (context.firstChild) template.content.append(context.firstChild);
  }
  return template.content;
}

/** Whether only components stand between the root and `frame`, so that it is the whole result. */
function isWholeTree(frame: Frame<Scope>): boolean {
  for (let step = frame; step.parent; step = step.parent) {
    const { value, items } = step;
    const isComponent = isElement(value) && typeof value[jsx] === "function" && !items;
    if (!isComponent && !isDirective(value)) return false;
  }
  return true;
}

export class Builder extends Walker<Scope> {
  readonly #fragment: DocumentFragment;
  readonly #refs: (() => void)[] = [];
  /** The node that the tree stands for, unless it is a list, which may also hold just one. */
  #single: Node | undefined;

  constructor(tree: unknown) {
    const fragment = document.createDocumentFragment();
    const scope = { tag: roots.html, node: fragment, container: fragment };
    super(tree, new Frame<Scope>(undefined, undefined, scope), new Render(false));
    this.#fragment = fragment;
  }

  build(): Node {
    this.walk();
    for (const setRef of this.#refs) setRef();
    return this.#single ?? this.#fragment;
  }

  protected shouldPause(): boolean {
    return false;
  }

  protected text(text: string): void {
    if (text !== "") this.#add(document.createTextNode(text));
  }

  protected open(name: string, element: JSXElement): unknown {
    const frame = this.frame;
    const { container, tag: parent } = frame.scope;
    const tag = tagIn(container === this.#fragment ? rootFor(name) : parent, name, element, frame);
    const owner = documentOf(container);
    const is = ownValue(element, "is");
    const node =
      tag.namespace === "html"
        ? owner.createElement(name, typeof is === "string" ? { is } : undefined)
        : owner.createElementNS(NAMESPACES[tag.namespace], name);
    applyProps(node, tag, element, frame);
    frame.scope = {
      tag,
      node,
      container: node instanceof HTMLTemplateElement ? node.content : node,
    };
    const text = node instanceof HTMLTextAreaElement ? textOfValue(element, frame) : undefined;
    return text ?? childrenOf(element);
  }

  protected close(frame: Frame<Scope>): void {
    const element = frame.value as JSXElement;
    const node = frame.scope.node as Element;
    applyState(node, frame.scope.tag, element, frame);
    this.#add(node, frame.parent as Frame<Scope>);
    const ref = ownValue(element, "ref");
    if (typeof ref === "function") this.#refs.push(() => ref(node));
    else if (ref && typeof ref === "object")
      this.#refs.push(() => Reflect.set(ref, "current", node));
    else if (ref)
      throw renderError(frame, `A ref is a function or an object, not ${describe(ref)}.`);
  }

  protected other(child: object): boolean {
    const frame = this.frame;
    if (isNode(child)) this.#add(child);
    else if (isRaw(child)) this.#add(parse(child[trusted], frame.scope.tag));
    // A copy, because moving nodes out of a live NodeList changes it.
    else if (isList(child)) this.enter(child).items = [...child];
    else return false;
    return true;
  }

  protected wait(child: Pending): never {
    this.sources.watch(child);
    throw renderError(this.frame, "toDOM cannot wait for a promise or an async iterable.");
  }

  protected errorBoundary(fallback: (error: unknown) => unknown): Exits {
    const { container } = this.frame.scope;
    const before = lastChildOf(container);
    const refs = this.#refs.length;
    return {
      onError: (error) => {
        for (
          let node = lastChildOf(container);
          node && node !== before;
          node = lastChildOf(container)
        ) {
          Node.prototype.removeChild.call(container, node);
        }
        this.#refs.length = refs;
        this.#single = undefined;
        return fallback(error);
      },
    };
  }

  protected suspense(): undefined {}

  #add(node: Node, frame = this.frame): void {
    const { tag, container } = frame.scope;
    if (tag.content === "void") throw contentError(tag, frame);
    const isFirst = container === this.#fragment && !container.firstChild;
    if (isFirst && isWholeTree(frame)) this.#single = node;
    else append(container, node);
  }
}
