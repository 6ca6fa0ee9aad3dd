/** `native-jsx app.tsx`, and all else that is for Node: Node, with the loader. */
import { isatty } from "node:tty";
import { fileURLToPath } from "node:url";
import { isPositioned } from "../text/errors.ts";
import { inheritedDescriptors, runAsChild } from "./child.ts";
import {
  asWritten,
  type CommandLine,
  codeOptions,
  hasOption,
  readCommandLine,
} from "./node-options.ts";

const register = new URL("../register.js", import.meta.url);
const repl = new URL("./prompt/repl.js", import.meta.url);

function withLoader(args: string[]): string[] {
  // Node runs all that is required before all that is imported, and that may need the loader too.
  const requires = args.some((arg) => /^(?:-r$|--require\b)/.test(arg));
  const loader = requires ? ["--require", fileURLToPath(register)] : [];
  return [...process.execArgv, ...loader, "--import", register.href, ...args];
}

function runNode(args: string[]): Promise<number> {
  const all = withLoader(args);
  // Becoming the program leaves nothing to pass on. It would close further descriptors, though.
  const canBecome = process.execve && process.platform !== "win32" && !process.send;
  if (canBecome && inheritedDescriptors().length === 0) {
    process.execve?.(process.execPath, [process.execPath, ...all], process.env);
  }
  return runAsChild(all);
}

async function runTests(line: CommandLine): Promise<number> {
  const { changesTo, findTests, testArguments } = await import("./find-tests.ts");
  const places = line.rest.slice(line.rest[0] === "--" ? 1 : 0);
  const argsFor = (files: string[]) => [
    ...asWritten(line.options),
    ...testArguments(places, files),
  ];
  const files = findTests(places);
  if (!hasOption(line, "--watch")) return runNode(argsFor(files));
  const changedFiles = changesTo(files, places);
  return runAsChild(withLoader(argsFor(files)), () => {
    const changed = changedFiles();
    return changed && withLoader(argsFor(changed));
  });
}

async function runCode(line: CommandLine, preloads: string[]): Promise<number> {
  const { withCompiledCode } = await import("./prompt/evaluate.ts");
  try {
    return runNode([...preloads, ...withCompiledCode(line)]);
  } catch (error) {
    if (!isPositioned(error)) throw error;
    console.error(`SyntaxError: ${error.message}`);
    return 1;
  }
}

export async function run(args: string[]): Promise<number> {
  const line = readCommandLine(args);
  if (hasOption(line, "--test")) return runTests(line);
  const hasCode = hasOption(line, ...codeOptions);
  const hasFile = !hasCode && line.rest.some((arg) => arg !== "--" && arg !== "-");
  const isRepl = !hasFile && (hasOption(line, "-i", "--interactive") || (!hasCode && isatty(0)));
  const preloads = isRepl ? ["--import", repl.href] : [];
  return hasCode ? runCode(line, preloads) : runNode([...preloads, ...args]);
}
