#!/usr/bin/env node
import { existsSync, readFileSync } from "node:fs";
import { isatty } from "node:tty";
import { extensionsWhere } from "../text/file-kinds.ts";

const help = `Usage: native-jsx [Node's options] <file> [arguments]
       native-jsx [Node's options] [-e <code> | -p <code> | -i]
       native-jsx <command> [options]

With a file, it runs Node with the loader. --test also finds *.test.jsx and *.test.tsx.
With no argument on a terminal, it starts a REPL. Code can hold JSX and TypeScript.

Commands:
  build   Turn JSX and TypeScript into plain JavaScript
  check   Type-check a project, with a precise type for each element
  lsp     Serve those types to an editor, in front of TypeScript 7's language server

Options:
  -e, --eval <code>    Run the code
  -p, --print <code>   Run the code, and print its value
  -i, --interactive    Start the REPL, even if the input is no terminal
  -h, --help           Show this text; after a command, that command's
  -v, --version        Show the version`;

const commands = new Map<string, (args: string[]) => Promise<number>>([
  ["build", async (args) => (await import("./build.ts")).build(args)],
  ["check", async (args) => (await import("./check.ts")).check(args)],
  ["lsp", async (args) => (await import("./lsp.ts")).lsp(args)],
]);

function version(): string {
  return JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url), "utf8"))
    .version;
}

/** A bare word that no file answers to is more likely a mistyped command. */
function isUnknownCommand(word: string): boolean {
  const extensions = ["", ...extensionsWhere(({ format }) => !format)];
  return /^\w[\w-]*$/.test(word) && !extensions.some((extension) => existsSync(word + extension));
}

async function main(args: string[]): Promise<number> {
  const [first = "", ...rest] = args;
  const command = commands.get(first);
  if (first === "-v" || first === "--version" || (command && rest.includes("--version"))) {
    console.log(version());
    return 0;
  }
  if (command) return command(rest);
  if (first === "--help" || first === "-h") {
    console.log(help);
    return 0;
  }
  const isForNode = args.length > 0 ? first && !isUnknownCommand(first) : isatty(0);
  if (isForNode) return (await import("./run.ts")).run(args);
  if (first) console.error(`native-jsx: unknown command "${first}", and no such file.\n`);
  console.error(help);
  return 2;
}

process.exitCode = await main(process.argv.slice(2));
