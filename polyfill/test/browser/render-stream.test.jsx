import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { runInNewContext } from "node:vm";
import { ErrorBoundary, raw, renderToStream, renderToString, Suspense } from "native-jsx/html";
import { transform } from "native-jsx/transform";
import { expect, onTestFinished, test } from "vitest";
import { install } from "../../tools/install.ts";
import { examplesOn } from "../render/manual.js";
import { gate } from "../render/support.js";
import { useChromium } from "./render/page.js";

const openPage = useChromium();

/** Opens a page on a server that answers each request with `respond`. */
async function visit(respond) {
  const server = createServer((request, response) => {
    if (request.url === "/favicon.ico") response.writeHead(204).end();
    else respond(request, response.setHeader("content-type", "text/html; charset=utf-8"));
  });
  onTestFinished(() => server.close().closeAllConnections());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const page = await openPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`, { waitUntil: "commit" });
  return page;
}

function stream(tree) {
  return visit((_, response) => {
    response.setHeader(
      "content-security-policy",
      "default-src 'none'; img-src 'self'; script-src 'nonce-abc'; require-trusted-types-for 'script'",
    );
    pipeline(renderToStream([raw("<!doctype html>"), tree], { nonce: "abc" }), response).catch(
      () => {},
    );
  });
}

const Document = ({ children }) => (
  <html lang="en">
    <head>
      <title>Page</title>
    </head>
    <body>{children}</body>
  </html>
);
const Catch = (props) => <ErrorBoundary onError={() => {}} {...props} />;
const textOf = (page) =>
  expect.poll(() => page.evaluate("document.body?.textContent"), { timeout: 60_000 });

async function finalBody(page) {
  await page.waitForLoadState();
  return page.innerHTML("body");
}

test("fallbacks show at once, and give way in any order, under a strict policy", async () => {
  const [first, second, inner] = [gate(), gate(), gate()];
  const page = await stream(
    <Document>
      <Suspense fallback={<i>1</i>}>
        {first.opened}
        <Suspense fallback="3">{inner.opened}</Suspense>
      </Suspense>
      <Suspense fallback="2">{second.opened}</Suspense>.
    </Document>,
  );
  await textOf(page).toBe("12.");
  second.open("</template><b>");
  await textOf(page).toBe("1</template><b>.");
  first.open(<p>A</p>);
  await textOf(page).toBe("A3</template><b>.");
  inner.open(<script nonce="abc">document.title = "ran"</script>);
  expect(await finalBody(page)).toMatch(/^<p>A<.p><script.*<.script>&lt;.template&gt;&lt;b&gt;\.$/);
  expect(await page.title()).toBe("ran");
});

test("in tables, selects, SVG and MathML, the page ends as if it had been sent whole", async () => {
  const { open, opened } = gate();
  const Late = ({ children, ...props }) => (
    <Suspense {...props}>{opened.then(() => children)}</Suspense>
  );
  const row = (text) => <tr children={<td>{text}</td>} />;
  const tree = (Part) => (
    <Document>
      <table children={<Part fallback={row("…")}>{[row(1), row(2)]}</Part>} />
      <select
        value="b"
        children={
          <Part fallback={<option>…</option>}>{[<option>a</option>, <option>b</option>]}</Part>
        }
      />
      <svg>
        <Part children={<linearGradient />} />
        <foreignObject children={<Part children={<a>x</a>} />} />
      </svg>
      <math children={<Part children={<mi>x</mi>} />} />
      <pre children={<Part fallback="…">{"\nx"}</Part>} />
    </Document>
  );
  const page = await stream(tree(Late));
  await textOf(page).toBe("………");
  open();
  await page.waitForLoadState();
  const whole = await openPage();
  await whole.setContent(`<!doctype html>${renderToString(tree(""))}`);
  const describe = () => [
    document.body.innerHTML,
    document.querySelector("select").value,
    [...document.body.querySelectorAll("*")].map((node) => node.namespaceURI),
  ];
  expect(await page.evaluate(describe)).toEqual(await whole.evaluate(describe));
});

test.each([
  [
    "inside",
    (late) => (
      <Document>
        a
        <Suspense fallback="…">
          <Catch fallback={<b>sorry</b>}>{late}</Catch>
        </Suspense>
      </Document>
    ),
    "a<b>sorry</b>",
  ],
  [
    "around",
    (late) => (
      <Document>
        a
        <Catch fallback={<b>sorry</b>}>
          <p>
            sent<Suspense fallback="…">{late}</Suspense>
          </p>
        </Catch>
        z
      </Document>
    ),
    "a<b>sorry</b>z",
  ],
  [
    "around the document of",
    (late) => (
      <Catch fallback={<b>sorry</b>}>
        <Document>
          a<Suspense fallback="…">{late}</Suspense>
        </Document>
      </Catch>
    ),
    "<b>sorry</b>",
  ],
])("a late failure with a boundary %s Suspense", async (_, tree, body) => {
  const { open, opened } = gate();
  const page = await stream(tree(opened.then(() => Promise.reject(new Error("failed")))));
  await textOf(page).toContain("…");
  open();
  expect(await finalBody(page)).toBe(body);
  expect(await page.title()).toBe("Page");
});

test.each([
  ["with a fallback", "…"],
  ["without one", undefined],
])("a page that is only a Suspense, %s", async (_, fallback) => {
  const { open, opened } = gate();
  const page = await stream(<Suspense fallback={fallback}>{opened}</Suspense>);
  open(<p>ready</p>);
  expect(await finalBody(page)).toBe("<p>ready</p>");
});

test("the manual's attributes work with htmx and Alpine", async () => {
  const peers = join(import.meta.dirname, "../render/peers");
  install(peers);
  const example = examplesOn("html.md").find((code) => code.includes("hx-boost"));
  const { code } = transform(example.replace(/^import .*/, ""));
  const html = runInNewContext(code, { renderToString });
  const page = await visit(({ url, headers }, response) => {
    response.end(url === "/" ? html : `<p id=answer>${url} ${headers["hx-request"]}</p>`);
  });
  await page.waitForLoadState();
  for (const file of ["htmx.org/dist/htmx.js", "alpinejs/dist/cdn.js"]) {
    await page.addScriptTag({ path: join(peers, "node_modules", file) });
  }
  await page.evaluate("htmx.process(document.body)");

  await page.click("text=More");
  expect(await page.textContent("#answer")).toBe("/more?page=2 true");
  await page.waitForSelector("text=Report", { state: "hidden" });
  await page.click("text=Menu");
  await page.waitForSelector("[aria-expanded=true]");
  await page.click("text=Report");
  await textOf(page).toBe("/report.pdf undefined");
});
