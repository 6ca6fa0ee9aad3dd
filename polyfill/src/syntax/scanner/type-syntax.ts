/** The little of TypeScript that meets JSX. */
import {
  Kind,
  kinds,
  matchEnd,
  stringEnd,
  templateTextEnd,
  triviaEnd,
  wordEnd,
} from "./characters.ts";

/** The end of the `<…>` after a tag's name, or -1. */
export function typeArgumentsEnd(source: string, start: number): number {
  const open: string[] = [];
  for (let index = start; index >= 0 && index < source.length; index = triviaEnd(source, index)) {
    const character = source.charAt(index);
    if (character === "`" || (character === "}" && open.at(-1) === "`")) {
      if (character === "}") open.pop();
      index = templateTextEnd(source, index);
      if (source[index - 1] === "{") open.push("`");
    } else if (character === '"' || character === "'") {
      index = stringEnd(source, index);
      if (index < 0) break;
    } else if (character === "/") break;
    else {
      if (character === "<" || character === "{") open.push(character);
      else if (character === ">" || character === "}") open.pop();
      index += source.startsWith("=>", index) ? 2 : 1;
      if (open.length === 0) return index;
    }
  }
  return -1;
}

const constModifier = /const\b/y;
const extendsKeyword = /extends(?![\w$:-])/y;

/** The token after `<T` or `<const T` at `start`, or -1. */
function afterParameterName(source: string, start: number): number {
  const isWord = (offset: number): boolean => kinds[source.charCodeAt(offset)] === Kind.Word;
  const first = triviaEnd(source, start + 1);
  if (!isWord(first)) return -1;
  const second = triviaEnd(source, wordEnd(source, first));
  const hasModifier = isWord(second) && matchEnd(constModifier, source, first) >= 0;
  return hasModifier ? triviaEnd(source, wordEnd(source, second)) : second;
}

/** Whether the `<` at `start` begins `<T,`, `<T =` or `<T extends U`. If it is no element, it is no mistake. */
export function startsTypeParameters(source: string, start: number): boolean {
  const next = afterParameterName(source, start);
  if (next < 0) return false;
  if (source[next] === "," || source[next] === "=") return true;
  const end = matchEnd(extendsKeyword, source, next);
  return end >= 0 && !"=>/".includes(source.charAt(triviaEnd(source, end)));
}

/** Those, or `<T>(`, which is an element in an expression, but not in a type. */
export function mayBeTypeParameters(source: string, start: number): boolean {
  const next = afterParameterName(source, start);
  if (next < 0) return false;
  if (source[next] === ">") return source[triviaEnd(source, next + 1)] === "(";
  return startsTypeParameters(source, start);
}
