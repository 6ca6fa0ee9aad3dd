import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { createElement } from "native-jsx";
import { raw, renderToString, renderToStringAsync } from "native-jsx/html";
import { parse, parseFragment } from "parse5";
import { describe, expect, test } from "vitest";

const check = (property, numRuns = 500) => fc.assert(property, { seed: 5, numRuns });

const closers = ["script", "STYLE", "title", "textarea", "noscript", "template", "svg", "xmp"];
const fragments = [
  ...closers.flatMap((name) => [`</${name}>`, `</${name} `, `<${name}>`]),
  ...["<img injected>", "<html injected>", "<input injected>", "<frame injected>", '" injected="'],
  ...[
    "<!--",
    "-->",
    "<![CDATA[",
    "]]>",
    "<?",
    "</ ",
    "&quot;",
    "&amp;",
    "&#60;",
    "&lt",
    ..."<>/&\"'\\\n\r\t a😀",
  ],
];
const text = fc.array(fc.constantFrom(...fragments), { maxLength: 6 }).map((all) => all.join(""));

/** A text cut in two at any place, as two children. */
const split = (source) =>
  fc.tuple(source, fc.nat()).map(([whole, at]) => {
    const cut = at % (whole.length + 1);
    return [whole.slice(0, cut), whole.slice(cut)];
  });

const childrenOf = (node) => (node.content ?? node).childNodes ?? [];
const descendants = (node) => childrenOf(node).flatMap((child) => [child, ...descendants(child)]);
const textOf = (node) => descendants(node).reduce((all, { value = "" }) => all + value, "");
const nest = (path, props) =>
  path.reduceRight((inner, tag) => createElement(tag, inner ? { children: inner } : props), null);

describe("parse5 reads back", () => {
  test.each([
    ...["p", "pre", "listing", "title", "textarea", "noscript", "template", "math mi"],
    ...["svg text", "svg title", "svg style", "svg script", "svg foreignObject textarea"],
  ])("the same text and attribute in %s", (names) => {
    const path = names.split(" ");
    check(
      fc.property(split(text), text, (children, id) => {
        const html = renderToString(nest(path, { id, children }));
        const root = parseFragment(html, { scriptingEnabled: false });
        const elements = descendants(root).filter((node) => node.nodeName !== "#text");
        expect(elements.map((node) => node.nodeName)).toEqual(path);
        expect(elements.at(-1).attrs).toEqual([{ name: "id", value: id }]);
        expect(textOf(root)).toBe(children.join(""));
      }),
      200,
    );
  });

  test.each(["div", "body", "noscript", "template"])(
    "the same JSON from a script in %s",
    async (parent) => {
      await check(
        fc.asyncProperty(split(text.map(JSON.stringify)), async ([first, second]) => {
          const script = nest([parent, "script"], { children: [first, Promise.resolve(second)] });
          const root = parseFragment(await renderToStringAsync(script), {
            scriptingEnabled: false,
          });
          expect(JSON.parse(textOf(root))).toBe(JSON.parse(first + second));
        }),
        200,
      );
    },
  );

  test("the same JSON from a script that is rendered alone and put in an svg", () => {
    check(
      fc.property(
        text.filter((value) => !value.includes("]]>")),
        (value) => {
          const part = renderToString(<script>{JSON.stringify(value)}</script>);
          expect(JSON.parse(textOf(parseFragment(`<svg>${part}</svg>`)))).toBe(value);
        },
      ),
    );
  });

  test.each(["div", "head"])(
    "the same style sheet in %s, once CSS escapes are decoded",
    (parent) => {
      const decode = (css) => css.replace(/\\(\w\w) /g, (_, hex) => Buffer.from(hex, "hex"));
      const css = text.filter((sheet) => !/[\\\r]/.test(sheet));
      check(
        fc.property(split(css), (children) => {
          const root = parseFragment(renderToString(nest([parent, "style"], { children })));
          expect(decode(textOf(root))).toBe(children.join(""));
        }),
      );
    },
  );

  describe("no markup from text", () => {
    const leaf = fc
      .tuple(fc.constantFrom("script", "style", "sTyLe", "title", "textarea", "p"), split(text))
      .map(([tag, children]) => createElement(tag, { id: children[0], children }));
    const foreign = ["svg", "math", "foreignObject", "desc", "mtext", "mglyph", "annotation-xml"];
    const others = ["noscript", "select", "table", "template", "iframe", "xmp", "noembed", "form"];
    const any = [...foreign, ...others, "p", "b", "SVG", "frameset"];

    /** Some of the subtrees are rendered alone, and put in place with raw(). */
    const trees = (containers) =>
      fc.letrec((tie) => ({
        tree: fc.oneof(
          { maxDepth: 6, depthSize: "xlarge" },
          fc.oneof({ arbitrary: leaf, weight: 5 }, fc.constant(<col />)),
          fc
            .tuple(
              fc.constantFrom(...containers),
              fc.array(tie("part"), { minLength: 1, maxLength: 3 }),
            )
            .map(([tag, children]) => createElement(tag, { children })),
        ),
        part: fc
          .tuple(tie("tree"), fc.nat(3))
          .map(([tree, way]) => (way === 0 ? raw(renderToString(tree)) : tree)),
      })).part;

    function markupIn(page, scriptingEnabled = true) {
      return descendants(parse(renderToString(page), { scriptingEnabled })).filter(
        ({ nodeName, attrs = [] }) =>
          ["#comment", "x-mark"].includes(nodeName) || attrs.some(({ name }) => name !== "id"),
      );
    }

    test.each([
      ["foreign elements in each other", "", foreign],
      ["foreign elements in a body", "body", foreign],
      ["misplaced tags", "", any],
      ["misplaced tags in a body", "body", any],
    ])("with %s", (_, Root, containers) => {
      const siblings = fc.array(trees(containers), { minLength: 1, maxLength: 3 });
      check(
        fc.property(siblings, fc.boolean(), (page, scriptingEnabled) => {
          expect(markupIn(<Root>{page}</Root>, scriptingEnabled)).toEqual([]);
        }),
        800,
      );
    });

    test.each(["", "body"])("through a comment that another text ends, in <%s>", (Root) => {
      const first = nest(["svg", "math", "mtext", "style"], { children: "<!--" });
      expect(markupIn(<Root>{[first, <style>{"--><x-mark>"}</style>]}</Root>)).toEqual([]);
    });

    test.each([...any, "textarea", "title"])("in a part or a document put in %s", (Parent) => {
      for (const path of ["g style", "script", "body style", "head script"]) {
        const isWhole = /^(?:body|head)/.test(path);
        const children = isWhole ? `</${Parent}><x-mark>` : `</${Parent}><x-mark><input injected>`;
        const part = raw(renderToString(nest(path.split(" "), { children })));
        // A document cannot stand in a select.
        const page = isWhole && Parent === "select" ? part : <Parent>{part}</Parent>;
        expect(markupIn(page)).toEqual([]);
      }
    });
  });

  test.each([
    "noscript style",
    "select style",
    "math mtext table mglyph style",
    "math svg foreignObject script",
    "svg math mi style",
  ])("no markup from text in %s, where the parser may not read it as code", (names) => {
    const children = "</noscript><input injected>";
    const nodes = descendants(parse(renderToString(nest(names.split(" "), { children }))));
    expect(nodes.map((node) => node.nodeName)).not.toContain("input");
  });
});

