// A link holds its code in the fragment, which a browser never sends to the server.
const prefix = "#code=";

export function toFragment(source: string): string {
  const bytes = Array.from(new TextEncoder().encode(source), (byte) => String.fromCharCode(byte));
  return prefix + btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replace(/=+$/, "");
}

/** The code in a fragment, if it is meant to hold any. Throws if it is damaged. */
export function fromFragment(fragment: string): string | undefined {
  if (!fragment.startsWith(prefix)) return undefined;
  const binary = atob(fragment.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
}
