import { transformSync, version } from "@babel/core";
import { babelPluginHost } from "./support/babel-plugin.ts";

export default babelPluginHost("Babel 7", version, transformSync);
