import { transformSync, version } from "@babel/core";
import { compilerHost } from "native-jsx/test262";
import { babelCompiler, pluginOptions } from "./support/babel.ts";

const options = { plugins: [["@babel/plugin-transform-react-jsx", pluginOptions]] };

const compile = babelCompiler(({ text, sourceType }) =>
  transformSync(text, {
    sourceType,
    cwd: import.meta.dirname,
    babelrc: false,
    configFile: false,
    ...options,
  }),
);

export default compilerHost("Babel 7", version, compile, options);
