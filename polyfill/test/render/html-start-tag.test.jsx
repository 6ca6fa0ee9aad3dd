// The writer remembers the names in start tags. That must never show in its output.
import fc from "fast-check";
import { createElement } from "native-jsx";
import { raw, renderToString } from "native-jsx/html";
import { expect, test } from "vitest";
import { createProject, run } from "../support/project.js";

let tagsUsed = 0;
const unusedTag = () => `x-${tagsUsed++}`;

/** The attributes that `props` give, or the reason why they are refused. */
function outcome(tag, props) {
  try {
    return renderToString(createElement(tag, props)).replaceAll(tag, "tag");
  } catch ({ message }) {
    return message.split("\n")[0];
  }
}

test("an element renders the same whatever came before it", () => {
  const name = fc.constantFrom("id", "class", "className", "href", "hidden", "onclick", "key");
  const value = fc.constantFrom(
    ...["a", "b", '"<', "javascript:go()", "long".repeat(50), "", 0, 1, Number.NaN],
    ...[true, false, null, undefined, ["a", "b"], raw("go()")],
  );
  const props = fc.array(fc.tuple(name, value), { maxLength: 4 }).map(Object.fromEntries);
  fc.assert(
    fc.property(fc.array(props, { minLength: 20, maxLength: 40 }), (sequence) => {
      const tag = unusedTag();
      const twice = [...sequence, ...sequence];
      expect(twice.map((each) => outcome(tag, each))).toEqual(
        twice.map((each) => outcome(unusedTag(), each)),
      );
    }),
    { seed: 5, numRuns: 100 },
  );
});

test("a value that changes in place is read again", () => {
  const style = { top: 1 };
  const element = <i id="a" style={style} />;
  expect(renderToString(element)).toBe('<i id="a" style="top:1px"></i>');
  style.top = 2;
  expect(renderToString(element)).toBe('<i id="a" style="top:2px"></i>');
});

test("a value may render the same tag while it is turned into text", () => {
  class Nested {
    toString = () => renderToString(<q id="inner" title="x" />);
  }
  expect(renderToString(<q id="outer" title={new Nested()} lang="en" />)).toBe(
    '<q id="outer" title="&lt;q id=&quot;inner&quot; title=&quot;x&quot;&gt;&lt;/q&gt;" lang="en"></q>',
  );
});

test("more kinds of start tag than are remembered", () => {
  const names = Array.from({ length: 6000 }, (_, index) => `data-${index}`);
  const html = renderToString(names.map((name) => <br {...{ [name]: 1 }} id="a" />));
  expect(html).toBe(names.map((name) => `<br ${name}="1" id="a">`).join(""));
});

test("no value is left in the heap after its render", async () => {
  const cwd = createProject({
    "main.mjs": `
      import { getHeapSnapshot } from "node:v8";
      import { text } from "node:stream/consumers";
      import { createElement as h } from "native-jsx";
      import * as html from "native-jsx/html";

      const secret = (name) => ["csrf", name, "<b>".repeat(9)].join("_");
      const Token = html.createContext();
      const page = (token) =>
        h(Token, { value: token },
          h("input", { value: token }),
          h("select", { value: token }, h("option", null, token)),
          h("a", { href: token, style: { top: token } }, token),
          h("script", null, JSON.stringify(token)));
      async function render() {
        await html.renderToStringAsync(page(secret("async")));
        for await (const _ of html.renderToStream(page(secret("stream"))));
        html.renderToString(page(secret("string")));
      }
      await render();
      globalThis.control = secret("control");
      await new Promise(setImmediate);
      console.log([...new Set((await text(getHeapSnapshot())).match(/(?<=csrf_)[a-z]+/g))].join());`,
  });
  expect(await run(process.execPath, ["main.mjs"], { cwd })).toMatchObject({ stdout: "control\n" });
});
