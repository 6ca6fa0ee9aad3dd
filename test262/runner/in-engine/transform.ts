import { transform } from "../../../polyfill/src/transform.ts";
import { compileEach, type Source, transformOptions } from "./protocol.ts";

declare const sources: Source[];
declare function print(line: string): void;

const compile = compileEach((source) => transform(source.text, transformOptions(source)).code);

compile(sources).then((compiled) => print(JSON.stringify(compiled)));
