import { compileEach, compilerHost } from "native-jsx/test262";
import { getVersion, type Options, transform } from "sucrase";

const options: Options = {
  transforms: ["jsx"],
  jsxRuntime: "automatic",
  jsxImportSource: "native-jsx",
  production: true,
  disableESTransforms: true,
};

const compile = compileEach(({ text }) => {
  try {
    return transform(text, options).code;
  } catch (thrown) {
    // What its parser lets through, its JSX transform rejects with a plain Error.
    const error = thrown as Error;
    throw error.name === "Error" ? new SyntaxError(error.message) : error;
  }
});

export default compilerHost("Sucrase", getVersion(), compile, options);
