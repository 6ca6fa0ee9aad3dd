// biome-ignore-all lint/security/noScriptUrl: such URLs are what is refused
import { describe, expect, test } from "vitest";
import { bundle, bundleExample, useChromium } from "./render/page.js";

const openPage = useChromium();
const script = await bundle("dom.js");

/** Runs the source of `work` in a page, which native JSX allows: it needs nothing in scope. */
async function inPage(work) {
  const page = await openPage(script);
  return page.evaluate(`(${work})(fixture)`);
}

test("the example in the manual counts clicks", async () => {
  const page = await openPage(await bundleExample("dom.md"));
  await page.dblclick("button");
  expect(await page.textContent("button")).toBe("Clicked 2 times");
});

describe("nodes", () => {
  test("the kind of node follows the tree", async () => {
    const kinds = await inPage(({ toDOM }) => {
      const Link = () => <a />;
      const Items = () => [<li />];
      const trees = [<a />, <Link />, <svg />, <circle />, <mi />, <my-tag />, "text", 0];
      const lists = [<>{<a />}</>, [<a />], <Items />, null];
      return [...trees, ...lists]
        .map(toDOM)
        .map((node) => node.parentNode ?? node.constructor.name);
    });
    expect(kinds).toEqual([
      ...["HTMLAnchorElement", "HTMLAnchorElement", "SVGSVGElement", "SVGCircleElement"],
      ...["MathMLElement", "HTMLElement", "Text", "Text"],
      ...Array(4).fill("DocumentFragment"),
    ]);
  });

  test("they equal what the browser parses from renderToString", async () => {
    const { built, parsed } = await inPage(({ toDOM, renderToString, raw }) => {
      const Text = ({ text }) => text;
      const tree = (
        <div className="a" aria-hidden={false} data-x={0} hidden={false} inert key="k">
          {[null, true, 0, new Set(["<b>", <br />]), raw("<i>raw</i>")]}
          <label htmlFor="x" />
          <pre>{"\nx"}</pre>
          <textarea value={"\n</textarea>"} />
          <textarea>{raw("&lt;<b>")}</textarea>
          <textarea value="">replaced</textarea>
          <style>{raw("&lt;<b>")}</style>
          <input defaultValue="v" defaultChecked />
          <select value="b c">{[<option value="a" />, <option>{" b  c"}</option>]}</select>
          <select multiple value={new Set(["a", "b"])}>
            <option>{[<>a</>]}</option>
            <option>{<Text text="b" />}</option>
            <option>{<Text text="c" />}</option>
          </select>
          <x-tabs selected={2} data="JavaScript: a guide" />
          <img srcset={["data:,a 1x", "data:,b 2x"]} sizes={["(width < 9em) 1px", "2px"]} />
          <template>
            <td>cell</td>
          </template>
          <svg viewBox="0 0 1 1" strokeWidth={2}>
            <a xlinkHref="#a" xml:lang="en" xml="no prefix" xmlns="http://www.w3.org/2000/svg" />
            <textarea value="not HTML's" />
            <feColorMatrix type="saturate" values={[1]} />
            {raw("<rect/>")}
            <foreignObject>
              <a>
                <svg />
              </a>
            </foreignObject>
          </svg>
          <math>
            <mtext>
              <b />
            </mtext>
            {raw("<mn>1</mn>")}
          </math>
        </div>
      );
      const shape = (node) =>
        node.data ?? [
          node.namespaceURI,
          node.localName,
          [...node.attributes].map(({ namespaceURI, name, value }) => [namespaceURI, name, value]),
          [...(node.content ?? node).childNodes].map(shape),
        ];
      document.body.innerHTML = renderToString(tree);
      const node = toDOM(tree);
      node.normalize();
      return { built: shape(node), parsed: shape(document.body.firstChild) };
    });
    expect(built).toEqual(parsed);
    expect(JSON.stringify(built)).toContain('["http://www.w3.org/2000/svg","rect",[],[]]');
  });

  test("existing nodes are moved in: live lists, forms, and those of other frames", async () => {
    const html = await inPage(({ toDOM }) => {
      const old = toDOM(<p>{[<b />, <i />, "x"]}</p>);
      const frame = document.body.appendChild(toDOM(<iframe />));
      const form = toDOM(
        <form>{[<input name="appendChild" />, <input name="ownerDocument" />, <u />]}</form>,
      );
      return toDOM(<div>{[old.childNodes, frame.contentDocument.createElement("hr"), form]}</div>)
        .innerHTML;
    });
    expect(html).toBe(
      '<b></b><i></i>x<hr><form><input name="appendChild"><input name="ownerDocument"><u></u></form>',
    );
  });

  test("refs get their nodes once the tree is complete", async () => {
    const seen = await inPage(({ toDOM }) => {
      const object = { current: null };
      let siblings;
      const countSiblings = (node) => {
        siblings = node.parentNode.children.length;
      };
      const node = toDOM(<p ref={object}>{[<b ref={countSiblings} />, <i />]}</p>);
      return [object.current === node, siblings, node.outerHTML];
    });
    expect(seen).toEqual([true, 2, "<p><b></b><i></i></p>"]);
  });

  test("a tree 10,000 deep", async () => {
    const depth = await inPage(({ toDOM }) => {
      let tree = <i />;
      for (let level = 0; level < 10_000; level++) tree = <b>{tree}</b>;
      return toDOM(tree).querySelectorAll("*").length;
    });
    expect(depth).toBe(10_000);
  });
});