describe.each(["body", "div"])("a script in %s", (parent) => {
  const written = (children, type) =>
    textOf(parseFragment(renderToString(nest([parent, "script"], { type, children }))));

  test.each([
    "const script = 2; [1 <script, 1 < 2 && '</script><!--', /<SCRIPT/.test('<SCRIPT')]",
    "this.n = 2; [1<this.n, 1<<this.n, 0<!0, 1<new Number(2), 'a'<typeof 1, 0</a/.test('a')]",
    "['<a>'.replace(/</g, '&lt;'), /<\\/a/.test('</a'), /\\<!/.test('<!'), '\\\\<!', '\\<?']",
    "[/(?<n>a)\\k<n>/.exec('aa').groups.n, 'ab cb'.replace(/(?<!(a)|[)(])b/g, '-'), /a<?b/.test('ab')]",
    "const lt = 3; /* it's <b> */ [`<b>${1<lt ? `</b>` : '<i>'}&quot;`, 1&lt] // </i>",
  ])("keeps the meaning of %s", (code) => {
    expect(JSON.stringify(runInNewContext(written(code)))).toBe(
      JSON.stringify(runInNewContext(code)),
    );
  });

  test("that is all raw() is changed only where it would end", () => {
    expect(written([raw("i<n; '<b>'"), raw("</script>")])).toBe("i<n; '<b>'</\\u0073cript>");
  });

  test("of a type without escapes keeps its markup, or is refused", () => {
    const template = "<textarea></textarea>";
    expect(written(raw(template), "text/template")).toBe(template);
    expect(written("1 < 2", "text/template")).toBe("1 < 2");
    const asText = () => written(["<", template.slice(1)], "text/template");
    if (parent === "body") expect(asText()).toBe(template);
    else expect(asText).toThrow(/no escapes.*raw\(\)\.\n {4}in <div> > <script>$/);
  });
});

