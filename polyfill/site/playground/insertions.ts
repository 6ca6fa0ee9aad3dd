export type Insertion = [offset: number, text: string];

export function insert(code: string, insertions: Insertion[]): string {
  let result = "";
  let copied = 0;
  for (const [offset, text] of insertions.toSorted(([a], [b]) => a - b)) {
    result += code.slice(copied, offset) + text;
    copied = offset;
  }
  return result + code.slice(copied);
}

/** Makes the expression statement between `start` and `end` the default export. */
export function exportValue(code: string, start: number, end: number): Insertion[] {
  return [
    [start, ";export default ("],
    [code[end - 1] === ";" ? end - 1 : end, ");"],
  ];
}
