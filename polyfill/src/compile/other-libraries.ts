/** JSX is always native. A file that was written for another library's JSX is told so. */
import type { ParsedSource } from "../syntax/nodes.ts";
import { positionAt } from "../text/lines.ts";
import { type Unit, withFacts } from "./unit.ts";

export interface Warning {
  /** One warning for each is enough. */
  library: string;
  message: string;
}

/** It begins a line of a comment, or follows another pragma. Elsewhere it is a word in a sentence. */
const pragma =
  /(?=@)(?<=(?:^|[/*]|@\w+(?:[ \t]+\S+)?[ \t])[ \t]*)@jsx(ImportSource)?[ \t]+([^\s*]+)/gm;

/** The last pragma that stands in a comment, and not in a string or in JSX. */
function findPragma({ source, literals, readTokens }: ParsedSource): RegExpExecArray | undefined {
  if (!source.includes("@jsx")) return undefined;
  const isInComment = ({ index }: RegExpExecArray): boolean =>
    !readTokens().covers(index) &&
    !literals.some(({ start, end }) => start <= index && index < end);
  const found = [...source.matchAll(pragma)].filter(isInComment);
  return found.findLast(([, namesPackage]) => namesPackage) ?? found.at(-1);
}

export function warningFor(
  parsed: ParsedSource,
  filename: string,
  { react, jsxImportSource }: { react?: boolean | undefined; jsxImportSource?: string | undefined },
): Warning | undefined {
  if (parsed.literals.length === 0) return undefined;
  const found = findPragma(parsed);
  const library = found?.[2] ?? jsxImportSource;
  if (library === undefined || library === "native-jsx") return undefined;
  const isReact = library === "react" || library === "React.createElement";
  if (isReact && react) return undefined;

  const at = found && positionAt(parsed.source, found.index);
  const place = at ? `${filename}:${at.line}:${at.column}` : filename;
  const cause = found ? `The pragma "${found[0]}"` : `"jsxImportSource": "${library}"`;
  const forLibrary = isReact
    ? "For React, turn on the switch: native-jsx/react/register, or a plugin's option react."
    : "If the file needs that library, compile it with another tool, and keep it from a plugin with the option exclude.";
  const toSilence = found ? "remove the pragma" : 'set jsxImportSource to "native-jsx"';
  const message = `${place}: ${cause} has no effect, as JSX is always native. ${forLibrary} Otherwise ${toSilence}.`;
  return { library, message };
}

export function findOtherLibrary(unit: Unit): Unit {
  const { filename, react, language } = unit.settings;
  const { jsxImportSource } = language;
  const warning = warningFor(unit.scanned, filename, { react, jsxImportSource });
  return warning ? withFacts(unit, { warning }) : unit;
}
