import { type TransformFailure, transform, version } from "esbuild";
import { compileEach, compilerHost } from "native-jsx/test262";

const options = { loader: "jsx", jsx: "automatic", jsxImportSource: "native-jsx" } as const;

const compile = compileEach(async ({ text, filename, sourceType }) => {
  try {
    const { code } = await transform(text, {
      ...options,
      // This extension is how esbuild learns that a file is a module.
      sourcefile: sourceType === "module" ? `${filename}.mjs` : filename,
    });
    return code;
  } catch (thrown) {
    const [error] = (thrown as TransformFailure).errors ?? [];
    throw error?.location ? new SyntaxError(error.text) : thrown;
  }
});

export default compilerHost("esbuild", version, compile, options);
