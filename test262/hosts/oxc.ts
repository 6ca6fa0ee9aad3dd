import { transformSync } from "oxc-transform";
import { compileEach, compilerHost, versionOf } from "../runner/define-host.ts";

const options = {
  lang: "jsx",
  jsx: { runtime: "automatic", importSource: "native-jsx", throwIfNamespace: false },
} as const;

const compile = compileEach(({ text, filename, sourceType }) => {
  const { code, errors } = transformSync(filename, text, { ...options, sourceType });
  const error = errors.find(({ severity }) => severity === "Error");
  if (error) throw new SyntaxError(error.message);
  return code;
});

export default compilerHost("Oxc", versionOf("oxc-transform"), compile, options);
