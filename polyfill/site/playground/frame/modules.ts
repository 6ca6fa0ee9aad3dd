import { offeredModules } from "../offered-modules.ts";

export function moduleURL(code: string): string {
  return URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
}

/** Lets a program import this bundle's copy of the package. Fetching one would need CORS. */
export function offerModules(): void {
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
