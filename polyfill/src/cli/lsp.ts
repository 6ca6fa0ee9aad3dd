import { parseArgs } from "node:util";

const help = `Usage: native-jsx lsp --stdio

Starts a language server that gives an editor the types of \`native-jsx check\`. It stands in front
of the server of the project's TypeScript 7, and takes its place in the editor's settings.

Options:
  --stdio      Speak the Language Server Protocol on standard input and output
  -h, --help   Show this text`;

/** `native-jsx lsp`. Returns the exit code. */
export async function lsp(args: string[]): Promise<number> {
  try {
    const { values } = parseArgs({
      args,
      options: {
        stdio: { type: "boolean" },
        // VS Code's client library adds this one.
        clientProcessId: { type: "string" },
        help: { type: "boolean", short: "h" },
      },
    });
    if (values.help) {
      console.log(help);
      return 0;
    }
    if (!values.stdio) throw new Error("The option --stdio is missing.");
  } catch (error) {
    console.error(`native-jsx lsp: ${(error as Error).message}\n\n${help}`);
    return 2;
  }
  return (await import("../editor/lsp.ts")).serve();
}
