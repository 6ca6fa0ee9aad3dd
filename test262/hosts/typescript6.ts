import { compilerHost } from "native-jsx/test262";
import ts from "typescript6";
import { compilerOptions, typescriptCompiler } from "./support/typescript.ts";

const withText = ({ code, messageText }: ts.Diagnostic) => ({
  code,
  text: ts.flattenDiagnosticMessageText(messageText, " "),
});

// Unlike 7, it can still read a script as sloppy code.
const json = { ...compilerOptions, alwaysStrict: false, ignoreDeprecations: "6.0" };

const compile = typescriptCompiler((files, folder) => {
  const { options } = ts.convertCompilerOptionsFromJson(json, folder);
  const program = ts.createProgram(files, options);
  return {
    parse: (file) => program.getSyntacticDiagnostics(program.getSourceFile(file)).map(withText),
    check: (file) => program.getSemanticDiagnostics(program.getSourceFile(file)).map(withText),
    emit(file) {
      let code = "";
      program.emit(program.getSourceFile(file), (_, text) => {
        code = text;
      });
      return code;
    },
  };
});

export default compilerHost("TypeScript 6", ts.version, compile, json);
