/** Reads the part of a command line that is for Node. */
import { execFileSync } from "node:child_process";

export interface NodeOption {
  name: string;
  value: string | undefined;
  /** The one or two arguments that spell it. */
  written: string[];
}

export interface CommandLine {
  options: NodeOption[];
  /** The file and its arguments, after `--` if that was written. */
  rest: string[];
}

/** Node's help is the one list of the options that take a value. */
function optionsWithValue(): Set<string> {
  const env = { ...process.env, NODE_OPTIONS: "" };
  const help = execFileSync(process.execPath, ["--help"], { encoding: "utf8", env });
  const lists = Array.from(help.matchAll(/^ {2}(-[\w-]+(?:, -[\w-]+)*)=/gm), ([, list]) => list);
  return new Set(lists.flatMap((list = "") => list.split(", ")));
}

export const codeOptions = ["-e", "--eval", "-p", "--print", "-pe"];

export function readCommandLine(args: string[]): CommandLine {
  let listed: Set<string> | undefined;
  function takesValue(name: string): boolean {
    if (codeOptions.includes(name)) return true;
    listed ??= optionsWithValue();
    return listed.has(name.replaceAll("_", "-"));
  }

  const options: NodeOption[] = [];
  const rest = [...args];
  while (/^-(?!-?$)/.test(rest[0] ?? "")) {
    const [first = "", next = "-"] = rest;
    const [, name = first, joined] = /^(--[^=]+)=(.*)$/s.exec(first) ?? [];
    // Node takes no value that begins with a dash.
    const isSplit = joined === undefined && !next.startsWith("-") && takesValue(name);
    options.push({
      name,
      value: isSplit ? next : joined,
      written: rest.splice(0, isSplit ? 2 : 1),
    });
  }
  return { options, rest };
}

export const hasOption = ({ options }: CommandLine, ...names: string[]): boolean =>
  options.some(({ name }) => names.includes(name));

export const asWritten = (options: NodeOption[]): string[] =>
  options.flatMap(({ written }) => written);
