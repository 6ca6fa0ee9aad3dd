// Updates, warnings and errors, in a document.
import "./dom.js";
import { Component, createRef, memo, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

window.addEventListener("error", (event) => event.preventDefault());
const container = document.createElement("div");
const root = createRoot(container, { onCaughtError() {} });
function show(tree) {
  flushSync(() => root.render(tree));
  console.log(container.innerHTML);
}

// State follows a key, whatever the attributes hide.
let mounts = 0;
const Row = () => <p>{useState(() => ++mounts)[0]}</p>;
const Rows = ({ ids }) =>
  ids.flatMap((id) => [<Row key={id} />, <Row key={`typed ${id}`} type="typed" />]);
show(<Rows ids={[1, 2]} />);
show(<Rows ids={[2, 3, 1]} />);

// In a fragment, a key that is a number is never taken for the index of a text.
const Mixed = ({ ids }) => <>{[...ids.map((id) => <Row key={id} />), "end"]}</>;
show(<Mixed ids={[3, 1, 2]} />);
show(<Mixed ids={[2, 1, 3]} />);

const ref = createRef();
const Field = ({ target }) => <textarea ref={target} key={undefined} />;
const Plain = ({ target }) => <textarea ref={target} />;
for (const Tag of [Field, Plain]) {
  for (const target of [undefined, ref, undefined]) {
    show(<Tag target={target} />);
    console.log(ref.current?.tagName);
  }
}

// An unchanged element skips work.
let renders = 0;
const Counted = memo(({ icon, children }) => (
  <p>
    {++renders}
    {icon}
    {children}
  </p>
));
const kept = { icon: <input type="radio" />, list: [<b key="b" />] };
for (const id of ["a", "b"])
  show(
    <div id={id}>
      <Counted icon={kept.icon}>{kept.list}</Counted>
    </div>,
  );

// Each of these lists lacks keys, and written children need none.
const Lone = () => (
  <ul>
    {[1, 2].map((id) => (
      <li>{id}</li>
    ))}
  </ul>
);
const Returned = () => [1, 2].map((id) => <input type="radio" value={id} />);
const Passed = ({ children }) => (
  <section>
    <hr />
    {children}
  </section>
);
const Giver = () => <Passed>{[<i />, <i />]}</Passed>;
const Written = () => (
  <Passed>
    <b />
    <input type="text" />
  </Passed>
);
for (const Tag of [Written, Lone, Returned, Giver]) show(<Tag />);

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  componentDidCatch(_error, { componentStack }) {
    console.log(componentStack.match(/(?<=at )\w+/g));
  }
  render() {
    return this.state.error?.message ?? this.props.children;
  }
}
function Broken() {
  throw new Error("broken");
}
const Missing = undefined;
const Page = () => (
  <main>
    <Broken type="typed" />
  </main>
);
const Typo = () => <Missing />;
const Data = () => <p>{{ a: 1 }}</p>;
for (const Tag of [Page, Typo, Data])
  show(
    <Boundary key={Tag.name}>
      <Tag />
    </Boundary>,
  );
