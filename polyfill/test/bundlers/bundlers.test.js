import { originalPositionFor, sourceContentFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { bundleAndRun, bundlerNames } from "./bundlers.js";

/** Source of a main.jsx that prints what each of `modules` exports, with its tag or as React's. */
const printing = (...modules) => `
  ${modules.map((path, index) => `import m${index} from "./${path}";`).join("\n")}
  const show = (e) => (e.$$typeof ? "React" : { tag: e[Symbol.for("jsx")], ...e });
  console.log(JSON.stringify([${modules.map((_, index) => `m${index}`)}].map(show)));`;

describe.each(bundlerNames)("%s", (bundler) => {
  test("gives native elements in every kind of file, ahead of the transform for React", async () => {
    const files = {
      // Call-based compilers differ on each of these attributes and on the text.
      "a.jsx": 'export default <a key="k" __proto__="p">&#32;\n</a>;',
      "b.tsx": "enum E { X = 7 }\nconst n: number = E.X;\nexport default <b n={n as 7} />;",
      "c.js": "export default <i />;",
      "C# é/d.mjs": "export default <u />;",
    };
    const main = printing(...Object.keys(files));
    const { printed } = await bundleAndRun(bundler, { ...files, "main.jsx": main });
    expect(JSON.stringify(printed)).toBe(
      '[{"tag":"a","key":"k","__proto__":"p","children":" "},{"tag":"b","n":7},{"tag":"i"},{"tag":"u"}]',
    );
  });

  test.each([
    { include: "native", exclude: "native/old" },
    { include: ["native/**/*.jsx"], exclude: ["**/old/**"] },
    { include: /\/native\/\w+\.jsx$/ },
    { exclude: ["./native-not/", /old/] },
  ])("leaves other folders to React with %o", async (options) => {
    const paths = ["native/a.jsx", "native/old/b.jsx", "native-not/c.jsx"];
    const files = Object.fromEntries(paths.map((path) => [path, "export default <a />;"]));
    files["main.jsx"] = printing(...paths);
    const { printed } = await bundleAndRun(bundler, files, options);
    expect(printed).toEqual([{ tag: "a" }, "React", "React"]);
  });

  test("finds the included files when the project's path is a link", async () => {
    const files = { "a/a.jsx": "export default <a />;", "b/b.jsx": "export default <b />;" };
    const project = { ...files, "main.jsx": printing(...Object.keys(files)) };
    const options = { include: ["a", "b/*.jsx"] };
    const { printed } = await bundleAndRun(bundler, project, options, { throughLink: true });
    expect(printed).toEqual([{ tag: "a" }, { tag: "b" }]);
  });

  test.each(["jsx", "tsx"])("maps the bundle back to the line and column in .%s", async (type) => {
    const source = `\nexport default () => <ul>\n  <li a="b">text {Math.cbrt(Date.now())}</li>\n</ul>;`;
    const files = { [`list.${type}`]: source, "main.jsx": printing(`list.${type}`) };
    const { code, map } = await bundleAndRun(bundler, files);
    const before = code.slice(0, code.indexOf("Math.cbrt")).split("\n");
    const traced = new TraceMap(map);
    const found = originalPositionFor(traced, {
      line: before.length,
      column: before.at(-1).length,
    });
    expect(found).toMatchObject({
      source: expect.stringMatching(`list.${type}$`),
      line: 3,
      column: 18,
    });
    expect(sourceContentFor(traced, found.source)).toBe(source);
  });

  test("drops unused elements and components, and keeps their side effects", async () => {
    const { code, printed } = await bundleAndRun(bundler, {
      "parts.jsx": `
        const Unused = () => <p>unused component</p>;
        export const simple = <p title="unused attribute">unused text</p>;
        export const nested = <><Unused /><b>unused child</b></>;
        export const effect = <p>{(globalThis.ran = true)}</p>;
        export const used = <p>kept</p>;`,
      "main.jsx": `import { used } from "./parts.jsx";
        console.log(JSON.stringify([used.children, globalThis.ran]));`,
    });
    expect(printed).toEqual(["kept", true]);
    expect(code).not.toContain("unused");
  });

  test("names the file, line, column and cause of a syntax error", async () => {
    const files = { "bad.jsx": "\nexport default <a></b>;", "main.jsx": printing("bad.jsx") };
    await expect(bundleAndRun(bundler, files)).rejects.toThrow(/bad\.jsx:2:\d+: .*<\/b>/);
  });

  test("places a slip in the JavaScript beside an element", async () => {
    const files = { "bad.jsx": "export default <a />; f(1 2);", "main.jsx": printing("bad.jsx") };
    await expect(bundleAndRun(bundler, files)).rejects.toThrow("bad.jsx:1:27: ");
  });

  test("agrees with the loader on tsconfig.json, specifiers and decorators", async () => {
    const compilerOptions = {
      experimentalDecorators: true,
      target: "es2020",
      paths: { "@/*": ["./*"] },
    };
    const files = {
      "tsconfig.json": JSON.stringify({ compilerOptions, exclude: ["standard.jsx"] }),
      "legacy/index.tsx": `const names: string[] = []; const log = (_: object, key: string) => { names.push(key) };
        class A { @log field!: string }
        export default <a names={names} has={"field" in new A()} />;`,
      "via.jsx": "export { default } from '@/legacy';",
      "standard.jsx":
        "const twice = () => (n) => n * 2; class A { @twice n = 2 } export default <b n={new A().n} />;",
      "main.jsx": printing("via", "standard"),
    };
    expect((await bundleAndRun(bundler, files)).printed).toEqual([
      { tag: "a", names: ["field"], has: false },
      { tag: "b", n: 4 },
    ]);
  });

  test("never garbles a file that is not UTF-8", async () => {
    const files = {
      "old.jsx": Buffer.from("export default <a>café</a>;", "latin1"),
      "main.jsx": printing("old.jsx"),
    };
    await expect(bundleAndRun(bundler, files)).rejects.toThrow(/old\.jsx.*UTF-8/s);
  });

  test("reads UTF-16, a byte-order mark and CR LF", async () => {
    const source = "\uFEFFexport default <a>\r\n  café\r\n</a>;";
    const files = {
      "a.jsx": source,
      "b.jsx": Buffer.from(source, "utf16le"),
      "main.jsx": printing("a.jsx", "b.jsx"),
    };
    const printed = bundleAndRun(bundler, files).then((result) => result.printed);
    // Vite's build refuses UTF-16 before any plugin sees it.
    if (bundler === "Vite") await expect(printed).rejects.toThrow(/b\.jsx.*valid UTF-8/s);
    else expect(await printed).toEqual(Array(2).fill({ tag: "a", children: "café" }));
  });

  test("refuses options that it would ignore", async () => {
    const files = { "main.jsx": "" };
    await expect(bundleAndRun(bundler, files, { includes: "a" })).rejects.toThrow('"includes"');
    await expect(bundleAndRun(bundler, files, { exclude: [1] })).rejects.toThrow("exclude takes");
    await expect(bundleAndRun(bundler, files, { include: "!old" })).rejects.toThrow("negated");
  });
});
