import { createElement, isElement, jsx } from "native-jsx";
import { raw, renderToString, renderToStringAsync } from "native-jsx/html";
import { Component, createElement as createReactElement } from "react";
import { describe, expect, test } from "vitest";

const render = (name, tree, html) => test(name, () => expect(renderToString(tree)).toBe(html));
const refuse = (name, tree, message) =>
  test(name, () => expect(() => renderToString(tree)).toThrow(message));

describe("children", () => {
  render("nothing", <p>{[null, undefined, true, false, ""]}</p>, "<p></p>");
  render("numbers", <p>{[0, " ", -1.5, " ", 10n]}</p>, "<p>0 -1.5 10</p>");
  render("any child as the root", ["a", <br />, [<>b</>]], "a<br>b");
  render("iterables", <p>{[new Set(["a", ["b"]]), ["c"].values()]}</p>, "<p>abc</p>");
  render("raw markup", [raw("<!doctype html>"), <html />], "<!doctype html><html></html>");

  test("the same element may stand in many places", () => {
    const rule = <hr />;
    expect(renderToString(Array(10_000).fill(rule))).toBe("<hr>".repeat(10_000));
  });

  test("an error closes the generators it interrupts", () => {
    let isClosed = false;
    function* Rows() {
      try {
        yield <p>{{}}</p>;
      } finally {
        isClosed = true;
      }
    }
    expect(() => renderToString(<Rows />)).toThrow("in <Rows> > <p>");
    expect(isClosed).toBe(true);
  });
});

describe("components", () => {
  test("get a fresh object without the tag", () => {
    const seen = [];
    const Spy = (props) => {
      seen.push({ ...props });
      props.a = "changed";
    };
    const element = Object.freeze(
      <Spy a="1" key="k">
        x
      </Spy>,
    );
    renderToString([element, element]);
    expect(seen).toEqual(Array(2).fill({ a: "1", key: "k", children: "x" }));
    expect(isElement(seen[0])).toBe(false);
  });

  test("get __proto__ as an own property", () => {
    const Show = (props) => [Object.keys(props), props.admin];
    expect(renderToString(<Show __proto__={{ admin: "yes" }} />)).toBe("__proto__");
  });

  test("throw their own errors unchanged", () => {
    const error = new RangeError("mine");
    const Fail = () => {
      throw error;
    };
    expect(() => renderToString(<Fail />)).toThrow(error);
  });

  test("may render another tree while they run", () => {
    const Source = ({ children }) => <code>{renderToString(children)}</code>;
    expect(renderToString(<Source children={<br />} />)).toBe("<code>&lt;br&gt;</code>");
  });
});

describe("elements", () => {
  render("void", <img alt="" children={[null, ""]} />, '<img alt="">');
  refuse("text in a void element", <br children="x" />, "<br> is a void element");
  refuse("an element in a void element", <br children={<b />} />, "<br> is a void element");
  refuse("an element in a title", <title children={<b />} />, "<title> holds only text");
  refuse("an element in a script", <script children={<b />} />, "<script> holds only text");
  render("custom", <my-tag someName="1" />, '<my-tag someName="1"></my-tag>');
  render("a newline in pre", <pre>{["", "\na"]}</pre>, "<pre>\n\na</pre>");
  render("a newline in textarea", <textarea value={"\n<"} />, "<textarea>\n\n&lt;</textarea>");
  render("no newline in pre", <pre>{[<b />, "\n"]}</pre>, "<pre><b></b>\n</pre>");
  render("a newline after an empty pre", [<pre />, "\n"], "<pre></pre>\n");
  render(
    "SVG",
    <svg viewBox="0 0 1 1" strokeWidth={2} className="a">
      <image xlinkHref="a.png" />
      <linearGradient xlink:href="#b" />
      <foreignObject>
        <br />
      </foreignObject>
    </svg>,
    '<svg viewBox="0 0 1 1" stroke-width="2" class="a"><image xlink:href="a.png"></image>' +
      '<linearGradient xlink:href="#b"></linearGradient><foreignObject><br></foreignObject></svg>',
  );
  render(
    "MathML",
    <math displaystyle>
      <mo stretchy={false}>{"<"}</mo>
      <annotation-xml encoding="text/html">
        <br />
      </annotation-xml>
    </math>,
    '<math displaystyle="true"><mo stretchy="false">&lt;</mo>' +
      '<annotation-xml encoding="text/html"><br></annotation-xml></math>',
  );
});

