import { importOurs, importPeer, importPipeline } from "./imports.ts";

type Compile = (source: string, filename: string) => string | Promise<string>;

const importSource = "native-jsx";
const isTSX = (filename: string) => filename.endsWith(".tsx");

const esbuildOptions = (filename: string) =>
  ({
    loader: isTSX(filename) ? "tsx" : "jsx",
    jsx: "automatic",
    jsxImportSource: importSource,
  }) as const;

function codeOf({ code, map }: { code: string; map?: { mappings: string } | null }): string {
  // Reading a character forces a string that was joined lazily.
  const isEmpty = map && !map.mappings.at(-1);
  // Of a file of types, nothing is left to map.
  if (isEmpty && !code.endsWith("export {};\n")) throw new Error("The source map is empty.");
  return code;
}

/** Each removes JSX and types and does nothing else. Only ours and Oxc are asked for a source map. */
export const compilers = {
  // `transform` with `validate: false`, which checks only the JSX.
  async "native-jsx"(sourceMap) {
    const { transform } = await importOurs("transform");
    return (source, filename) =>
      codeOf(transform(source, { filename, sourceMap, validate: false }));
  },

  // What the loaders, the plugins and `build` run: it also checks the syntax, and always makes a map.
  async "native-jsx, transformFile"() {
    const { transformFile } = await importPipeline();
    return (source, filename) =>
      codeOf(transformFile(source, filename, { format: "module" }) ?? { code: source });
  },

  async "native-jsx, validating"() {
    const { transform } = await importOurs("transform");
    return (source, filename) => transform(source, { filename }).code;
  },

  async Sucrase() {
    const { transform } = await importPeer("sucrase");
    return (source, filename) =>
      transform(source, {
        transforms: isTSX(filename) ? ["typescript", "jsx"] : ["jsx"],
        jsxRuntime: "automatic",
        jsxImportSource: importSource,
        production: true,
        disableESTransforms: true,
      }).code;
  },

  async Babel() {
    const { default: babel } = await importPeer("@babel/core");
    const jsx = ["@babel/plugin-transform-react-jsx", { runtime: "automatic", importSource }];
    const types = ["@babel/plugin-transform-typescript", { isTSX: true, allowDeclareFields: true }];
    const load = (...plugins: unknown[]) =>
      babel.loadOptions({
        plugins,
        babelrc: false,
        configFile: false,
        browserslistConfigFile: false,
      });
    const [forJSX, forTSX] = [load(jsx), load(types, jsx)];
    return (source, filename) =>
      babel.transformSync(source, isTSX(filename) ? forTSX : forJSX).code;
  },

  async Oxc(sourcemap) {
    const { transformSync } = await import("oxc-transform");
    const options = { jsx: { runtime: "automatic", importSource }, sourcemap } as const;
    return (source, filename) => codeOf(transformSync(filename, source, options));
  },

  async SWC() {
    const { transformSync } = await importPeer("@swc/core");
    return (source, filename) =>
      transformSync(source, {
        swcrc: false,
        configFile: false,
        inputSourceMap: false,
        jsc: {
          target: "esnext",
          parser: isTSX(filename)
            ? { syntax: "typescript", tsx: true }
            : { syntax: "ecmascript", jsx: true },
          transform: { react: { runtime: "automatic", importSource } },
        },
      }).code;
  },

  async esbuild() {
    const { transformSync } = await import("esbuild");
    return (source, filename) => transformSync(source, esbuildOptions(filename)).code;
  },

  // One at a time, esbuild mostly waits for messages to and from its process.
  async "esbuild, all files at once"() {
    const { transform } = await import("esbuild");
    return async (source, filename) => (await transform(source, esbuildOptions(filename))).code;
  },
} satisfies Record<string, (sourceMap: boolean) => Promise<Compile>>;

export type Compiler = keyof typeof compilers;
