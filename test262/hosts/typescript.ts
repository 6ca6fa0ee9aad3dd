import { API } from "typescript/sync";
import { compilerHost, versionOf } from "../runner/define-host.ts";
import { compilerOptions, typescriptCompiler } from "./support/typescript.ts";

const compile = typescriptCompiler((files, configDirectory) => {
  const api = new API();
  const { options } = api.parseJsonConfigFileContent(
    { compilerOptions, files },
    { configDirectory },
  );
  const program = api.createProgram(files, options);
  return {
    parse: (file) => program.getSyntacticDiagnostics(file),
    check: (file) => program.getSemanticDiagnostics(file),
    emit: (file) =>
      [...program.getJavaScriptEmit([file]).outputFiles.values()].map(({ text }) => text).join(""),
    close: () => api.close(),
  };
});

export default compilerHost("TypeScript 7", versionOf("typescript"), compile, compilerOptions);