describe("context and boundaries", () => {
  test("give the node of their children, and take back all of a failure", async () => {
    const seen = await inPage(({ toDOM, createContext, useContext, ErrorBoundary, Suspense }) => {
      const Name = createContext("nobody");
      const Show = () => <b>{useContext(Name)}</b>;
      const Nested = () => toDOM(<Show />);
      const refs = [];
      const Catch = (props) => <ErrorBoundary fallback={<Show />} onError={() => {}} {...props} />;
      const broken = ["text", <i ref={() => refs.push("dropped")} />, <u>{{}}</u>];
      const trees = [
        <Name value="a" children={<Suspense children={<Nested />} />} />,
        <Catch children={broken} />,
        <Name value="b">
          <form ref={() => refs.push("kept")}>
            <input name="lastChild" />
            <Catch children={<Name value="c">{broken}</Name>} />.
          </form>
        </Name>,
      ];
      return [...trees.map((tree) => toDOM(tree).outerHTML), ...refs];
    });
    expect(seen).toEqual([
      "<b>a</b>",
      "<b>nobody</b>",
      '<form><input name="lastChild"><b>b</b>.</form>',
      "kept",
    ]);
  });

  test("in a browser, useContext works until a component awaits, and then says so", async () => {
    const [html, message] = await inPage(({ renderToStringAsync, createContext, useContext }) => {
      const Name = createContext();
      const Early = async () => [useContext(Name), await "-", <Deep />];
      const Deep = () => useContext(Name);
      const Late = async () => [await "-", useContext(Name)];
      const render = (child) => renderToStringAsync(<Name value="a">{child}</Name>);
      return Promise.all([render(<Early />), render(<Late />).catch(String)]);
    });
    expect(html).toBe("a-a");
    expect(message).toContain("Call it at the start of the component");
  });
});

