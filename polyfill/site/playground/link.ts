// A link holds its code in the fragment, which a browser never sends to the server.
import type { Implementation } from "./messages.ts";

const prefixes = { polyfill: "#code=", native: "#native=" };

export function implementationIn(fragment: string): Implementation {
  return fragment.startsWith(prefixes.native) ? "native" : "polyfill";
}

export function toFragment(source: string, implementation: Implementation = "polyfill"): string {
  const bytes = Array.from(new TextEncoder().encode(source), (byte) => String.fromCharCode(byte));
  return (
    prefixes[implementation] +
    btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replace(/=+$/, "")
  );
}

/** The code in a fragment, if it is meant to hold any. Throws if it is damaged. */
export function fromFragment(fragment: string): string | undefined {
  const prefix = prefixes[implementationIn(fragment)];
  if (!fragment.startsWith(prefix)) return undefined;
  const binary = atob(fragment.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
}
