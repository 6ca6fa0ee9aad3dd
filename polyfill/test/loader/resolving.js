/** Projects in the form of projects.js: other loaders' errors, and the rarer options of tsconfig.json. */

const json = JSON.stringify;
const says = (text) => `export default "${text}" as string`;
const esm = { "package.json": json({ type: "module" }) };

/** Prints the default of each specifier, or the code of its error. */
const loading = (specifiers, load = "await import") => `
  const results = [];
  for (const name of ${json(specifiers)}) {
    try { results.push((${load}(name)).default) } catch (error) { results.push(error.code ?? error.message) }
  }
  console.log(results.join(" "));`;

const refusing = {
  ...esm,
  "hooks.js": `export function resolve(specifier, context, next) {
    if (specifier === "./coded") throw Object.assign(new Error(), { code: "ERR_FORBIDDEN" });
    if (specifier === "./plain.ts") throw new Error("refused");
    if (specifier === "frozen") throw Object.freeze(Object.assign(new Error(), { code: "ERR_MODULE_NOT_FOUND" }));
    return next(specifier, context);
  }`,
  "other.js": "import { register } from 'node:module'; register('./hooks.js', import.meta.url)",
  "coded.ts": says("coded"),
  "plain.ts": says("plain"),
  "fine.ts": says("fine"),
  "main.ts": loading(["./coded", "./plain.ts", "absent", "frozen", "./fine", "./plain.ts"]),
};

const lookup = {
  "tsconfig.json": json({ extends: "./config/base" }),
  "config/base.json": json({
    compilerOptions: {
      rootDirs: ["../src", "../generated", "../src/views"],
      moduleSuffixes: [".ios", ".native", ""],
      paths: { "@/*": ["../src/*"] },
    },
  }),
  "generated/api.ts": says("api"),
  "generated/own.ts": says("hidden"),
  "src/own.ts": says("own"),
  "src/views/home/index.native.tsx": says("home"),
  "src/button.ts": says("hidden"),
  "src/button.native.ts": says("hidden"),
  "src/button.ios.ts": says("ios"),
};
const looked = ["./api", "./api.js", "./own", "./home", "./button", "./button.js", "@/button"];
const found = "api api own home ios ios ios";

export const resolvingProjects = {
  "the error of an earlier loader reaches the program": {
    files: refusing,
    flags: ["--no-warnings", "--import", "./other.js", "--import", "native-jsx/register"],
    prints: "ERR_FORBIDDEN refused ERR_MODULE_NOT_FOUND ERR_MODULE_NOT_FOUND fine refused",
  },
  "so does that of a later one": {
    files: refusing,
    flags: ["--no-warnings", "--import", "native-jsx/register", "--import", "./other.js"],
    prints: "ERR_FORBIDDEN refused ERR_MODULE_NOT_FOUND ERR_MODULE_NOT_FOUND fine refused",
  },
  "so does that of a hook in require": {
    files: {
      "other.cjs": `const Module = require("node:module"), next = Module._resolveFilename;
        Module._resolveFilename = function (name, ...rest) {
          if (name === "./a") throw Object.assign(new Error(), { code: "ERR_FORBIDDEN" });
          return next.call(this, name, ...rest);
        }`,
      "a.ts": says("a"),
      "main.ts": loading(["./a", "./a.js"], "require"),
    },
    flags: ["--require", "./other.cjs", "--import", "native-jsx/register"],
    prints: "ERR_FORBIDDEN a",
  },
  "import follows rootDirs and moduleSuffixes": {
    files: { ...esm, ...lookup, "src/main.ts": loading(looked) },
    args: ["src/main.ts"],
    prints: found,
  },
  "require follows them too": {
    files: { ...lookup, "src/main.ts": loading(looked, "require") },
    args: ["src/main.ts"],
    prints: found,
  },
};