describe("props", () => {
  test("listeners", async () => {
    const heard = await inPage(({ toDOM }) => {
      const heard = [];
      const hear = (name) => () => heard.push(name);
      const node = toDOM(
        <p
          onClick={hear("click")}
          onClickCapture={hear("capture")}
          onDoubleClick={hear("double")}
          onfocusin={{ handleEvent: hear("object") }}
          onGotPointerCapture={hear("pointer")}
          on:my-Event={hear("exact")}
          onKeyDown={null}
        >
          <b onClick={hear("target")} />
        </p>,
      );
      for (const type of ["click", "dblclick", "focusin", "gotpointercapture", "my-Event"]) {
        node.firstChild.dispatchEvent(new Event(type, { bubbles: true }));
      }
      return [...heard, node.outerHTML];
    });
    expect(heard.join(" ")).toBe("capture target click double object pointer exact <p><b></b></p>");
  });

  test("a number is valid in every CSS property that takes a number or a length", async () => {
    const { tried, invalid } = await inPage(({ toDOM }) => {
      const names = Object.keys(document.body.style).filter((name) => {
        const dashed = name.replace(/[A-Z]|^(?=webkit)/g, "-$&");
        return CSS.supports(dashed, "2") || CSS.supports(dashed, "2px");
      });
      const isLost = (name) => toDOM(<p style={{ [name]: 2 }} />).style.length === 0;
      return { tried: names.length, invalid: names.filter(isLost) };
    });
    expect(invalid).toEqual([]);
    expect(tried).toBeGreaterThan(200);
  });

  test("what an element inherits is never read", async () => {
    const html = await inPage(({ toDOM }) => {
      const prototype = {};
      for (const name of ["type", "ref", "is", "children", "value", "muted"]) {
        Object.defineProperty(prototype, name, { get: () => JSON.parse(name) });
      }
      const tree = [<input />, <script />, <select />, <textarea />, <video />];
      return toDOM(<p>{tree.map((each) => Object.setPrototypeOf(each, prototype))}</p>).innerHTML;
    });
    expect(html).toBe(
      "<input><script></script><select></select><textarea></textarea><video></video>",
    );
  });

  test("state that attributes do not give", async () => {
    const state = await inPage(({ toDOM }) => {
      const options = ["a", "b", "c"].map((value) => <option>{value}</option>);
      const chosen = (select) => [...toDOM(select).selectedOptions].map(({ value }) => value);
      const video = toDOM(<video muted volume={0.5} srcObject={new MediaStream()} />);
      const checkbox = toDOM(<input indeterminate checked type="checkbox" />);
      return {
        one: chosen(<select value="b">{options}</select>),
        many: chosen(<select value={["a", "c"]} multiple children={options} />),
        range: toDOM(<input type="range" value={150.5} max={200} step={0.5} />).value,
        video: [video.muted, video.volume, video.srcObject instanceof MediaStream],
        checkbox: [checkbox.checked, checkbox.indeterminate, checkbox.getAttributeNames()],
        readOnly: toDOM(<input list="l" form="f" />).outerHTML,
        style: toDOM(<p style={{ marginTop: 4, opacity: 0.5, "--x": "a" }} />).style.cssText,
      };
    });
    expect(state).toEqual({
      one: ["b"],
      many: ["a", "c"],
      range: "150.5",
      video: [true, 0.5, true],
      checkbox: [true, true, ["checked", "type"]],
      readOnly: '<input list="l" form="f">',
      style: "margin-top: 4px; opacity: 0.5; --x: a;",
    });
  });

  test("custom elements", async () => {
    const seen = await inPage(({ toDOM }) => {
      class Chart extends HTMLElement {
        points = [];
        isOpen = true;
        get total() {
          return 1;
        }
      }
      class Fancy extends HTMLButtonElement {}
      customElements.define("x-chart", Chart);
      customElements.define("x-fancy", Fancy, { extends: "button" });
      const points = [1, 2];
      const chart = toDOM(
        <x-chart points={points} isOpen={false} total="2" label="a" class={["b"]} />,
      );
      const early = toDOM(<x-later points={points} __proto__="p" style={{ top: 0 }} />);
      const inert = toDOM(<template children={<x-chart />} />).content.firstChild;
      return {
        chart: [chart.points === points, chart.isOpen, chart.outerHTML],
        early: [early.points === points, early.outerHTML],
        upgraded: [toDOM(<button is="x-fancy" />) instanceof Fancy, inert instanceof Chart],
      };
    });
    expect(seen).toEqual({
      chart: [true, false, '<x-chart total="2" label="a" class="b"></x-chart>'],
      early: [true, '<x-later __proto__="p" style="top: 0px;"></x-later>'],
      upgraded: [true, false],
    });
  });

  test("a customized built-in element gets the properties that it adds", async () => {
    const seen = await inPage(({ toDOM }) => {
      class Link extends HTMLAnchorElement {
        tags = [];
        label = "";
      }
      customElements.define("x-link", Link, { extends: "a" });
      const given = { tags: ["a"], label: "b", rel: ["c", "d"], "aria-owns": ["e"], protocol: "f" };
      return ["x-link", "x-later"]
        .map((is) => toDOM(<a is={is} href="https://example.com/" {...given} />))
        .map((link) => [link.tags, link.label, link.protocol, link.getAttributeNames().join()]);
    });
    expect(seen).toEqual([
      [["a"], "b", "https:", "is,href,rel,aria-owns,protocol"],
      [["a"], undefined, "https:", "is,href,label,rel,aria-owns,protocol"],
    ]);
  });

  test("a list in an ARIA attribute of a custom element is no property", async () => {
    const html = await inPage(({ toDOM }) => toDOM(<x-a aria-owns={["a", "b"]} />).outerHTML);
    expect(html).toBe('<x-a aria-owns="a b"></x-a>');
  });

  test("only a function replaces a method of a custom element", async () => {
    const seen = await inPage(({ toDOM }) => {
      class Base extends HTMLElement {
        open() {}
        format() {}
      }
      class Panel extends Base {
        toggle = () => {};
        close() {}
      }
      customElements.define("x-panel", Panel);
      const panel = toDOM(<x-panel open toggle="a" close={null} format={String} />);
      return [
        panel.outerHTML,
        typeof panel.open,
        typeof panel.toggle,
        typeof panel.close,
        panel.format === String,
      ];
    });
    expect(seen).toEqual([
      '<x-panel open="" toggle="a"></x-panel>',
      "function",
      "function",
      "function",
      true,
    ]);
  });

  test("a name that only begins with on takes text, or a listener", async () => {
    const seen = await inPage(({ toDOM }) => {
      let heard = 0;
      const node = toDOM(<x-tip only-if="a" onsl-show={() => heard++} />);
      node.dispatchEvent(new Event("sl-show"));
      return [node.outerHTML, heard];
    });
    expect(seen).toEqual(['<x-tip only-if="a"></x-tip>', 1]);
  });
});

