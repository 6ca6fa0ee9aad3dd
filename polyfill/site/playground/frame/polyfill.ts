// The frame that runs desugared code on the browser's own engine.
import { loopGuard, offeredModules } from "../protocol.ts";
import { checkLoop, run } from "./run.ts";

function moduleURL(code: string): string {
  return URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
}

/** Lets a program import this bundle's copy of the package. Fetching one would need CORS. */
function offerModules(): void {
  Object.assign(globalThis, { __modules: offeredModules });
  const imports = [...offeredModules].map(([name, exports]) => [
    name,
    moduleURL(`export const { ${Object.keys(exports)} } = __modules.get("${name}");`),
  ]);
  const script = document.createElement("script");
  script.type = "importmap";
  script.text = JSON.stringify({ imports: Object.fromEntries(imports) });
  document.head.append(script);
}

/** The page's policy refuses code in strings too, but in words that do not help, and at line 1. */
function refuseCodeInStrings(): void {
  function refuse(): never {
    throw new EvalError(
      "The transform cannot reach code in a string. Switch on the native engine.",
    );
  }
  Object.assign(globalThis, {
    eval: (code: unknown) => (typeof code === "string" ? refuse() : code),
    Function: new Proxy(Function, { apply: refuse, construct: refuse }),
  });
  Function.prototype.constructor = Function;
}

Object.assign(globalThis, { [loopGuard]: checkLoop });
refuseCodeInStrings();
offerModules();
run((program) => import(moduleURL(program)));
