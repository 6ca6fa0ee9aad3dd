/** `-e` and `-p`. Node gets the same options, with code that it can read. */
import { parseAsCommonJSOrModule } from "../../syntax/reference/parse.ts";
import type { SourceMap } from "../../text/source-map.ts";
import { insertion, splice } from "../../text/splicer.ts";
import { asWritten, type CommandLine, codeOptions, hasOption } from "../node-options.ts";
import { compileEntry } from "./entry.ts";

/** Node cannot print the value of a module, so its last statement does. */
function printLast(code: string): string {
  const statements = parseAsCommonJSOrModule(code).program?.body ?? [];
  const last = statements.findLast(
    (node) =>
      node.type !== "EmptyStatement" &&
      // Oxc leaves `export {}` where it has removed all imports.
      (node.type !== "ExportNamedDeclaration" || node.declaration),
  );
  const print = ";globalThis.console.log";
  if (last?.type !== "ExpressionStatement") return `${code}\n${print}(undefined)`;
  const end = code[last.end - 1] === ";" ? last.end - 1 : last.end;
  return splice({ code }, [insertion(last.start, `${print}((`), insertion(end, "));")]).code;
}

function mapComment(map: SourceMap): string {
  const data = Buffer.from(JSON.stringify(map)).toString("base64");
  return `\n//# source${"MappingURL"}=data:application/json;base64,${data}`;
}

/** Node 22.13 does not see a module in every `await`, and workers would inherit `--input-type`. */
function asModule(code: string, map: SourceMap | undefined): string {
  if (!map) return `export {};${code}`;
  return `export {};\n${code}${mapComment({ ...map, mappings: `;${map.mappings}` })}`;
}

/** Node reads no map from the script that it is given, but it does from one that this evaluates. */
function asScript(code: string, map: SourceMap | undefined): string {
  if (!map) return code.replace(/^-/, "\\-");
  return `eval(${JSON.stringify(`${code}${mapComment(map)}\n//# sourceURL=[eval].tsx`)})`;
}

/** The arguments for Node. Throws a positioned SyntaxError. */
export function withCompiledCode(line: CommandLine): string[] {
  const lastValue = (...names: string[]) =>
    line.options.findLast(({ name, value }) => names.includes(name) && value !== undefined)?.value;
  // For Node, a backslash makes a value of what would be an option.
  const source = lastValue(...codeOptions)?.replace(/^\\-/, "-");
  if (source === undefined) return [...asWritten(line.options), ...line.rest];

  const others = asWritten(line.options.filter(({ name }) => !codeOptions.includes(name)));
  const format = lastValue("--input-type")?.split("-")[0] as "module" | "commonjs" | undefined;
  const { code, map } = compileEntry(source, { name: "[eval]", format, nodeArgs: others });
  const isModule = (format ?? parseAsCommonJSOrModule(code).sourceType) === "module";
  const prints = hasOption(line, "-p", "--print", "-pe");
  if (isModule)
    return [...others, "-e", asModule(prints ? printLast(code) : code, map), ...line.rest];
  // What `eval` declares would be hidden from the REPL.
  const script = asScript(code, hasOption(line, "-i", "--interactive") ? undefined : map);
  return [...others, prints ? "-pe" : "-e", script, ...line.rest];
}
