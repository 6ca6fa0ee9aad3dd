/** Small projects as people write them for tsx. Each prints `prints`, and nothing on stderr. */

const json = JSON.stringify;
const typed = (type, more) => ({ "package.json": json({ type, ...more }) });
const options = (compilerOptions, more) => ({
  "tsconfig.json": json({ compilerOptions, ...more }),
});
const says = (text) => `export default <a b="${text}" />.b`;

/** A program that prints the default of each specifier, as it is reached in each of the three ways. */
function loading(specifiers) {
  const names = specifiers.map((_, index) => `m${index}`);
  return `import { createRequire } from "node:module";
    ${specifiers.map((specifier, index) => `import ${names[index]} from ${json(specifier)};`).join("\n")}
    const load = createRequire(import.meta.url), all = ${json(specifiers)}, first = [${names}].join(" ");
    Promise.all(all.map((name) => import(name))).then((imported) => {
      const others = [imported, all.map((name) => load(name))].map((each) => each.map((m) => m.default).join(" "));
      console.log(...new Set([first, ...others]));
    });`;
}

const specifiers = {
  ...options({
    baseUrl: "src",
    paths: {
      "@/*": ["gone/*", "*"],
      "~ui": ["ui"],
      "#/*": ["*"],
      "*.view": ["views/*"],
      dep: ["a"],
    },
    outDir: "dist",
    rootDir: "src",
    customConditions: ["source"],
  }),
  "src/a.tsx": says("a"),
  "src/a/index.tsx": says("hidden by the file"),
  "src/user.service.ts": "export default 'dotted' as string",
  "src/ui/index.jsx": says("ui"),
  "src/lib/package.json": json({ main: "./start.js" }),
  "src/lib/start.ts": "export default 'main' as string",
  "src/views/home.tsx": says("home"),
  "src/100% é.tsx": says("odd"),
  "node_modules/dep/package.json": json({ type: "module", main: "index.js" }),
  "node_modules/dep/index.js": "export default 'dep'",
  "node_modules/dep/sub/index.js": "export default 'sub'",
  "node_modules/@org/ui/package.json": json({
    type: "module",
    exports: {
      "./*": ["./src/*.ts", "./src/*.tsx"],
      ".": { source: "./src/button.tsx", default: "./dist/gone.js" },
    },
  }),
  "node_modules/@org/ui/src/button.tsx": "export { default } from './text'",
  "node_modules/@org/ui/src/text.ts": "export default 'button' as string",
  "src/main.ts": loading(
    [
      "./a",
      "./a.js",
      "./user.service",
      "./ui",
      "./ui/",
      "./lib",
      "@/a",
      "@/100% é",
      "~ui",
      "#/ui",
      "home.view",
      "views/home",
    ].concat(["#src/a", "#built/a", "dep", "dep/sub", "@org/ui/button", "@org/ui"]),
  ),
};
const imports = { "#src/*": "./src/*", "#built/*": "./dist/*.js" };

const fields = `class Row { constructor() { Object.assign(this, { name: "kept" }) } }
  class User extends Row { name!: string }
  export default String(new User().name)`;

const commonJsPackages = {
  "node_modules/hidden/index.js":
    "module.exports = Object.assign(() => 'called', { sign: () => 'signed' })",
  "node_modules/compiled/index.js":
    "Object.defineProperty(exports, '__esModule', { value: true }); exports.default = () => 'inner'",
};

const server = {
  ...commonJsPackages,
  "config.json": '{ "port": 1 }',
  "config.ts":
    "import path from 'node:path'; export default path.parse(__filename).name; export const port = require('./config.json').port",
  "types.ts": "export interface User {}; export type Id = 1; export const id = 2",
  "all/index.ts": "export * from '../types'",
  "barrel.ts": "export { User, Id, id } from './all'",
  "routes.tsx":
    "import { app } from './main'; export const route = () => <a b={app} />.b; export const isMain = require.main === module",
  "old.ts": "import os from 'node:os'; module.exports = { eol: typeof os.EOL }",
  "plain.js": "import os from 'node:os'; export const plain = typeof require('node:os').EOL",
  "main.ts": `import hidden, { sign } from "hidden"; import * as all from "hidden"; import compiled from "compiled";
    import name, { port } from "./config"; import { id } from "./barrel"; import { route, isMain } from "./routes";
    import { eol } from "./old"; import { plain } from "./plain"; import fs = require("node:fs");
    export const app = "app";
    console.log(hidden(), sign(), all.sign(), compiled(), name, port, id, route(), eol, plain, isMain, require.main === module, fs.existsSync(__dirname));
    import("./config").then((config) => console.log(config.default, config.port));`,
};
const serverOutput =
  "called signed signed inner config 1 2 app string string false true true\nconfig 1";

