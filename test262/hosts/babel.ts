// Babel 8's packages need Node 22. This build of it is made for browsers, and runs on Node 20 too.
import Babel from "@babel/standalone";
import { compilerHost } from "native-jsx/test262";
import { babelCompiler, pluginOptions } from "./support/babel.ts";

const plugins: [string, object][] = [["transform-react-jsx", pluginOptions]];

const compile = babelCompiler(({ text, sourceType }) =>
  Babel.transform(text, { sourceType, plugins }),
);

export default compilerHost("Babel 8", Babel.version, compile, { plugins });
