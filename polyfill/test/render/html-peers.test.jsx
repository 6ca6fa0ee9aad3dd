// The output, as read by other people's software.
import { once } from "node:events";
import { join } from "node:path";
import fc from "fast-check";
import { createElement } from "native-jsx";
import { raw, renderToStream, renderToStreamAsync, renderToString } from "native-jsx/html";
import { describe, expect, onTestFinished, test } from "vitest";
import { install } from "../../tools/install.ts";
import { later, meeting, streamToString } from "./support.js";

install(join(import.meta.dirname, "peers"));
const { contextStorage, getContext, Hono, SaxesParser, serve } = await import("./peers/index.js");

describe("a Hono server", () => {
  async function start(page, render) {
    const app = new Hono().use(contextStorage());
    app.get("/:user", async (c) => c.body(await render(page)));
    app.onError((error, c) => c.text(error.message, 500));
    const server = serve({
      fetch: app.fetch,
      hostname: "127.0.0.1",
      port: 0,
      overrideGlobalObjects: false,
    });
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, "listening");
    return (user) => fetch(`http://127.0.0.1:${server.address().port}/${user}`);
  }
  const User = () => getContext().req.param("user");

  test.each([renderToStream, renderToStreamAsync])(
    "keeps concurrent requests apart with %o",
    async (render) => {
      const users = [..."abcdef"];
      const arrive = meeting(users.length);
      async function* Feed() {
        await arrive();
        for (let count = 0; count < 5; count++) yield [await later(User()), <User />];
      }
      const rows = Array(400).fill(["-".repeat(1000), <User />]);
      const get = await start([<User />, <Feed />, rows], render);
      const pages = await Promise.all(users.map(async (user) => (await get(user)).text()));
      expect(pages.map((page) => page.replaceAll("-", ""))).toEqual(
        users.map((user) => user.repeat(411)),
      );
    },
  );

  test("answers 500 for a page that fails", async () => {
    const Fail = () => later().then(() => Promise.reject(new Error("failed")));
    const response = await (await start(<p children={<Fail />} />, renderToStreamAsync))("a");
    expect([response.status, await response.text()]).toEqual([500, "failed"]);
  });
});

describe("XML", () => {
  const toXML = (tree) => renderToString(tree, { xml: true });

  /** Each element of a well-formed document, with its namespace, attributes and own text. */
  function read(xml) {
    const [elements, open] = [[], []];
    const parser = new SaxesParser({ xmlns: true });
    parser.on("opentag", ({ name, uri, attributes }) => {
      const entries = Object.values(attributes).map(({ name, value }) => [name, value]);
      open.push({ name, uri, attributes: Object.fromEntries(entries), text: "" });
      elements.push(open.at(-1));
    });
    parser.on("text", (text) => {
      open.at(-1).text += text;
    });
    parser.on("closetag", () => open.pop());
    parser.write(xml).close();
    return elements;
  }

  test("a feed, streamed", async () => {
    const ATOM = "http://www.w3.org/2005/Atom";
    const Item = async () => (
      <item key="1">
        <pubDate>{await later("today")}</pubDate>
        <guid isPermaLink={false} />
        <description>{renderToString(<p>a &amp; b</p>)}</description>
      </item>
    );
    const feed = (
      <rss xmlns:atom={ATOM}>
        <link>https://example.com/?a&amp;b</link>
        <atom:link href="/feed" />
        <Item />
      </rss>
    );
    const xml = await streamToString([raw('<?xml version="1.0"?>'), feed], { xml: true });
    expect(read(xml).slice(1)).toEqual([
      { name: "link", uri: "", attributes: {}, text: "https://example.com/?a&b" },
      { name: "atom:link", uri: ATOM, attributes: { href: "/feed" }, text: "" },
      { name: "item", uri: "", attributes: {}, text: "" },
      { name: "pubDate", uri: "", attributes: {}, text: "today" },
      { name: "guid", uri: "", attributes: { isPermaLink: "false" }, text: "" },
      { name: "description", uri: "", attributes: {}, text: "<p>a &amp; b</p>" },
    ]);
  });

  test("HTML's names mean nothing", () => {
    const attributes = { className: "a", ID: "b", id: "c", onSale: "d", ref: "e", selected: "2" };
    const [element] = read(toXML(<select {...attributes} selected={2} value key={raw("f")} />));
    expect(element.attributes).toEqual({ ...attributes, value: "true", key: "f" });
    expect(toXML(<title children={<br>x</br>} />)).toBe("<title><br>x</br></title>");
  });

  test("SVG and XHTML keep their spellings and refusals", () => {
    const [SVG, XHTML] = ["2000/svg", "1999/xhtml"].map((path) => `http://www.w3.org/${path}`);
    const [svg, gradient, , input] = read(
      toXML(
        <svg xmlns={SVG} xmlnsXlink="http://www.w3.org/1999/xlink" viewBox="0 0 1 1">
          <linearGradient strokeWidth={2} xlinkHref="#a" xLinkHref="#b" />
          <foreignObject children={<input xmlns={XHTML} className="a" disabled />} />
        </svg>,
      ),
    );
    expect(svg).toMatchObject({ uri: SVG, attributes: { viewBox: "0 0 1 1" } });
    expect(gradient.name).toBe("linearGradient");
    expect(gradient.attributes).toEqual({ "stroke-width": "2", "xlink:href": "#a" });
    expect(input.attributes).toEqual({ xmlns: XHTML, class: "a", disabled: "" });
    expect(() => toXML(<svg onload="go()" />)).toThrow("raw()");
    expect(() => toXML(createElement("link", { href: "javascript:go()" }))).toThrow("raw()");
  });

  test("text stays text, and what XML cannot hold is replaced", () => {
    const pieces = [
      "]]>",
      "<![CDATA[",
      "<!--",
      "</script>",
      "&amp;",
      ..."<>&\"'\t\n\r a😀\0\x1b\uffff",
    ];
    const text = fc.array(fc.constantFrom(...pieces)).map((all) => all.join(""));
    const tag = fc.constantFrom("script", "style", "pre", "textarea", "link", "svg", "Été", "_a");
    fc.assert(
      fc.property(tag, text, text, (name, id, children) => {
        const legal = (value) =>
          [...value].map((each) => ("\0\x1b\uffff".includes(each) ? "\ufffd" : each)).join("");
        expect(read(toXML(createElement(name, { id, children })))).toEqual([
          { name, uri: "", attributes: { id: legal(id) }, text: legal(children) },
        ]);
      }),
      { seed: 5, numRuns: 300 },
    );
  });

  test.each(["a b", "1a", "-a", "a:b:c", ":a", "@click", "a>", "a×"])(
    "the name %j is refused",
    (name) => {
      expect(() => toXML(createElement(name))).toThrow("is not a tag name that XML allows");
      expect(() => toXML(<a {...{ [name]: 1 }} />)).toThrow("is not an attribute name");
    },
  );
});
