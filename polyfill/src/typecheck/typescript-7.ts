import type * as FileSystem from "typescript/fs";
import type * as Sync from "typescript/sync";
import type { Compiler, Diagnostic, ReadSource } from "./compiler.ts";

/** TypeScript 7, a native process that asks this one for the text of each file. */
export function typeScript7(
  { API, flattenDiagnosticMessage }: typeof Sync,
  { serverFS }: typeof FileSystem,
): Compiler {
  let readSource: ReadSource = () => undefined;
  const api = new API({
    fs: {
      readFile: (fileName) => readSource(fileName) ?? serverFS.useOS,
      directoryExists: serverFS.useOS,
      fileExists: serverFS.useOS,
      getAccessibleEntries: serverFS.useOS,
      realpath: serverFS.useOS,
      stat: serverFS.useOS,
      writeFile: serverFS.noop,
      removeFile: serverFS.noop,
    },
  });

  const convert = (diagnostics: readonly Sync.Diagnostic[]): Diagnostic[] =>
    diagnostics.map((diagnostic) => ({
      fileName: diagnostic.fileName,
      position: diagnostic.startPosition,
      code: diagnostic.code,
      message: flattenDiagnosticMessage(diagnostic, "\n"),
    }));

  return {
    readConfig(tsconfig) {
      const { fileNames, options, projectReferences = [], errors } = api.parseConfigFile(tsconfig);
      // Those errors leave out the syntax of the file itself.
      const { error } = api.readConfigFile(tsconfig);
      return {
        fileNames,
        references: projectReferences,
        options,
        errors: convert(error ? [error, ...errors] : errors),
        createProgram(rootNames, read, overrides) {
          readSource = read;
          const merged = { ...options, noEmit: true, ...overrides };
          const program = api.createProgram(rootNames, merged, { projectReferences });
          return {
            syntax: () => convert(program.getSyntacticDiagnostics()),
            setup: () =>
              convert([...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()]),
            types: () => convert(program.getSemanticDiagnostics()),
            declare(fileName) {
              const { outputFiles, diagnostics } = program.getDeclarationEmit([fileName]);
              const [output] = outputFiles.values();
              return { text: output?.text, errors: convert(diagnostics) };
            },
          };
        },
      };
    },
    close: () => api.close(),
  };
}
