import { dirname } from "node:path";
import { type Compiler, type Config, type Diagnostic, typeScriptPath } from "./compiler.ts";

interface ApiDiagnostic {
  file?: {
    fileName: string;
    getLineAndCharacterOfPosition(offset: number): { line: number; character: number };
  };
  start?: number;
  code: number;
  messageText: unknown;
}

type ReadFile = (fileName: string) => string | undefined;
type Stage = "Syntactic" | "Options" | "Global" | "Semantic";

interface ApiProgram extends Record<`get${Stage}Diagnostics`, () => ApiDiagnostic[]> {
  getSourceFile(fileName: string): object | undefined;
  emit(
    file: object,
    write: (fileName: string, text: string) => void,
    cancellation: undefined,
    onlyDeclarations: boolean,
    transformers: undefined,
    evenOverAnInput: boolean,
  ): { diagnostics: ApiDiagnostic[] };
}

interface ParsedConfig extends Pick<Config, "fileNames" | "options"> {
  projectReferences?: Config["references"];
}

/** The part of their API that the checker uses. Version 7 does not declare it. */
interface Api {
  sys: { readFile: ReadFile };
  JSDocParsingMode: { ParseForTypeErrors: number };
  readJsonConfigFile(fileName: string, readFile: ReadFile): object;
  parseJsonSourceFileConfigFileContent(
    json: object,
    host: object,
    folder: string,
    overrides: object,
    fileName: string,
  ): ParsedConfig;
  getConfigFileParsingDiagnostics(config: ParsedConfig): ApiDiagnostic[];
  createCompilerHost(options: object): {
    readFile: ReadFile;
    jsDocParsingMode?: number;
    useSourceOfProjectReferenceRedirect?(): boolean;
  };
  createProgram(options: object): ApiProgram;
  flattenDiagnosticMessageText(message: unknown, newLine: string): string;
}

/** TypeScript 5 and 6, which run in this process. */
export function typeScript5And6(ts: Api): Compiler {
  const convert = (diagnostics: ApiDiagnostic[]): Diagnostic[] =>
    diagnostics.map(({ file, start = 0, code, messageText }) => ({
      fileName: file?.fileName,
      position: file?.getLineAndCharacterOfPosition(start),
      code,
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    }));

  return {
    readConfig(path) {
      const tsconfig = typeScriptPath(path);
      const config = ts.parseJsonSourceFileConfigFileContent(
        ts.readJsonConfigFile(tsconfig, ts.sys.readFile),
        ts.sys,
        dirname(tsconfig),
        { noEmit: true },
        tsconfig,
      );
      const { fileNames, projectReferences = [] } = config;
      return {
        fileNames,
        references: projectReferences,
        options: config.options,
        errors: convert(ts.getConfigFileParsingDiagnostics(config)),
        createProgram(rootNames, read, overrides) {
          const options = { ...config.options, ...overrides };
          const host = ts.createCompilerHost(options);
          host.readFile = (fileName) => read(fileName) ?? ts.sys.readFile(fileName);
          // As in `tsc`: the documentation comments of TypeScript files need no parsing.
          host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
          // As in an editor, and in version 7: referenced projects need no build, and keep exact types.
          host.useSourceOfProjectReferenceRedirect = () => true;
          const program = ts.createProgram({ rootNames, options, projectReferences, host });
          return {
            syntax: () => convert(program.getSyntacticDiagnostics()),
            setup: () =>
              convert([...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()]),
            types: () => convert(program.getSemanticDiagnostics()),
            declare(fileName) {
              const file = program.getSourceFile(fileName);
              let text: string | undefined;
              const write = (_: string, written: string): void => {
                text = written;
              };
              const result = file && program.emit(file, write, undefined, true, undefined, true);
              return { text, errors: convert(result?.diagnostics ?? []) };
            },
          };
        },
      };
    },
    close() {},
  };
}
