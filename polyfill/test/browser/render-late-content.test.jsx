// Each page is streamed with its Suspense boundaries ready in some order, and also rendered in order.
// A browser must make the same document of both.
import { once } from "node:events";
import { createServer } from "node:http";
import fc from "fast-check";
import { ErrorBoundary, raw, renderToStream, renderToStringAsync, Suspense } from "native-jsx/html";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchChromium, launchFirefox } from "../../site/browsers.ts";
import { gate, later } from "../render/support.js";

const POLICY = "script-src 'nonce-abc'; require-trusted-types-for 'script'";
const doctype = raw("<!doctype html>");
const Catch = (props) => <ErrorBoundary onError={() => {}} {...props} />;
const Script = ({ children }) => <script nonce="abc">{children}</script>;
const row = (text) => <tr children={<td>{text}</td>} />;
const inBody = (children) => [doctype, <html children={[<head />, <body>{children}</body>]} />];
function Fail() {
  throw new Error("failed");
}

function Document({ name, children }) {
  return (
    <html lang={name} {...{ [`data-${name}`]: "" }}>
      <head>
        <title>{name}</title>
        <style>{`.${name} {}`}</style>
      </head>
      <body class={name} {...{ [`@${name}`]: "" }}>
        {children}
      </body>
    </html>
  );
}

/** `page` takes `Late`, whose children wait. `pick` says which of so many is ready next. */
async function streamed(page, pick) {
  const waiting = [];
  function Late({ fallback, children }) {
    const { open, opened } = gate();
    waiting.push(() => open(children));
    return <Suspense fallback={fallback}>{opened}</Suspense>;
  }
  const html = new Response(renderToStream(page(Late), { nonce: "abc" })).text();
  for (await later(); waiting.length > 0; await later()) {
    waiting.splice(pick(waiting.length), 1)[0]();
  }
  return html;
}

const inOrder = (page) => renderToStringAsync(page(({ children }) => <>{children}</>));

const PAGES = {
  "a document": (Late) => [
    doctype,
    <Late fallback={<p>…</p>} children={<Document name="a">text</Document>} />,
  ],
  "a document, with no fallback": (Late) => [
    doctype,
    <Late children={<Document name="a" children={<Late fallback="…">text</Late>} />} />,
  ],
  "a document in place of another": (Late) => [
    doctype,
    <Late fallback={<Document name="old">…</Document>} children={<Document name="a" />} />,
  ],
  "a document whose doctype is in the boundary": (Late) => {
    // Without the boundary that `Late` has.
    const Wait = ({ children }) => Late({ children }).children;
    return (
      <Suspense fallback="…">
        <Catch>{[doctype, <Document name="a" children={<Wait>text</Wait>} />]}</Catch>
      </Suspense>
    );
  },
  "a document in two boundaries": (Late) => [
    doctype,
    <Late fallback={<title>1</title>}>
      <Late fallback={[<title>2</title>, "…"]} children={<Document name="a">text</Document>} />
    </Late>,
  ],
  "a document without head and body tags": (Late) => [
    doctype,
    <Late fallback={[<style>{"p {}"}</style>, <p>…</p>]}>
      <html lang="en">{[<title>a</title>, "\n", <p>text</p>, <style />]}</html>
    </Late>,
  ],
  "parts of an implied head and body": (Late) => [
    doctype,
    <meta charset="utf-8" />,
    <Late children={<title>a</title>} />,
    <Late children={<meta name="b" />} />,
    <link rel="author" />,
    <Late children="1" />,
    <Late fallback="…" children="2" />,
    "3",
  ],
  "scripts in a late head and body": (Late) => [
    doctype,
    <Late fallback="…">
      <html lang="en">
        <head children={<Script>self.order = document.documentElement.lang</Script>} />
        <body children={<Script>document.body.id = order + 1</Script>} />
      </html>
    </Late>,
  ],
  "an error page in place of a document": (Late) => [
    doctype,
    <Catch fallback={<Document name="error">sorry</Document>}>
      <Document name="a" children={<Late fallback="…" children={<Fail />} />} />
    </Catch>,
  ],
  "an error page in place of a late document": (Late) => [
    doctype,
    <Catch fallback={<Document name="error">sorry</Document>}>
      <Late children={<Document name="a" children={<Late children={<Fail />} />} />} />
    </Catch>,
  ],
  "an error in place of a body": (Late) => [
    doctype,
    <html lang="en">
      <head children={<title>a</title>} />
      <Catch fallback={<body id="error">sorry</body>}>
        <body class="a" children={<Late fallback="…" children={<Fail />} />} />
      </Catch>
    </html>,
  ],
  "rows directly in a table": (Late) =>
    inBody([
      <table children={<Late children={[row(1), row(2)]} />} />,
      <table>{[row(1), <Late children={row(2)} />, row(3)]}</table>,
      <table>{[<thead />, <Late children={row(1)} />, <tbody id="written" />]}</table>,
      <table>{[<Late children={row(1)} />, row(2), <Late fallback={row("…")} />]}</table>,
      <table children={<Late fallback={row("…")} children={[row(1), <tfoot />]} />} />,
      <table children={<Late fallback={row("…")} />} />,
    ]),
  "the first option": (Late) => {
    const [a, b, c] = [..."abc"].map((text) => <option>{text}</option>);
    const first = <Late children={a} />;
    return inBody([
      <select>{[first, b]}</select>,
      <select>{[<Late fallback={c} children={a} />, b]}</select>,
      <select>{[<optgroup children={first} />, <Late children={b} />, c]}</select>,
      <select>{[<Late children={[<option disabled />, a]} />, b]}</select>,
      <select>{[<optgroup disabled children={first} />, b]}</select>,
      <select>{[<div children={first} />, b]}</select>,
      <select disabled>{[first, b]}</select>,
      <select value="b">{[first, b]}</select>,
      <select value="a">{[b, first]}</select>,
      <select value="a">{[first, b]}</select>,
      <select>{[<Late fallback={<option disabled selected />} children={a} />, b]}</select>,
      <select>{[<Late fallback={<option selected />} children={a} />, b]}</select>,
      <select multiple>{[first, b]}</select>,
      <select size={2}>{[first, b]}</select>,
    ]);
  },
  "a choice that was made before the first option came": (Late) =>
    inBody([
      <select id="list">
        {[<Late fallback={<option />} children={<option>a</option>} />, <option>b</option>]}
      </select>,
      <Script>list.value = "b"</Script>,
    ]),
  "elements named as the members of a document and of a form": (Late) => {
    const names = `body head documentElement currentScript createElement createTreeWalker childNodes
      addEventListener remove parentNode nextSibling nodeType localName closest $jsxReplace Range self`;
    const named = (Tag) => names.split(/\s+/).map((name) => <Tag name={name} />);
    const form = (children) => <form>{[named("input"), children]}</form>;
    return [
      doctype,
      <Late fallback={form()} children={form()} />,
      named("img"),
      form(<Late fallback={<i />} children="a" />),
      <table children={<Late children={row(named("img"))} />} />,
      form(<select>{[<Late children={<option>a</option>} />, <option>b</option>]}</select>),
    ];
  },
  "marks that another script has copied": (Late) =>
    inBody([
      <Late children={<Script>box.replaceWith(box.cloneNode(true))</Script>} />,
      <p id="box" children={<Late fallback="…">text</Late>} />,
    ]),
  "SVG, MathML and elements that hold text": (Late) =>
    inBody([
      <svg children={<Late children={[<image />, <Late children={<a />} />]} />} />,
      <math children={<Late children={<mi children={<Late children={<b />} />} />} />} />,
      <math children={<annotation-xml children={<Late children={<svg />} />} />} />,
      <pre children={<Late fallback="…">{"\na"}</Late>} />,
      <Late children={[<xmp>{"</template><b>&amp;"}</xmp>, <textarea value={"\n<"} />]} />,
    ]),
};