describe("the value of a form control", () => {
  render("textarea", <textarea defaultValue={0} children="x" />, "<textarea>0</textarea>");
  render("textarea without one", <textarea value={null} children="x" />, "<textarea>x</textarea>");
  const Option = (props) => <option {...props} />;
  render(
    "select",
    <select defaultValue={2} name="n">
      <option value={1} selected />
      <optgroup>{[<Option value="2" />]}</optgroup>
    </select>,
    '<select name="n"><option value="1"></option>' +
      '<optgroup><option value="2" selected></option></optgroup></select>',
  );
  render(
    "select with several, by their text",
    <select value={["No. 1", ""]} multiple>
      <option>{[" No.  ", 1]}</option>
      <option>No. 2</option>
      <option value="">No. 3</option>
    </select>,
    "<select multiple><option selected> No.  1</option><option>No. 2</option>" +
      '<option value="" selected>No. 3</option></select>',
  );
  const Label = ({ children }) => children;
  test.each([
    ["a component", <Label>a &amp; b</Label>],
    ["a fragment", <>a &amp; b</>],
    ["nested lists", [new Set(["a ", ["&"]]), null, " b"]],
    ["elements", [<b title=">">a</b>, <script>1</script>, "\r\n& b "]],
    ["raw()", raw("a &#x26; <!-- c -->b")],
    ["a promise", ["a ", Promise.resolve(<Label>&amp; b</Label>)]],
  ])("an option labelled by %s", async (_, label) => {
    const selected = async (value) => {
      const options = [<option value="" />, <option selected>{label}</option>];
      const html = await renderToStringAsync(<select value={value}>{options}</select>);
      return html.match(/<option.*?>/g).map((tag) => tag.includes("selected"));
    };
    expect([await selected("a & b"), await selected("")]).toEqual([
      [false, true],
      [true, false],
    ]);
  });
  test.each([
    [new Set([1, "b"]), [1, "b"]],
    [new Map([["a"], ["b"]]).keys(), ["a", "b"]],
    [new Date(0), [new Date(0)]],
    [
      [false, null, raw("a")],
      [false, "a"],
    ],
  ])("select with the value %o", (value, chosen) => {
    const options = ["null", ...chosen].map((each) => <option value={each} />);
    const html = renderToString(<select multiple value={value} children={options} />);
    expect(html.match(/<option.*?>/g).map((tag) => tag.includes("selected"))).toEqual([
      false,
      ...chosen.map(() => true),
    ]);
  });
  render(
    "select without one",
    <select children={<option selected />} />,
    "<select><option selected></option></select>",
  );
});

