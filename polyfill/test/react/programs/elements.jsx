// Code that inspects and copies elements, with React's own functions.
import {
  Children,
  cloneElement,
  createContext,
  createElement,
  Fragment,
  isValidElement,
  memo,
} from "react";
import { jsxs } from "react/jsx-runtime";
import { renderToStaticMarkup } from "react-dom/server";

const show = (tree) => console.log(renderToStaticMarkup(tree));
const Item = memo(({ type, children }) => <li data-type={type}>{children}</li>);
const describe = (element) =>
  console.log(
    isValidElement(element),
    element.type === Item || element.type === Fragment || element.type,
    `${element.key}`,
    Object.keys(element.props),
    renderToStaticMarkup(cloneElement(element, { key: "copy" })),
  );

// Just made.
const fresh = [
  <a href="/" />,
  <Item key="k">a</Item>,
  <>b</>,
  <hr key={7} />,
  <button type="button" />,
];
for (const element of fresh) describe(element);

// Given to a component, even with attributes that have the names of React's fields.
const awkward = [
  <input key="a" type="text" />,
  <Item key="b" {...{ type: "spread" }} />,
  <p key="c" props="own" />,
  <p key={null} />,
  <p key={{ toString: () => "object" }} />,
];
function Inspect({ one, many, children }) {
  for (const element of [one, ...many, ...Children.toArray(children)]) describe(element);
  return null;
}
show(
  <Inspect one={awkward[0]} many={awkward}>
    {[[awkward]]}
    <i key={undefined} ref={undefined} />
  </Inspect>,
);

// React's functions take them as they are, too.
for (const element of awkward) {
  console.log(isValidElement(element), Children.only(element).key);
  show(cloneElement(element, { title: "cloned" }));
}
console.log(Children.map([<a key="a" />, <b />], () => awkward[0]).map(({ key }) => key));

// Straight to React, or through a component that React's transform compiled.
for (const element of awkward) show(element);
show(Children.map(awkward, (child) => cloneElement(child, { title: "mapped" })));
show(createElement("p", null, <input type="text" />, <br />));
show(jsxs("p", { children: [<input type="text" />, <br />] }));
show(<ul>{new Set([<Item key="a" type="set" />])}</ul>);

// Data keeps its identity.
const Theme = createContext();
const values = [["a", "b"], { icon: <i /> }, new Map([["a", <i />]]), () => <i />];
const Same = (props) => `${values.includes(props.value)} ${props.value === props.children}`;
for (const value of values) {
  show(
    <Theme.Provider value={value}>
      <Theme.Consumer>{(given) => <Same value={given}>{given}</Same>}</Theme.Consumer>
    </Theme.Provider>,
  );
}