const { tableContent } = fc.letrec((tie) => ({
  tableContent: fc.array(tie("item"), { maxLength: 4 }),
  item: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom("tr", "tr", "tr", "tr", "tbody", "tfoot", "col", "colgroup", "caption"),
    fc.record({ fallback: tie("tableContent"), children: tie("tableContent") }),
  ),
}));

function randomTables(seed) {
  return (Late) => {
    let count = 0;
    function build(item) {
      if (Array.isArray(item)) return item.map(build);
      if (item.children) return <Late fallback={build(item.fallback)}>{build(item.children)}</Late>;
      const Tag = item;
      return <Tag title={count++} />;
    }
    const contents = fc.sample(tableContent, { seed, numRuns: 150 });
    return inBody(contents.map((content) => <table>{build(content)}</table>));
  };
}

/** Runs in the browser. Gives each document as lines, with the state that its markup does not show. */
function describeDocuments(paths) {
  const read = (document, name) => Reflect.get(Object.getPrototypeOf(document), name, document);
  const describeDocument = async (path) => {
    const frame = document.body.appendChild(document.createElement("iframe"));
    await new Promise((onload) => Object.assign(frame, { onload, src: path }));
    const inner = frame.contentDocument;
    // Firefox blanks the nonce only of a script that its parser put in place.
    for (const script of inner.querySelectorAll("script")) script.removeAttribute("nonce");
    const lines = [
      inner.compatMode,
      ...read(inner, "documentElement").outerHTML.split(/(?=<table)/),
      [...inner.querySelectorAll("svg *, math *")].map((node) => node.namespaceURI).join(),
      [...inner.querySelectorAll("select")].map((select) => select.selectedIndex).join(),
    ];
    frame.remove();
    return lines;
  };
  return Promise.all(paths.map(describeDocument));
}

describe.each([
  ["Chromium", launchChromium],
  ["Firefox", launchFirefox],
])("late content in %s", (_, launch) => {
  let documents = [];
  let browser;
  let tab;
  const server = createServer(({ url }, response) => {
    response.setHeader("content-type", "text/html; charset=utf-8");
    response.setHeader("content-security-policy", POLICY).setHeader("cache-control", "no-store");
    response.end(documents[url.slice(1)] ?? "<!doctype html><body>");
  });
  beforeAll(async () => {
    await once(server.listen(0, "127.0.0.1"), "listening");
    browser = await launch();
    tab = await browser.newPage();
    await tab.goto(`http://127.0.0.1:${server.address().port}/`);
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  async function expectAsInOrder(page) {
    const picks = [() => 0, (count) => count - 1, (count) => 7919 % count];
    const streams = await Promise.all(picks.map((pick) => streamed(page, pick)));
    for (const html of streams) expect(html).toContain("$jsxReplace");
    documents = [await inOrder(page), ...streams];
    const [expected, ...seen] = await tab.evaluate(describeDocuments, Object.keys(documents));
    for (const lines of seen) expect(lines).toEqual(expected);
  }

  test.each(Object.keys(PAGES))("%s", (name) => expectAsInOrder(PAGES[name]));
  test.each([1, 2, 3, 4])("random tables %i", (seed) => expectAsInOrder(randomTables(seed)));
});