test("code in a whole document is written byte for byte, as its hash requires", () => {
  const code = "for (let i = 0; i<n; i++) list.innerHTML += '<li>&amp;</li>'";
  expect(renderToString(nest(["html", "head", "script"], { children: code }))).toContain(code);
});

describe("refused", () => {
  test.each(["a b", "a>", "1a", "a/", "!--", "a\n", "a\0", "plaintext"])("the tag %j", (tag) => {
    expect(() => renderToString(createElement(tag))).toThrow("is not a tag name");
  });

  test.each(["", "a b", "a=", 'a"', "a'", "a>", "a/", "a\n", "a\0"])("the attribute %j", (name) => {
    expect(() => renderToString(<i {...{ [name]: 1 }} />)).toThrow("is not an attribute name");
  });

  test.each([
    ["a", "href", "javascript:go()"],
    ["a", "HREF", " \x01JaVa\tScRiP\nt:go()"],
    ["iframe", "src", "javascript:go()"],
    ["iframe", "srcDoc", "<b>"],
    ["button", "formAction", "javascript:go()"],
    ["object", "data", "javascript:go()"],
    ["svg a", "xlinkHref", "javascript:go()"],
    ["svg p object", "data", "javascript:go()"],
    ["form", "action", "javascript:go()"],
    ["x-link", "href", "javascript:go()"],
    ["x-link", "onclick", "go()"],
    ["body div", "ononline", "go()"],
    ["set", "to", "javascript:go()"],
    ["svg set", "to", "javascript:go()"],
    ["svg animate", "values", "#a; javascript:go()"],
    ["i", "onclick", "go()"],
    ["i", "ONFUTURE", "go()"],
  ])("%s %s=%j, unless it is raw", (names, name, value) => {
    const render = (given) => renderToString(nest(names.split(" "), { [name]: given }));
    expect(() => render(value)).toThrow("wrap it in raw()");
    expect(() => render([value])).toThrow("wrap it in raw()");
    expect(descendants(parseFragment(render(raw(value)))).at(-1).attrs[0].value).toBe(value);
  });

  test("exactly the URLs that the URL parser reads as javascript:", () => {
    const noise = fc.constantFrom("", "", "", "", "", "\t", "\n", "\r", " ", "\x01");
    const urls = fc
      .array(noise, { minLength: 4, maxLength: 4 })
      .map(([a, b, c, d]) => `${a}${b}jAva${c}script${d}:go()`);
    check(
      fc.property(urls, (href) => {
        const render = expect(() => renderToString(<a href={href} />));
        if (new URL(href, "https://example.com").protocol === "javascript:") render.toThrow();
        else render.not.toThrow();
      }),
    );
  });

  test.each([
    "red;top:0",
    '"open',
    "url(a",
    "a/*",
    "a\\",
    "a}",
    'url(a");top:0;b:(")',
    '\\75 rl(a");top:0;b:(")',
    '<!--url(a");top:0;b:(")',
    "url(a\\)",
    "a{}top:0",
    "a\\(;top:0;)",
    '"\n";a',
  ])("the style value %j", (color) => {
    expect(() => renderToString(<i style={{ color }} />)).toThrow("not a single CSS value");
  });

  test.each([
    "url(data:a;b,c)",
    'url( "a;)" )',
    "calc((1px + 2px) * 3)",
    "'a\\';'",
    "[a] 1 / 2",
    "\\5FAE\\8F6F",
    "a\\;b\\(",
    "url(a\\).png)",
    "url(a[*].png)",
    "1px /* a; b */",
    "if(style(--a): 1px; else: 2px)",
    '"a\\\nb"',
  ])("but not the style value %j", (top) => {
    const [node] = parseFragment(renderToString(<i style={{ top }} />)).childNodes;
    expect(node.attrs[0].value).toBe(`top:${top}`);
  });

  test("a style name that is not one", () => {
    expect(() => renderToString(<i style={{ "a:b;c": 1 }} />)).toThrow("not a CSS property name");
  });

  test("raw() and elements that went through JSON, and React's way to set HTML", () => {
    const forge = (value) => JSON.parse(JSON.stringify(value));
    expect(() => renderToString(forge(raw("<b>")))).toThrow("Cannot render an object");
    expect(() => renderToString(forge(<b />))).toThrow("Cannot render an object");
    expect(() => renderToString(<i onclick={forge(raw("go()"))} />)).toThrow("cannot be an object");
    const props = { dangerouslySetInnerHTML: { __html: "<b>" } };
    expect(() => renderToString(<i {...props} />)).toThrow("Pass raw(html) as a child");
    expect(() => raw(undefined)).toThrow("raw() takes a string, not undefined");
  });
});
