/** The little of TypeScript that meets JSX. */
import { Kind, kinds, stringEnd, templateTextEnd, triviaEnd, wordEnd } from "./characters.ts";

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

/** Whether the `<` at `start` begins `<T>(`, `<T,`, `<T =`, `<T extends` or `<const T`. */
export function mayBeTypeParameters(source: string, start: number): boolean {
  const name = triviaEnd(source, start + 1);
  if (kinds[source.charCodeAt(name)] !== Kind.Word) return false;
  const next = triviaEnd(source, wordEnd(source, name));
  if (source[next] === ">") return source[triviaEnd(source, next + 1)] === "(";
  if (source[next] === "," || source[next] === "=") return true;
  return source.startsWith("extends", next) || /^const\b/.test(source.slice(name, next));
}
