import { raw, renderToString, renderToStringAsync, Suspense } from "native-jsx/html";
import { parse, parseFragment } from "parse5";
import { describe, expect, test } from "vitest";
import { later, streamToString } from "./support.js";

const descendants = (node) =>
  (node.childNodes ?? []).flatMap((child) => [child, ...descendants(child)]);
const nodesOf = (root) => descendants(root).map(({ nodeName, value }) => value ?? `<${nodeName}>`);

describe.each(["xmp", "iframe", "noembed", "noframes"])("the text of %s", (Tag) => {
  const inBody = async (children) =>
    nodesOf(parse(await renderToStringAsync(<body children={<Tag>{children}</Tag>} />))).slice(3);

  test("is read back as it was given", async () => {
    const code = "<b>a &amp; b</b><script></script><!--";
    expect(await inBody([code, "<", later("i>")])).toEqual([`<${Tag}>`, `${code}<i>`]);
    const part = renderToString(<Tag>{"a < b && c > d"}</Tag>);
    expect(nodesOf(parseFragment(part))).toEqual([`<${Tag}>`, "a < b && c > d"]);
  });

  test("cannot end it, even in pieces", async () => {
    expect(await inBody(["<", later(`/${Tag}`), "><img>"])).toEqual([
      `<${Tag}>`,
      `&lt;/${Tag}><img>`,
    ]);
  });

  test("cannot end the template of late content, where a col hides it from the parser", async () => {
    const late = later([<col />, <Tag>{["</temp", later("late><img>")]}</Tag>]);
    const html = await streamToString(
      <body children={<Suspense fallback="…" children={late} />} />,
    );
    expect(html).toContain("<template><col>");
    expect(nodesOf(parse(html))).not.toContain("<img>");
  });

  test.each([
    ["body", `</${Tag.toUpperCase()} ><img>`],
    ["", "<img>"],
    ["select", "<input>"],
    ["noscript", "</noscript><img>"],
  ])("in <%s> is never markup: %s", (Parent, text) => {
    const render = () => renderToString(<Parent children={<Tag>{text}</Tag>} />);
    if (Tag === "xmp") expect(render).toThrow(/The text of <xmp> cannot hold .* Use <pre>\./);
    else expect(render()).toContain(text.replaceAll("<", "&lt;").replaceAll(">", "&gt;"));
  });
});

test.each([
  ["alone", ""],
  ["in a group", "g"],
  ["in a template", "template"],
])("an image %s may end up in an svg", (_, Parent) => {
  const part = renderToString(<Parent>{[<image children={<title />} />, <text />]}</Parent>);
  expect(part).toContain("<image><title></title></image><text></text>");
});

test.each(["only-if", "one-way", "on-label", "once-per-day", "onlyIcon", "onlineSince", "on_sale"])(
  "%s is no handler",
  (name) => {
    const render = (value) => renderToString(<x-tip {...{ [name]: value }} />);
    expect(render("a")).toBe(`<x-tip ${name}="a"></x-tip>`);
    expect(render(() => {})).toBe("<x-tip></x-tip>");
  },
);

test.each(["oneRror", "onended", "ononline", "oncellchange", "on:click"])(
  "%s may be one",
  (name) => {
    expect(() => renderToString(<i {...{ [name]: "go()" }} />)).toThrow("would run as code");
  },
);

test.each([renderToString, renderToStringAsync, streamToString])(
  "XML from %o holds no half of a surrogate pair",
  async (render) => {
    const [high, low] = ["\ud83d", "\ude00"];
    const tree = <a b={high}>{[low, high, low, raw(high)]}</a>;
    expect(await render(tree, { xml: true })).toBe('<a b="\ufffd">\ufffd😀\ufffd</a>');
  },
);
