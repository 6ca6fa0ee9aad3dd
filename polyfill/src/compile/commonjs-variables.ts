/** `require`, `__dirname` and their like, in a file that also has `import` or `export`. */
import { runOxc } from "../syntax/oxc/oxc.ts";
import { edit, type Mapped, prepend } from "./edit.ts";
import { commonJsVariable } from "./may-need-lowering.ts";

const variables = ["require", "module", "exports", "__filename", "__dirname"];

export interface CommonJSUse {
  /** Those that the file would fail without. */
  needed: string[];
  /** If so, only CommonJS can run the file. */
  writesExports: boolean;
}

/** A file that tests for a variable with `typeof` runs without it, and is left to do so. */
export function findCommonJSUse(code: string, suspiciousAt: number | undefined): CommonJSUse {
  if (!commonJsVariable.test(code)) return { needed: [], writesExports: false };
  // Oxc knows the scopes: it marks a name only where nothing declares it.
  const define = Object.fromEntries(variables.map((name) => [name, `$free$${name}`]));
  const marked = runOxc(code, { lang: "js", sourceType: "module", define }, suspiciousAt).code;
  const has = (pattern: string): boolean =>
    new RegExp(pattern.replaceAll("@", "\\$free\\$$")).test(marked);
  const isTested = (name: string): boolean => {
    const group = name.startsWith("__") ? "__\\w+" : "(?:require|module|exports)";
    return has(`typeof @${group} [!=]=|[!=]= typeof @${group}`);
  };
  const free = variables.filter((name) => has(`@${name}\\b`) && !isTested(name));
  const needed = free.some((name) => has(`(?<!typeof )@${name}\\b|@${name}[.(]`)) ? free : [];
  return {
    needed,
    writesExports:
      needed.includes("exports") || (needed.includes("module") && has("@module\\.exports\\b")),
  };
}

const withModule = `((filename) => {
  const describe = (file, parent) => Object.assign(new $Module(file), { filename: file, parent });
  const require = $Module.createRequire(filename);
  try { require.main ??= describe(require.resolve(process.argv[1])); } catch {}
  const module = require.main?.filename === filename ? require.main : describe(filename, require.main);
  return { require, module, exports: module.exports, __filename: filename, __dirname: import.meta.dirname };
})(import.meta.filename)`;

const simpleValues: Record<string, string> = {
  require: "$Module.createRequire(import.meta.url)",
  __filename: "import.meta.filename",
  __dirname: "import.meta.dirname",
};

/** The file stays a module, so that its imports, cycles and `await` work as in any other. */
export function declareVariables(input: Mapped, needed: string[]): Mapped {
  if (needed.length === 0) return input;
  const isSimple =
    needed.every((name) => name in simpleValues) && !/\brequire\.main\b/.test(input.code);
  const declarations = isSimple
    ? needed.map((name) => `${name} = ${simpleValues[name]}`).join(", ")
    : `{ ${needed.join(", ")} } = ${withModule}`;
  const imported = declarations.includes("$Module") ? 'import $Module from "node:module"; ' : "";
  return edit(input, [prepend(input.code, `${imported}var ${declarations};`)]);
}