describe("attributes", () => {
  test.each([
    [{ disabled: true, checked: false, required: 0, hidden: null }, " disabled"],
    [{ hidden: "until-found", download: "" }, ' hidden="until-found" download=""'],
    [{ "aria-hidden": false, "data-on": true }, ' aria-hidden="false" data-on="true"'],
    [{ draggable: false, spellCheck: true }, ' draggable="false" spellcheck="true"'],
    [{ translate: false, autoComplete: false }, ' translate="no" autocomplete="off"'],
    [{ title: false, popover: true, tabIndex: 0 }, ' popover tabindex="0"'],
    [{ className: "a", htmlFor: "b" }, ' class="a" for="b"'],
    [{ className: "a", class: "b", for: "c" }, ' class="b" for="c"'],
    [{ defaultValue: "a", defaultChecked: true }, ' value="a" checked'],
    [{ class: ["a", false, ["b"], null], coords: [0, 1] }, ' class="a b" coords="0, 1"'],
    [{ href: new URL("https://example.com/?a&b") }, ' href="https://example.com/?a&amp;b"'],
    [{ dateTime: new Date(0) }, ' datetime="1970-01-01T00:00:00.000Z"'],
    [{ key: "k", ref: () => {}, onClick: () => {} }, ""],
    [
      { database: "a", constructor: "b", "@click": "c" },
      ' database="a" constructor="b" @click="c"',
    ],
    [{ class: [["a", [false, new Set(["b", "c"])]], []] }, ' class="a b c"'],
    [{ style: [{ cssFloat: "left" }, false, "top:0"] }, ' style="float:left;top:0"'],
    [
      { style: { gridArea: 1, fontSizeAdjust: 0.5, WebkitInitialLetter: 2, "math-depth": 1 } },
      ' style="grid-area:1;font-size-adjust:0.5;-webkit-initial-letter:2;math-depth:1"',
    ],
    [{ style: "color: red" }, ' style="color: red"'],
    [
      { style: { fontSize: 12, lineHeight: 1.5, "z-index": 2, top: 0, color: null, left: false } },
      ' style="font-size:12px;line-height:1.5;z-index:2;top:0"',
    ],
    [
      { style: { "--myGap": 4, WebkitLineClamp: 2, msFlex: 1 } },
      ' style="--myGap:4;-webkit-line-clamp:2;-ms-flex:1"',
    ],
  ])("%o", (props, html) => {
    expect(renderToString(createElement("i", props))).toBe(`<i${html}></i>`);
  });

  test.each([
    ["x-tabs", { selected: 2, open: 0, checked: true }, 'selected="2" open="0" checked'],
    ["x-tabs", { hidden: 0, disabled: 0, inert: 1 }, "inert"],
    [
      "x-card",
      { data: "JavaScript: a", action: "javascript:" },
      'data="JavaScript: a" action="javascript:"',
    ],
    ["x-card", { online: "yes", once: true }, 'online="yes" once'],
    ["q", { cite: "JavaScript: a" }, 'cite="JavaScript: a"'],
    ["svg text", { to: "JavaScript: a" }, 'to="JavaScript: a"'],
    ["a", { download: 2024 }, 'download="2024"'],
    ["img", { srcSet: ["a 1x", "b 2x"], sizes: ["a", "b"] }, 'srcset="a 1x, b 2x" sizes="a, b"'],
    ["link", { sizes: ["1x1", "2x2"], media: ["a", "b"] }, 'sizes="1x1 2x2" media="a, b"'],
    [
      "link",
      { imageSrcSet: ["a", "b"], imageSizes: [1, 2] },
      'imagesrcset="a, b" imagesizes="1, 2"',
    ],
    ["input", { value: ["a@b", "c@d"], multiple: true }, 'value="a@b, c@d" multiple'],
    ["input", { value: ["a", "b"], accept: ["a", "b"] }, 'value="a b" accept="a, b"'],
    ["meta", { name: "keywords", content: ["a", "b"] }, 'name="keywords" content="a, b"'],
    ["meta", { name: "author", content: ["a", "b"] }, 'name="author" content="a b"'],
    ["iframe", { allow: ["a", "b"], sandbox: ["a", "b"] }, 'allow="a;b" sandbox="a b"'],
    ["svg feColorMatrix", { values: [1, 0, 0] }, 'values="1 0 0"'],
    [
      "svg text",
      { fontFamily: ["a", "b"], systemLanguage: ["a", "b"] },
      'font-family="a, b" systemLanguage="a, b"',
    ],
    [
      "svg animate",
      { values: [0, 1], keyTimes: [0, 1], begin: ["a", "b"] },
      'values="0;1" keyTimes="0;1" begin="a;b"',
    ],
    [
      "svg animateTransform",
      {
        from: [0, 5],
        values: [
          [0, 0],
          [1, 1],
        ],
      },
      'from="0 5" values="0 0;1 1"',
    ],
    [
      "svg animate",
      {
        keySplines: [
          [0, 0, 1, 1],
          [1, 0, 0, 1],
        ],
      },
      'keySplines="0 0 1 1;1 0 0 1"',
    ],
  ])("%s %o", (names, props, html) => {
    const [tag, Parent = ""] = names.split(" ").reverse();
    expect(renderToString(<Parent>{createElement(tag, props)}</Parent>)).toContain(
      `<${tag} ${html}>`,
    );
  });

  test("what an element inherits is never read", () => {
    const names = ["id", "type", "props", "key", "ref", "children", "value", "class", "xmlns"];
    const get = () => expect.unreachable();
    const prototype = Object.defineProperties(
      { title: "inherited" },
      Object.fromEntries(names.map((name) => [name, { get }])),
    );
    const tags = ["", (props) => Object.keys(props), "script", "textarea", "select", "option"];
    const tree = tags.map((tag) => Object.assign(Object.create(prototype), { [jsx]: tag }));
    const html = "<script></script><textarea></textarea><select></select><option></option>";
    expect([renderToString(tree), renderToString(tree, { xml: true })]).toEqual([html, html]);
  });

  test("more names than the cache holds", () => {
    const names = Array.from({ length: 5000 }, (_, index) => `data-${index}`);
    const html = renderToString(<i {...Object.fromEntries(names.map((name) => [name, 1]))} />);
    expect(html).toBe(`<i${names.map((name) => ` ${name}="1"`).join("")}></i>`);
  });

  refuse("an object", <i id={{ a: 1 }} />, "id cannot be an object with keys {a}");
  refuse("an element", <i title={<b />} />, "title cannot be an element");
  refuse("a function", <i title={function label() {}} />, "title cannot be a function (label)");
  refuse("a promise", <i title={Promise.resolve()} />, "title cannot be an instance of Promise");
  refuse("an object with no text", <i id={new Map()} />, "id cannot be an instance of Map");
  refuse(
    "an invalid date",
    <i id={new Date("soon")} />,
    "id cannot be an invalid date.\n    in <i>",
  );
  refuse("raw() in a list", <i style={[raw("a")]} />, "style cannot be raw() text");
  const cycle = [];
  cycle.push(cycle, cycle);
  refuse("a list that contains itself", <i class={cycle} />, "nested more than 100 levels");
  refuse("an object in a style", <i style={{ top: {} }} />, "The style top cannot be an object");
});

