// The entry `native-jsx/test262`: what a module for `--host` needs.
export { compileEach, compilerHost, parseEach, parserHost } from "./define-host.ts";
export type { Host } from "./host.ts";
export type { Compiled, Compiler, Source } from "./in-engine/protocol.ts";
