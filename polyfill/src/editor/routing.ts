// An editor has two views of a project: TypeScript's plain one, and the typed one that `check` has.
// The plain view answers all that is not routed here, and so makes nearly every edit.
import type { Span } from "../syntax/nodes.ts";
import type { TypedFile } from "../typecheck/typed-file.ts";

export interface Question {
  /** Where in the code to ask. */
  offset: number;
  /** Where the name that the answer is about was written. If nowhere, the answer is not shown. */
  locate(span: Span): Span | undefined;
}

/** The offset in the code that follows the character before the cursor. */
function afterCharacter(file: TypedFile, cursor: number): number | undefined {
  const before = file.toCode(cursor - 1);
  return before === undefined ? undefined : before + 1;
}

/** For a name of the user's code or a component's tag. Attributes and other tags are plain. */
export function askAboutName(file: TypedFile, cursor: number): Question | undefined {
  const opening = file.inOpeningTag(cursor) ?? cursor;
  const offset = file.toCode(opening) ?? afterCharacter(file, opening);
  if (offset === undefined) return undefined;
  const shift = cursor - opening;
  return {
    offset,
    locate(span) {
      const written = file.toSourceExactly(span);
      return written && { start: written.start + shift, end: written.end + shift };
    },
  };
}

const memberBefore = /(?:(?<!\.)\.\s*[#$\p{ID_Continue}]*|[\w$)\]]\[["'`][^"'`\n]*)$/u;
const patternAfter = /^[\s$,:\p{ID_Continue}]*\}\s*=(?![=>])/u;
const reach = 200;

/** Where in the code to complete, if the cursor is at a member: `a.b`, `a["b"]` or `{ b } = a`. */
export function askForMembers(file: TypedFile, cursor: number): number | undefined {
  const isMember =
    memberBefore.test(file.source.slice(Math.max(0, cursor - reach), cursor)) ||
    patternAfter.test(file.source.slice(cursor, cursor + reach));
  if (!isMember || file.inOpeningTag(cursor - 1) !== undefined) return undefined;
  return afterCharacter(file, cursor);
}

/** From an unfinished literal on, TypeScript may take our code for text, and finds nonsense in it. */
export const isBeforeJsxError = ({ jsxError }: TypedFile, { end }: Span): boolean =>
  !jsxError || end <= jsxError.start;

export const overlap = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;

export const fallbackNote = (what: string, error: unknown): string =>
  `native-jsx: ${what} falls back to plain TypeScript: ${error instanceof Error ? error.stack : error}`;
