import { declaredFormat, fs } from "../../project/files.ts";
import { isTypeScript } from "../../text/file-kinds.ts";
import { isOurs, loadModule } from "./load-module.ts";
import { hooksSeeImportsOfRequired } from "./node-releases.ts";
import { hasRealRequire } from "./stand-ins.ts";

type Compile = (source: string, path: string, format?: string) => unknown;

/** Takes the source from the handler below, which may be another loader's. */
function intercept(
  wants: (path: string) => boolean,
  replace: (compile: Compile, ...args: Parameters<Compile>) => unknown,
): void {
  // Node sends here every extension that has no handler of its own.
  const handleJavaScript = loader._extensions[".js"];
  loader._extensions[".js"] = (loading, path) => {
    const compile = loading._compile;
    const wasOwn = Object.hasOwn(loading, "_compile");
    if (wants(path)) {
      loading._compile = (source, name, format) => {
        if (wasOwn) loading._compile = compile;
        else Reflect.deleteProperty(loading, "_compile");
        return hasRealRequire(source)
          ? compile.call(loading, source, name, "commonjs")
          : replace(compile.bind(loading), source, name, format);
      };
    }
    handleJavaScript(loading, path);
  };
}

/** Whether Node threw while it was loading and linking imports, and so before any of them ran. */
function isFromLinking(error: unknown): boolean {
  const { code = "", stack = "" } = Object(error) as { code?: string; stack?: string };
  const thrower = /\n +at (?!.*node:internal\/errors).*/.exec(stack)?.[0] ?? "";
  return thrower.includes("node:internal/modules/esm/") && !code.startsWith("ERR_REQUIRE_");
}

function compileRequired(compile: Compile, source: string, path: string, format?: string) {
  // Node has read the file as UTF-8. These are signs that it is something else.
  const content = /[\0\uFFFD]/.test(source) ? fs.readFileSync(path) : source;
  const compiled = loadModule(content, path, declaredFormat(path));
  try {
    return compile(compiled?.source ?? source, path, compiled?.format ?? format);
  } catch (error) {
    if (hooksSeeImportsOfRequired || compiled?.format === "commonjs") throw error;
    // Its imports need the loader, which only `require` would pass them through.
    const lowered = isFromLinking(error) && loadModule(content, path, "commonjs");
    if (!lowered || lowered.format === "module") throw error;
    return compile(lowered.source, path, "commonjs");
  }
}

/** For a Node without `registerHooks`. */
export function compileForRequire(): void {
  intercept(isOurs, compileRequired);
  // Early releases of Node 22 have this handler, which compiles without `_compile`.
  const handleModule = loader._extensions[".mjs"];
  if (!handleModule) return;
  loader._extensions[".mjs"] = (loading, path) => {
    if (!isOurs(path)) return handleModule(loading, path);
    compileRequired(loading._compile.bind(loading), fs.readFileSync(path, "utf8"), path, "module");
  };
}

/** Node forgets a hook's format for imported CommonJS, and would remove types from it again. */
export const keepFormatOfImported = (): void =>
  intercept(isTypeScript, (compile, ...args) => compile(...args));

export interface CommonJSModule {
  id: string;
  filename: string | null;
  loaded: boolean;
  /** Ours: its `import` statements have become calls of `require`. */
  wasModule?: boolean;
  load(path: string): void;
  _compile(source: string, path: string, format?: string): unknown;
}

type ExtensionHandler = (loading: CommonJSModule, path: string) => void;

/** Undocumented, but all that there is before `registerHooks`, and what every such hook relies on. */
export const loader = process.getBuiltinModule("node:module") as unknown as {
  prototype: CommonJSModule;
  _extensions: Record<string, ExtensionHandler> & { ".js": ExtensionHandler };
  _pathCache: object;
  _resolveFilename(
    specifier: string,
    parent: CommonJSModule | null | undefined,
    isMain?: boolean,
    options?: { paths?: string[] },
  ): string;
};