export const projects = {
  ...Object.fromEntries(
    ["module", "commonjs", undefined].map((type) => [
      `specifiers resolve as in TypeScript, with the type ${type}`,
      {
        files: { ...typed(type, { imports }), ...specifiers },
        args: ["src/main"],
        prints: "a a dotted ui ui main a odd ui ui home home a a dep sub button button",
      },
    ]),
  ),

  "what Node resolves stays as it is": {
    files: {
      ...typed("module"),
      "index.ts": "",
      "both.js": "export default 'js'",
      "both.ts": "export default 'ts'",
      "node_modules/dep/index.js": `exports.util = require("./util"); try { require("./extra") } catch (error) { exports.extra = error.code }`,
      "node_modules/dep/util.ts": "export * from './util/index'",
      "node_modules/dep/util/index.js": "module.exports = 'built'",
      "node_modules/dep/extra.ts": "export {}",
      "main.ts": `import "./index"; import both from "./both.js"; import dep from "dep";
        console.log(both, dep.util, dep.extra, import.meta.resolve("./") === new URL("./", import.meta.url).href)`,
    },
    prints: "js built MODULE_NOT_FOUND true",
  },

  "JSON needs no attribute, and has its keys as exports": {
    files: {
      ...typed("module"),
      "a.json": '\uFEFF{ "n": 1, "a-b": 2, "default": 3 }',
      "list.json": "[4]",
      "main.ts": `import all, { n, "a-b" as ab } from "./a.json";
        const { default: same } = await import("./a.json", { with: { type: "json" } });
        console.log(n, ab, all.default, all === same, (await import("./list")).default[0])`,
    },
    args: ["--no-warnings", "main.ts"],
    prints: "1 2 3 true 4",
  },

  "each file has its own tsconfig.json, however that is written": {
    files: {
      ...typed("module"),
      "tsconfig.json": json({
        files: [],
        references: [{ path: "./tsconfig.app.json" }, { path: "tools" }],
      }),
      "tsconfig.app.json": `\uFEFF{ // comment\r\n "extends": ["@org/base", "./config/paths"], /* "*/ "include": ["src",], }`,
      "node_modules/@org/base/tsconfig.json": json({
        compilerOptions: { target: "ES2020", jsx: "react-jsx", jsxImportSource: "gone" },
      }),
      "config/paths.json": Buffer.from(
        `\uFEFF${json({ compilerOptions: { paths: { "@/*": ["../src/*"] } } })}`,
        "utf16le",
      ),
      "src/fields.ts": fields,
      "src/index.tsx": "import fields from '@/fields'; export default <a b={fields} />.b",
      "tools/tsconfig.json": json({
        compilerOptions: {
          target: "esnext",
          verbatimModuleSyntax: true,
          paths: { "@/*": ["./lib/*"] },
        },
      }),
      "tools/lib/fields.ts": fields,
      "tools/lib/plugin.ts": "console.log('registered'); export const unused = 1",
      "tools/index.ts": "import { unused } from '@/plugin'; export { default } from '@/fields'",
      "web/jsconfig.json": json({ compilerOptions: { baseUrl: "." } }),
      "web/parts/a.jsx": says("web"),
      "web/index.js": "export { default } from 'parts/a'",
      "main.ts": `import src from "@/index"; import tools from "./tools"; import web from "./web"; console.log(src, tools, web)`,
    },
    prints: "registered\nkept undefined web",
  },

  "a broken tsconfig.json stops nothing that does not need it": {
    files: {
      ...typed("module"),
      "tsconfig.json": '{ "extends": "not-installed" ',
      "a.tsx": says("@a"),
      "main.ts": `import a from "./a"; console.log(a, await import("optional").catch((error) => error.code))`,
    },
    prints: "@a ERR_MODULE_NOT_FOUND",
  },

  "a CommonJS project runs": { files: { ...typed("commonjs"), ...server }, prints: serverOutput },
  "a project without a type runs": { files: { ...typed(), ...server }, prints: serverOutput },

  "without a type, what can run as a module is one": {
    files: {
      ...typed(),
      ...commonJsPackages,
      "probe.tsx": `export default typeof require === "undefined" ? <a b="module" />.b : require("x")`,
      "own.ts": `import { createRequire } from "node:module"; const require = createRequire(import.meta.url), __dirname = "own";
        (function (module) { module.exports = require })({}); export default __dirname`,
      "main.ts": `import probe from "./probe"; import own from "./own"; import compiled from "compiled"; import { sign } from "hidden";
        console.log(await probe, own, this, compiled.default(), sign(), import.meta.resolve("hidden").endsWith("index.js"), typeof __dirname.length)`,
    },
    prints: "module own undefined inner signed true number",
  },

  "a CommonJS project may await, use import.meta and import what is only for importing": {
    files: {
      ...typed("commonjs"),
      "node_modules/only/package.json": json({ exports: { import: "./a.mjs" } }),
      "node_modules/only/a.mjs": "export default 'only'",
      "star.ts": "export const starred = 'starred'; console.log('once')",
      "lib.tsx": `import { fileURLToPath } from "node:url"; export * from "./star"; export { default as only } from "only";
        const __filename = fileURLToPath(import.meta.url); export default <a b={__filename.slice(-7)} />.b`,
      "main.tsx": `import lib, { starred, only } from "./lib"; console.log(await lib, starred, only, require("./lib").default)`,
    },
    args: ["main.tsx"],
    prints: "once\nlib.tsx starred only lib.tsx",
  },

  "a lowered function keeps its name, and runs from its text": {
    files: {
      ...typed("commonjs"),
      "main.tsx": `export const Card = ((f) => f)(function Card() {}); class Self { static self = Self }
        function alone() { const inner = () => <b />; class Local {} function named() {} return inner()[Symbol.for("jsx")] }
        console.log(Card.name, Self.name, (0, eval)("(" + alone + ")")(), new Error().stack.match(/main.tsx:\\d+:\\d+/)[0])`,
    },
    args: ["main.tsx"],
    prints: "Card Self b main.tsx:3:75",
  },

  "require reaches a module whose imports need the loader": {
    files: {
      ...typed("module"),
      "a.tsx":
        "import { b } from './b'; export const a = () => 'a'; export default <p>{b()}</p>.children",
      "b.js":
        "import { a } from './a.js'; import data from './c.json'; export const b = () => a() + data",
      "c.json": '"c"',
      "throws.tsx": "console.log('once'); JSON.parse(<a />.b); export {}",
      "main.cjs": `console.log(require("./a").default); try { require("./throws") } catch (error) { console.log(error.name) }`,
    },
    args: ["--no-warnings", "main.cjs"],
    prints: "ac\nonce\nSyntaxError",
  },

  "standard decorators, accessor and using run": {
    files: {
      ...typed("module"),
      "a.jsx":
        "const twice = () => (n) => n * 2; export class A { @twice n = 2; accessor b = <b c='c' /> }",
      "b.js":
        "export class B { accessor b = 'b' }\n{\n  using r = { [Symbol.dispose]() { console.log('plain') } } }",
      "main.tsx": `import { A } from "./a"; import { B } from "./b";
        const log = (_: unknown, { kind, name }: DecoratorContext) => console.log(kind, name);
        @log class C { @log static run() {} }
        { await using r = { async [Symbol.asyncDispose]() { console.log("closed") } }; console.log(new A().n, new A().b.c, new B().b, A.name) }`,
    },
    args: ["main.tsx"],
    prints: "plain\nmethod run\nclass C\n4 c b A\nclosed",
  },

  "standard decorators run beside fields that are assigned": {
    files: {
      ...typed("module"),
      ...options({ target: "es2020" }),
      "main.ts": `const twice = () => (n = 1) => n * 2;
        class Base { kept = "kept"; set heard(value: string) { console.log(value) } }
        class A extends Base { @twice empty?: number; heard = "heard"; next = this.n + 1; constructor(private n: number) { super() } }
        class B extends Base { kept!: string }
        const a = new A(3); console.log(a.empty, new B().kept, a.next)`,
    },
    prints: "heard\n2 kept 4",
  },

  "JSON may have either keyword before its attribute, and import() reaches CommonJS": {
    files: {
      ...typed("module"),
      "a.json": '{ "n": 1 }',
      "b.json": '{ "n": 2 }',
      "old/package.json": json({ type: "commonjs" }),
      "old/c.ts": "export default 3",
      "old/index.ts": "export const c = import('./c')",
      "main.ts": `import a from "./a.json" assert { type: "json" }; import { n } from "./b.json" with { type: "json" };
        import { c } from "./old"; console.log(a.n, n, (await c).default)`,
    },
    args: ["--no-warnings", "main.ts"],
    prints: "1 2 3",
  },

  "in CommonJS too, a new query runs a file anew": {
    files: {
      ...typed("commonjs"),
      "a.ts": "export const run = ++globalThis.runs",
      "main.mts": `globalThis.runs = 0; for (const n of [1, 2, 1]) console.log((await import("./a?" + n)).run)`,
    },
    args: ["main.mts"],
    prints: "1\n2\n1",
  },

  "require follows --conditions to a source": {
    files: {
      ...typed("commonjs", { imports: { "#a": { development: "./a.js", default: "./gone.js" } } }),
      "a.ts": "export default 'a'",
      "main.ts": "import a from '#a'; console.log(a)",
    },
    args: ["--conditions=development", "main.ts"],
    prints: "a",
  },

  ...Object.fromEntries(
    ["module", "commonjs"].map((type) => [
      `experimental decorators run, with their metadata, with the type ${type}`,
      {
        files: {
          ...typed(type),
          ...options({
            experimentalDecorators: true,
            emitDecoratorMetadata: true,
            target: "es2021",
          }),
          "log.ts": `(Reflect as any).metadata = (key: string, value: any) => () => { console.log(key, [value].flat().map((type) => type?.name).join()) };
            export const mark = (...args: unknown[]) => {};
            export const loud = (_: object, key: string, { value }: PropertyDescriptor) => ({ value: () => value() + "!" });`,
          "post.ts": `import { mark } from "./log"; import { User } from "./main";
            export interface Shape {}; export enum Role { A = "a" }; export class Post { @mark author!: User }`,
          "view.jsx":
            "import { loud } from './log'; export class View { @loud show() { return <a b='view' />.b } }",
          "main.ts": `import { mark } from "./log"; import { Post, Role, Shape } from "./post"; import { View } from "./view";
            const at = (_: object, key: undefined, index: number) => console.log("parameter", index);
            @mark export class User { constructor(post: Post, @at shape: Shape, role: Role) {} }
            console.log(User.name, new View().show())`,
        },
        prints: "design:type Object\ndesign:paramtypes Post,Object,String\nparameter 1\nUser view!",
      },
    ]),
  ),
};

