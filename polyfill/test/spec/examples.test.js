import { createContext, runInContext } from "node:vm";
import { transform } from "native-jsx/transform";
import { describe, expect, test } from "vitest";
import { loadEngine } from "../../../test262/engine/build.ts";
import { createProject, run } from "../support/project.js";
import { explainerBlocks, specBlocks } from "./documents.js";

const outcomeComment = /\/\/ → (.*)/;
const outputComment = /(?<=^\/\/ logs: ).*/gm;

/** A block is a row of examples, each ended by the comment that gives its outcome. */
function scriptsOf(block) {
  const parts = block.split(outcomeComment);
  if (parts.pop().trim()) throw new Error(`This example states no outcome:\n${block}`);
  const isScript = block.startsWith("// As Scripts:");
  return parts.flatMap((part, index) =>
    index % 2 ? [] : [{ source: part.trim(), outcome: parts[index + 1], isScript }],
  );
}

/** A form that keeps what `toEqual` overlooks: prototypes, the order of keys and descriptors. */
function snapshot(value, ancestors = []) {
  if (typeof value !== "object" || value === null) return value;
  if (ancestors.includes(value)) return `ancestor ${ancestors.indexOf(value)}`;
  return {
    prototype: Object.getPrototypeOf(value)?.constructor,
    properties: Reflect.ownKeys(value).map((key) => {
      const descriptor = Object.getOwnPropertyDescriptor(value, key);
      return { ...descriptor, key, value: snapshot(descriptor.value, [...ancestors, value]) };
    }),
  };
}

const NativeRealm = await loadEngine();

const indirectEval = (source) => `(0, eval)(${JSON.stringify(source)})`;

/** Each makes a realm, and returns a function that evaluates a Script or eval code there. */
const implementations = {
  "the native engine"() {
    const realm = new NativeRealm();
    return (source, isScript) => realm.evalScript(isScript ? source : indirectEval(source));
  },
  "the polyfill"() {
    const context = createContext();
    return (source, isScript) => {
      const { code } = transform(source, { sourceType: "script", classicScript: isScript });
      return runInContext(isScript ? code : indirectEval(code), context);
    };
  },
};

function checkScript(createRealm, { source, outcome, isScript }) {
  const evaluate = createRealm();
  if (/^\w+Error$/.test(outcome)) {
    // Had the script started, it would throw this string.
    const guard = outcome === "SyntaxError" ? 'throw "evaluated";\n' : "";
    expect(() => evaluate(guard + source, isScript)).toThrow(
      expect.objectContaining({ name: outcome }),
    );
    return;
  }
  // The outcome may name what the example declares, which eval code keeps to itself.
  const actual = evaluate(`var expected = (jsx) => (${outcome});\n${source}`, isScript);
  const expected = evaluate("expected")(Symbol.for("jsx"));
  expect(snapshot(actual)).toStrictEqual(snapshot(expected));
}

async function checkModule(source) {
  const cwd = createProject({ "example.jsx": source }, ["react", "react-dom"]);
  const args = ["--import", "native-jsx/register", "example.jsx"];
  expect(await run(process.execPath, args, { cwd })).toEqual({
    status: 0,
    stdout: `${source.match(outputComment).join("\n")}\n`,
    stderr: "",
  });
}

const isModule = (block) => block.startsWith("import ");

describe.each(Object.entries(implementations))("on %s", (_name, createRealm) => {
  describe.each([
    ["spec.emu", specBlocks],
    ["explainer.md", explainerBlocks],
  ])("the scripts of %s", (_name, blocks) => {
    const scripts = blocks.filter((block) => !isModule(block)).flatMap(scriptsOf);
    test.each(scripts)("$source gives $outcome", (example) => checkScript(createRealm, example));
  });

  test.each([
    { source: "<a b />", outcome: '{ [jsx]: "a", b: false }' },
    { source: "<a b c />", outcome: '{ [jsx]: "a", c: true, b: true }' },
    { source: "<a />", outcome: '{ [jsx]: "b" }' },
    { source: "<Map />", outcome: "{ [jsx]: Set }" },
    { source: "<a />", outcome: "SyntaxError" },
    { source: "(<a />)", outcome: "SyntaxError", isScript: true },
    { source: 'JSON.parse("")', outcome: "SyntaxError" },
    { source: "<Missing />", outcome: "TypeError" },
  ])("a stale example fails: $source does not give $outcome", (example) => {
    expect(() => checkScript(createRealm, example)).toThrow(/expected/);
  });
});

describe("the modules of explainer.md", () => {
  test.each(explainerBlocks.filter(isModule))("module %$ logs what it says", checkModule);
});

test("an example without an outcome fails", () => {
  expect(() => scriptsOf("1 // → 1\n<a />")).toThrow("states no outcome");
});

test.each([
  ["x = <a.b><c />text", "`<a.b>` is still open"],
  ["x = <a><>{1} > </></a>", "`<>` is still open"],
])("the native engine's error for %s names the open tag", (source, message) => {
  expect(() => new NativeRealm().evalScript(source)).toThrow(message);
});
