// Runs under the switch: what stays native, and where an element differs from React's.
import { createElement, isElement, jsx } from "native-jsx";
import { renderToString } from "native-jsx/html";
import { toReact } from "native-jsx/react";
import * as react from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";

const own = (value) => Object.entries(Object.getOwnPropertyDescriptors(value));

test("the own properties are those of the proposal, before and after React has rendered", () => {
  const mark = Symbol("mark");
  const child = <b />;
  const Tag = () => null;
  const element = (
    <Tag
      z="1"
      type="t"
      key={2}
      {...{ props: 3, ref: null, [mark]: 4 }}
      __proto__={child}
      {...{ z: "5" }}
    >
      {child}text
    </Tag>
  );
  const names = ["z", "type", "key", "props", "ref", "__proto__", "children"];
  const values = ["5", "t", 2, 3, null, child, [child, "text"]];
  const data = { writable: true, enumerable: true, configurable: true };
  const expected = names.map((name, index) => [name, { ...data, value: values[index] }]);
  expect(own(element)).toEqual(expected);
  renderToStaticMarkup(element);
  expect(own(element)).toEqual(expected);
  expect([isElement(element), element[jsx], element[mark]]).toEqual([true, Tag, 4]);
  expect(element.children[0]).toBe(child);
  expect([element, element.children].map(Object.isFrozen)).toEqual([false, false]);
  const visited = [];
  for (const name in element) visited.push(name);
  expect(visited).toEqual(names);
});

test("the tag is evaluated first, and no spread replaces it", () => {
  let Tag = "i";
  const change = () => {
    Tag = "b";
    return <u id="x" />;
  };
  const element = <Tag {...change()} />;
  expect({ ...element }).toEqual({ [jsx]: "i", id: "x" });
  expect(isElement(element.props)).toBe(false);
  expect({ ...(<>{...["a"]}</>) }).toEqual({ [jsx]: "", children: ["a"] });
});

test("one tree feeds React and native-jsx/html", () => {
  const Field = ({ type = "text", name }) => <input type={type} id={name} />;
  const tree = (
    <label className="field">
      <Field name="a" />
      <Field name="b" type="tel" />
    </label>
  );
  const html = '<label class="field"><input type="text" id="a"><input type="tel" id="b"></label>';
  expect(renderToStaticMarkup(tree).replaceAll("/>", ">")).toBe(html);
  expect(renderToString(tree)).toBe(html);
});

test("the prototype answers for every field of React's own element", () => {
  const element = <a key="k" href="/" />;
  const real = (<p>{element}</p>).props.children;
  expect(isElement(real)).toBe(false);
  for (const name of Object.getOwnPropertyNames(real)) expect(element[name], name).toBe(real[name]);
});

test("a copy renders: a plain one as a child, a deep one or a proxy anywhere", () => {
  const link = <a href="/">x</a>;
  const plain = [{ ...link, key: "a", rel: "up" }, createElement("b", { key: "b" })];
  expect(renderToStaticMarkup(<p>{plain}</p>)).toBe('<p><a href="/" rel="up">x</a><b></b></p>');

  const deep = Object.create(Object.getPrototypeOf(link));
  expect(react.isValidElement(deep)).toBe(false);
  for (const copy of [Object.assign(deep, link), new Proxy(link, {})]) {
    expect(renderToStaticMarkup(copy)).toBe('<a href="/">x</a>');
  }
});

test("React sees an element as it was written", () => {
  const input = <input id="a" />;
  Object.assign(input, { id: "b", type: "tel" });
  expect(renderToStaticMarkup(input)).toBe('<input id="a"/>');
  expect(renderToString(input)).toBe('<input id="b" type="tel">');
});

test("an object given to a component is asked for no property", () => {
  const refuse = () => {
    throw new Error("blocked");
  };
  const guarded = new Proxy({}, { get: refuse, has: refuse, ownKeys: refuse });
  expect((<react.Suspense target={guarded} />).props.target === guarded).toBe(true);
});

test("an element with a type attribute is an element to React's functions", () => {
  const input = <input type="tel" />;
  expect([react.isValidElement(input), input.type]).toEqual([true, "tel"]);
  expect(input.props).toEqual({ type: "tel" });
  const [child] = react.Children.toArray(input);
  expect([react.isValidElement(child), child.type]).toEqual([true, "input"]);
  expect(react.Children.only(input).type).toBe("input");
  const copy = react.cloneElement(input, { id: "a" });
  expect(renderToStaticMarkup(copy)).toBe('<input type="tel" id="a"/>');
  expect(react.isValidElement(react.lazy(() => {}))).toBe(false);
});

test("the constructor tells tags apart, and makes an element for a deep copy", () => {
  const [Sun, Moon] = [() => "sun", () => "moon"];
  const elements = () => [<Sun />, <Moon />, <a />, <b />, <></>, <react.Suspense />];
  const constructors = () => elements().map((element) => element.constructor);
  expect(new Set([...constructors(), ...constructors(), Object]).size).toBe(7);
  const link = <a href="/" />;
  const copy = Object.assign(new link.constructor(), Object.fromEntries(Object.entries(link)));
  expect(renderToStaticMarkup(copy)).toBe('<a href="/"></a>');
  expect(Object.entries(<a constructor="own" />)).toEqual([["constructor", "own"]]);
});

test("toReact may stay where it is, and still covers components that return plain elements", () => {
  const Plain = () => createElement("b");
  const Row = ({ render }) => react.cloneElement(render(), { id: "a" });
  const App = () => [<Plain key="a" />, <Row key="b" render={() => <i />} />];
  expect(renderToStaticMarkup(toReact(<App />))).toBe('<b></b><i id="a"></i>');
});