describe("errors show the path of tags", () => {
  const Missing = undefined;
  const Rejects = () => Promise.reject(new Error("nobody waits for this"));
  const Page = ({ children }) => <main>{children}</main>;
  refuse(
    "an undefined tag",
    <Page children={[<Missing />]} />,
    /tag is undefined\. Check .*\n {4}in <Page> > <main> > <undefined>$/,
  );
  refuse(
    "a plain object",
    <Page children={<p>{{ a: 1, b: 2 }}</p>} />,
    "Cannot render an object with keys {a, b} as a child.\n    in <Page> > <main> > <p>",
  );
  refuse("a function", <p>{Page}</p>, "a function (Page) as a child.\n    in <p>");
  refuse("bytes", <p>{Buffer.from("hi")}</p>, "an instance of Buffer as a child.\n    in <p>");
  refuse(
    "an element of React",
    <p>{createReactElement("b")}</p>,
    "an object of React's as a child",
  );
  class Old extends Component {
    render() {}
  }
  refuse("a class", <Old />, "a class component. Use toReact or toPreact.\n    in <Old>");
  refuse("a symbol", Symbol(), "a symbol as a child.\n    in the root");
  refuse(
    "a promise",
    <p>
      <Rejects />
    </p>,
    "cannot wait for a promise. Use renderToStringAsync or renderToStream.\n    in <p> > <Rejects>",
  );
  refuse("an async iterable", (async function* () {})(), "cannot wait for an async iterable");
});
