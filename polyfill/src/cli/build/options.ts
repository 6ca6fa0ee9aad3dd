import { existsSync, statSync } from "node:fs";
import { parseArgs } from "node:util";
import { isCode } from "./paths.ts";

/** A bad command line. */
export class UsageError extends Error {}

export const help = `Usage: native-jsx build <file or folder>... --out-dir <folder> [options]
       native-jsx build [file] [options]

Turns JSX and TypeScript into plain JavaScript. With --out-dir it also rewrites imports so that
plain Node finds their files, and copies other files. Without, it writes one file, or standard
input, to standard output.

Options:
  -d, --out-dir <folder>    Where to write
  -w, --watch               Build again after each change
      --declaration         Also write .d.ts files, with the exact type of each element
      --exclude <glob>      Leave out the files and folders that match; can be repeated
      --source-maps <kind>  file, inline or none (default: file; none on standard output)
      --filename <name>     What to call standard input; end it in .tsx for TypeScript
  -h, --help                Show this text

Exit code: 0 on success, 1 if any file could not be built, 2 for a bad command line or a
missing TypeScript or tsconfig.json.`;

const sourceMapKinds = ["file", "inline", "none"] as const;
export type SourceMaps = (typeof sourceMapKinds)[number];

export interface FolderCommand {
  to: "folder";
  inputs: string[];
  outDir: string;
  watch: boolean;
  declaration: boolean;
  exclude: string[];
  sourceMaps: SourceMaps;
}

export interface StdoutCommand {
  to: "stdout";
  filename: string;
  fromStdin: boolean;
  sourceMaps: SourceMaps;
}

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        "out-dir": { type: "string", short: "d" },
        watch: { type: "boolean", short: "w", default: false },
        declaration: { type: "boolean", default: false },
        exclude: { type: "string", multiple: true, default: [] },
        "source-maps": { type: "string" },
        filename: { type: "string" },
        help: { type: "boolean", short: "h" },
      },
    });
  } catch (error) {
    // Node's advice after the first sentence is about its own `--` convention.
    throw new UsageError((error as Error).message.replace(/\. To specify.*/s, "."));
  }
}

function refuseIf(condition: unknown, message: string): void {
  if (condition) throw new UsageError(message);
}

export function parseCommand(args: string[]): FolderCommand | StdoutCommand | { to: "help" } {
  const { values, positionals: inputs } = parse(args);
  if (values.help) return { to: "help" };
  const { "out-dir": outDir, watch, declaration, exclude } = values;
  const kind = values["source-maps"] ?? (outDir ? "file" : "none");
  const sourceMaps = sourceMapKinds.find((known) => known === kind);
  if (!sourceMaps) throw new UsageError(`--source-maps takes file, inline or none, not "${kind}".`);
  // An unset shell variable must not turn into "the current folder".
  refuseIf([outDir, ...inputs, ...exclude].includes(""), "An empty string is not a path.");
  const negated = exclude.find((glob) => glob.startsWith("!"));
  refuseIf(negated, `--exclude takes no negation, as in "${negated}". Name what to leave out.`);
  for (const input of inputs)
    refuseIf(input !== "-" && !existsSync(input), `${input} does not exist.`);
  const [first = "-"] = inputs;
  const fromStdin = first === "-";
  refuseIf(values.filename && !fromStdin, "--filename names standard input; a file has its name.");

  if (outDir) {
    refuseIf(fromStdin || inputs.includes("-"), "--out-dir needs files or folders to build.");
    return { to: "folder", inputs, outDir, watch, declaration, exclude, sourceMaps };
  }
  const filename = fromStdin ? (values.filename ?? "stdin.jsx") : first;
  const isFolder = !fromStdin && statSync(first).isDirectory();
  refuseIf(isFolder || inputs.length > 1, "A folder, or more than one file, needs --out-dir.");
  refuseIf(watch, "--watch needs --out-dir.");
  refuseIf(declaration, "--declaration needs --out-dir.");
  refuseIf(exclude.length, "--exclude needs --out-dir.");
  refuseIf(sourceMaps === "file", "--source-maps file needs --out-dir. Use inline.");
  refuseIf(!inputs.length && process.stdin.isTTY, "Name a file or folder, or pipe a program in.");
  refuseIf(!isCode(filename), `${filename} is not the name of a JavaScript or TypeScript file.`);
  return { to: "stdout", filename, fromStdin, sourceMaps };
}
