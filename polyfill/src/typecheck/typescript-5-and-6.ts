import { dirname } from "node:path";
import type { Compiler, Config, Diagnostic } from "./compiler.ts";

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
  createProgram(options: object): Record<`get${Stage}Diagnostics`, () => ApiDiagnostic[]>;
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
    readConfig(tsconfig) {
      const config = ts.parseJsonSourceFileConfigFileContent(
        ts.readJsonConfigFile(tsconfig, ts.sys.readFile),
        ts.sys,
        dirname(tsconfig),
        { noEmit: true },
        tsconfig,
      );
      const { fileNames, options, projectReferences = [] } = config;
      return {
        fileNames,
        references: projectReferences,
        options,
        errors: convert(ts.getConfigFileParsingDiagnostics(config)),
        createProgram(rootNames, read) {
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
          };
        },
      };
    },
    close() {},
  };
}