const passOn = {
  "hooks.mjs": "export const load = (url, context, next) => next(url, context)",
  "other.mjs": "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url)",
};
const commonJs = {
  ...typed("commonjs"),
  ...passOn,
  "a.tsx": "exports.a = <a b={typeof require.cache} />.b",
  "node_modules/dep/index.js": "exports.dep = typeof require.cache",
  "node_modules/dep/typed.ts": "exports.typed = typeof require.cache as string",
  "b.mjs":
    "export { a } from './a.js'; export { dep } from 'dep'; export { typed } from 'dep/typed.ts'",
  "main.ts": `import("./b.mjs").then(({ a, dep, typed }) =>
    console.log(typeof require.cache, require.main === module, require.resolve("./a.js").slice(-5), a, dep, typed, require("./a").a))`,
};
const commonJsOutput = "object true a.tsx object object object object";

/** These depend on how the loader hooks in, and so run on each side of every boundary. */
export const hookProjects = {
  "CommonJS has the real require": { files: commonJs, prints: commonJsOutput },
  "CommonJS has it beside an asynchronous loader": {
    files: commonJs,
    args: ["--no-deprecation", "--import", "./other.mjs", "main.ts"],
    prints: commonJsOutput,
  },
  "the loader can be given to --require": {
    files: {
      ...typed("module"),
      "main.tsx": "import './a'",
      "a.tsx": "console.log(<a b='c' />.b)",
    },
    flags: ["--require", "native-jsx/register"],
    args: ["main.tsx"],
    prints: "c",
  },
  "an earlier hook is told the true format, and its own answer counts": {
    files: {
      ...typed("commonjs"),
      ...passOn,
      "hooks.mjs": `import { writeSync } from "node:fs";
        export function load(url, context, next) {
          if (/sx$/.test(url)) writeSync(1, context.format + " ");
          if (!url.endsWith("main.ts")) return next(url, context);
          const source = "for (const name of ['a', 'untyped/b', 'untyped/c']) await import('./' + name); console.log(this)";
          return { format: "module", source, shortCircuit: true };
        }`,
      "main.ts": "",
      "a.tsx": "<a />",
      "untyped/package.json": "{}",
      "untyped/b.jsx": "module.exports = <b />",
      "untyped/c.jsx": "export default <c />",
    },
    flags: ["--no-deprecation", "--import", "./other.mjs", "--import", "native-jsx/register"],
    prints: "commonjs commonjs module undefined",
  },
};
