import { compile as compileJavaScript } from "../../../polyfill/src/compile/compile.ts";
import { compileEach, type Source } from "./protocol.ts";

declare const sources: Source[];
declare function print(line: string): void;

const compile = compileEach(({ text, ...options }) => compileJavaScript(text, options).code);

compile(sources).then((compiled) => print(JSON.stringify(compiled)));
