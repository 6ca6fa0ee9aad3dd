import Babel from "@babel/standalone";
import { babelPluginHost } from "./support/babel-plugin.ts";

export default babelPluginHost("Babel 8", Babel.version, Babel.transform);
