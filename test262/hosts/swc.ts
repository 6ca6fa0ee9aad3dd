import { transformSync, version } from "@swc/core";
import { compileEach, compilerHost } from "native-jsx/test262";
import { isolated } from "./support/isolated.ts";

const options = {
  swcrc: false,
  jsc: {
    target: "esnext",
    parser: { syntax: "ecmascript", jsx: true },
    transform: {
      react: { runtime: "automatic", importSource: "native-jsx", throwIfNamespace: false },
    },
  },
} as const;

export const compile = compileEach(({ text, sourceType }) => {
  try {
    return transformSync(text, { ...options, isModule: sourceType === "module" }).code;
  } catch (thrown) {
    // A diagnostic starts with this mark; anything else is a crash.
    const diagnostic = /^\s*[x×] (.*)/m.exec(String((thrown as Error).message ?? thrown));
    throw diagnostic ? new SyntaxError(diagnostic[1]) : thrown;
  }
});

// When SWC panics, it takes its process with it.
export default compilerHost("SWC", version, isolated(import.meta.url), options);
