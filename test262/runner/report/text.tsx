// The links and kinds of text that all parts of the report use.
import type { ClauseResult, HostResult } from "./results.ts";

/** The id of a host's section, or of a clause or test within it. */
export const anchor = (host: HostResult, ...parts: string[]): string =>
  [host.name, ...parts].join("-").replace(/[^\w-]/g, "-");

export function ClauseLink({ clause }: { clause: ClauseResult }) {
  return <a href={`../spec/index.html#${clause.id}`}>{clause.title}</a>;
}

/** Text in which backquotes mark code. */
export function Prose({ text }: { text: string }) {
  return <>{text.split("`").map((part, index) => (index % 2 ? <code>{part}</code> : part))}</>;
}

/** What shows as nothing or as a plain space, and a space at the end of a line. */
const invisible = /((?![ \n])[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]| (?= *$))/mu;
const shortNames: Record<string, string> = { "\r": "CR", "\t": "TAB", " ": "SP" };

export const hasInvisible = (text: string): boolean => invisible.test(text);

function nameOf(character: string): string {
  const hex = (character.codePointAt(0) as number).toString(16).toUpperCase();
  return shortNames[character] ?? `U+${hex.padStart(4, "0")}`;
}

/** Text in which each invisible character stands as its name. */
export function Visible({ text }: { text: string }) {
  const parts = text.split(invisible);
  return <>{parts.map((part, index) => (index % 2 ? <mark>{nameOf(part)}</mark> : part))}</>;
}
