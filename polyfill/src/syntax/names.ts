/**
 * Whether the tag is its name as a string, as opposed to the value that the name refers to.
 * `name` is a JSXNameString, which for a fragment is "".
 */
export function IsJSXStringTag(name: string): boolean {
  if (name === "") return true;
  const first = name.charAt(0);
  const isLowercase = first >= "a" && first <= "z" && name !== "this";
  return isLowercase ? !name.includes(".") : name.includes("-") || name.includes(":");
}
