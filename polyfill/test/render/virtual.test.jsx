// What React and Preact have in common, rendered on the server. Updates are tested in a browser.
import { isElement } from "native-jsx";
import { toPreact } from "native-jsx/preact";
import { toReact } from "native-jsx/react";
import * as preact from "preact/compat";
import { renderToString as renderPreact } from "preact-render-to-string";
import * as react from "react";
import { renderToStaticMarkup as renderReact } from "react-dom/server";
import { describe, expect, test } from "vitest";

describe.each([
  ["React", react, toReact, renderReact],
  ["Preact", preact, toPreact, renderPreact],
])("%s", (_, library, convert, renderNode) => {
  const render = (tree) => renderNode(convert(tree));
  const Bold = ({ children }) => <b>{children}</b>;

  test("renders nothing for empty values, shows 0 and flattens iterables", () => {
    function* Letters() {
      yield <i key="a">a</i>;
    }
    const items = [null, undefined, true, false, 0, new Set([<Letters key="b" />]), <>b</>];
    expect(render(<p>{items}</p>)).toBe("<p>0<i>a</i>b</p>");
  });

  test("an iterator may be rendered twice", () => {
    const Twice = ({ children }) => <p>{[children, children]}</p>;
    expect(render(<Twice>{["a"].values()}</Twice>)).toBe("<p>aa</p>");
  });

  test("leaves its input as it was, and passes neither tag nor key", () => {
    let props;
    const Spy = (given) => {
      props = given;
      return null;
    };
    const children = ["a", "b"];
    const element = <Spy key="k" __proto__={{ admin: true }} children={children} />;
    const before = Object.getOwnPropertyDescriptors(element);
    render(element);
    expect(Object.getOwnPropertyDescriptors(element)).toEqual(before);
    expect(Object.isFrozen(children)).toBe(false);
    expect([isElement(props), Object.keys(props).includes("key")]).toEqual([false, false]);
    expect(props.admin).toBeUndefined();
    expect(convert(element).key).toBe("k");
  });

  test("hooks, context and consumers", () => {
    const Theme = library.createContext("none");
    const Hooked = () => <i>{[library.useContext(Theme), library.useState(1)[0]]}</i>;
    const tree = (
      <Theme.Provider value="dark">
        <Hooked />
        <Theme.Consumer>{(theme) => <Bold>{theme}</Bold>}</Theme.Consumer>
      </Theme.Provider>
    );
    expect(render(tree)).toBe("<i>dark1</i><b>dark</b>");
  });

  test("classes, with static members, private fields, and render as a field", () => {
    class Method extends library.Component {
      static contextType = library.createContext("context");
      #mark = "!";
      render() {
        return <b>{this.context + this.#mark}</b>;
      }
    }
    class Field extends library.Component {
      render = () => <Method />;
    }
    expect(render(<Method />)).toBe("<b>context!</b>");
    // Preact itself takes only a class with a render method for one.
    if (library === react) expect(render(<Field />)).toBe("<b>context!</b>");
  });

  test("memo and forwardRef, one inside the other", () => {
    const Fancy = library.memo(library.forwardRef((props, _ref) => <Bold {...props} />));
    const Plain = library.memo(Bold);
    expect(render(<Fancy children={<Plain>x</Plain>} />)).toBe("<b><b>x</b></b>");
  });

  test("a component written for the library gets the library's elements", () => {
    const { createElement, cloneElement, Children } = library;
    const Foreign = ({ icon, extras, children }) =>
      createElement(
        "p",
        null,
        icon,
        extras,
        Children.map(children, (child) => cloneElement(child, { children: "cloned" })),
      );
    const tree = (
      <Foreign icon={<Bold>icon</Bold>} extras={[<i key="a" />]}>
        <Bold />
        <u />
      </Foreign>
    );
    expect(render(tree)).toBe("<p><b>icon</b><i></i><b>cloned</b><u>cloned</u></p>");
  });

  test("a render prop or a component for it is converted by hand", () => {
    const Foreign = ({ row, as }) =>
      library.createElement("p", null, row("a", "b"), library.createElement(as, null, "c"));
    const row = convert((first, second) => <i>{first + second}</i>);
    expect(render(<Foreign row={row} as={convert(Bold)} />)).toBe("<p><i>ab</i><b>c</b></p>");
  });

  test("a child's type is the converted component, with its name and static members", () => {
    const Tab = Object.assign(
      function Tab() {
        return <b />;
      },
      { isTab: true },
    );
    let types;
    const Tabs = ({ children }) => {
      types = children.map((child) => child.type);
      return null;
    };
    render(<Tabs>{[<Tab />, library.createElement(Tab)]}</Tabs>);
    expect(types[0]).toBe(convert(Tab));
    expect(convert(types[0])).toBe(types[0]);
    expect([types[0].name, types[0].isTab]).toEqual(["Tab", true]);
    expect(types[1]).toBe(Tab);
  });

  test("a component that renders nothing keeps its identity, for its parent to recognise", () => {
    function Route() {
      throw new Error("A route is never rendered.");
    }
    function Column(_props) {
      return null;
    }
    const Option = (_props) => null;
    for (const Marker of [Route, Column, Option]) expect(convert(<Marker />).type).toBe(Marker);
  });

  test("but not one that may render something, or whose source is hidden", () => {
    const make = () => <b />;
    function Sometimes({ isHidden }) {
      if (isHidden) return null;
      return make();
    }
    const Fallback = ({ format = () => null }) => format() ?? make();
    for (const Tag of [Sometimes, Fallback, make.bind(null), new Proxy(make, {})]) {
      expect(render(<Tag />)).toBe("<b></b>");
    }
  });

  test("data passes through untouched", () => {
    const cyclic = [];
    cyclic.push(cyclic);
    const given = { rows: [{ a: 1 }], cyclic, options: { label: <b /> }, children: new Map() };
    const { props } = convert(<Bold {...given} />);
    for (const name of Object.keys(given)) expect(props[name]).toBe(given[name]);
    expect(convert(<Bold>{given.options}</Bold>).props.children).toBe(given.options);
  });

  test("a prop keeps its identity until its items change", () => {
    const icon = Object.freeze(<i />);
    const items = [<i key="a" />];
    const propsNow = () => convert(<Bold icon={icon} items={items} children={items} />).props;
    const first = propsNow();
    for (const name of Object.keys(first)) expect(propsNow()[name]).toBe(first[name]);
    items.push(<i key="b" />);
    expect(propsNow().items).toHaveLength(2);
  });

  test("errors show the path of tags", () => {
    const Missing = undefined;
    const Page = () => <main>{[<Missing />]}</main>;
    expect(() => render(<Page />)).toThrow(/tag is undefined.*\n.*<Page> > <main> > <undefined>/);
    expect(() => render(<p>{{ a: 1 }}</p>)).toThrow(
      "an object with keys {a} as a child.\n    in <p>",
    );
    expect(() => render(<Bold>{{ a: 1 }}</Bold>)).toThrow("in <Bold> > <b>");
  });

  test("a component may read, at any depth, what could not be rendered", () => {
    const Missing = undefined;
    const Read = ({ children: [bold, missing] }) =>
      `${bold.props.children[1].name} ${missing.key} ${missing.props.title}`;
    const tree = (
      <Read>
        <b>Hello {{ name: "Ada" }}</b>
        <Missing key="k" title="kept" />
      </Read>
    );
    expect(render(tree)).toBe("Ada k kept");
  });

  test("a cycle and too deep a tree get an error of their own", () => {
    const box = <Bold />;
    box.children = [box, box];
    expect(() => convert(box)).toThrow("a cycle");
    const nest = (depth) =>
      Array(depth)
        .fill()
        .reduce((inner) => <b>{inner}.</b>, "x");
    expect(convert(nest(1000)).type).toBe("b");
    expect(() => convert(nest(100_000))).toThrow("more than 1,000 levels");
  });
});