describe("text stays text", () => {
  test("in children and attributes", async () => {
    const seen = await inPage(({ toDOM }) => {
      const text = '"></style><img src=x>';
      const tags = ["p", "style", "script", "title", "textarea", "noscript", "svg"];
      return tags
        .map((Tag) => toDOM(<Tag id={text}>{text}</Tag>))
        .map((node) => [node.childElementCount, node.id === text, node.textContent === text]);
    });
    expect(seen).toEqual(Array(7).fill([0, true, true]));
  });

  test("raw() lets a handler and a URL through, and properties give no way round it", async () => {
    const seen = await inPage(({ toDOM, raw }) => {
      const button = toDOM(<button type="button" onclick={raw("this.id = 'ran'")} />);
      button.click();
      const link = toDOM(<a href="x:go()" protocol="javascript:" outerHTML="<b>" />);
      return [button.id, toDOM(<a href={raw("javascript:go()")} />).protocol, link.protocol];
    });
    expect(seen).toEqual(["ran", "javascript:", "x:"]);
  });
});

test("errors name their cause and the path of tags", async () => {
  const messages = await inPage(({ toDOM }) => {
    customElements.define(
      "x-link",
      class extends HTMLElement {
        href = "";
      },
    );
    const [Missing, Spaced] = [undefined, "a b"];
    const cycle = <b />;
    cycle.children = cycle;
    return [
      <a href={" java\nscript:go()"} />,
      <x-link href="javascript:go()" />,
      <i onClick="go()" />,
      <iframe srcdoc="<b>" />,
      <i innerHTML="<b>" />,
      <i {...{ "a b": 1 }} />,
      <Spaced />,
      <Missing />,
      <i>{{ nodeType: 1 }}</i>,
      <i>{Promise.resolve()}</i>,
      <i ref="name" />,
      <br children="x" />,
      cycle,
    ].map((tree) => {
      try {
        return toDOM(<p>{tree}</p>).outerHTML;
      } catch ({ message }) {
        return message;
      }
    });
  });
  expect(messages).toEqual(
    [
      /javascript: URL in href.*\s+in <p> > <a>$/,
      /javascript: URL in href.*\s+in <p> > <x-link>$/,
      /run as code in onclick/,
      /read as HTML in srcdoc/,
      /innerHTML is not supported/,
      /"a b" is not an attribute name/,
      /"a b" is not a tag name/,
      /tag is undefined.*\s+in <p> > <undefined>$/,
      /an object with keys {nodeType} as a child.\s+in <p> > <i>$/,
      /toDOM cannot wait/,
      /A ref is a function or an object, not a string/,
      /<br> is a void element/,
      /a cycle.*\s+in <p> > <b> > <b>$/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});
