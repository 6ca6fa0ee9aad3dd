// What the hosts for the polyfill's plugin in Babel 7 and 8 share.
import nativeJSX from "../../../polyfill/src/plugins/babel/plugin.ts";
import { compilerHost } from "../../runner/define-host.ts";
import type { Host } from "../../runner/host.ts";
import { babelCompiler } from "./babel.ts";

type Transform = (text: string, options: object) => { code?: string | null } | null;

export function babelPluginHost(babel: string, version: string, transform: Transform): Host {
  const compile = babelCompiler(({ text, sourceType }) =>
    transform(text, { sourceType, babelrc: false, configFile: false, plugins: [nativeJSX] }),
  );
  const options = { plugins: ["native-jsx/babel"] };
  return { ...compilerHost(`Polyfill in ${babel}`, version, compile, options), kind: "polyfill" };
}
