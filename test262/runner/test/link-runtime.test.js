import { createContext, runInContext } from "node:vm";
import { expect, test } from "vitest";
import { runInBatch } from "../batch.ts";
import { v8 } from "../engine.ts";
import { compileEach } from "../in-engine/protocol.ts";
import { linkScript } from "../link-runtime.ts";
import { parseTest } from "../suite.ts";

function valueOfScript(code) {
  const context = createContext();
  return linkScript(code)
    .map((script) => runInContext(script, context))
    .at(-1);
}

const tag = '("a", {})[Symbol.for("jsx")]';

test.each([
  `import { jsx as h } from "native-jsx/jsx-runtime"; h${tag}`,
  `import{jsx   as h,Fragment}from'native-jsx/jsx-runtime'\nh${tag}`,
  `import * as all from "native-jsx/jsx-dev-runtime"; all.jsxDEV${tag}`,
  `import { /* } */ createElement } from "native-jsx"; createElement${tag}`,
  `require( "native-jsx/jsx-runtime" ).jsx${tag}`,
])("a script gets the runtime by %s", (code) => {
  expect(valueOfScript(code)).toBe("a");
});

test("an import in a string stays, and a directive after a real one holds", () => {
  const text = 'import { jsx } from "native-jsx/jsx-runtime";';
  expect(valueOfScript(`'${text}'`)).toBe(text);
  expect(valueOfScript(`${text} "use strict"; (function () { return this; })()`)).toBe(undefined);
});

test.each(['import { a b } from "native-jsx";', 'import { a } from b from "native-jsx";'])(
  "%s is left for the engine to refuse",
  (code) => {
    expect(linkScript(code).at(-1)).toBe(code);
  },
);

test("the runtime's name may follow an import that has ended", () => {
  const code = 'import { jsx } from "native-jsx/jsx-runtime"; var from\n"native-jsx"';
  expect(valueOfScript(code)).toBe("native-jsx");
  expect(valueOfScript('() => import("a"); var from\n"native-jsx"')).toBe("native-jsx");
});

test("a module gets the runtime by any form of import", async () => {
  const body = `import * as all from "native-jsx/jsx-runtime"; assert.sameValue(all.jsx${tag}, "a");`;
  const run = runInBatch(
    compileEach(({ text }) => text),
    v8,
  );
  const [{ failure }] = await run([parseTest("a/b.js", `/*---\nflags: [module]\n---*/${body}`)]);
  expect(failure).toBe(undefined);
});
