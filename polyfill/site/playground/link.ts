// Keeps the code in the address and in the tab's history. A link holds it in the fragment, which
// a browser never sends to the server.
import type { Implementation } from "./protocol.ts";

const prefixes = { polyfill: "#code=", native: "#native=" };

export function toFragment(source: string, implementation: Implementation = "polyfill"): string {
  const bytes = Array.from(new TextEncoder().encode(source), (byte) => String.fromCharCode(byte));
  return (
    prefixes[implementation] +
    btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replace(/=+$/, "")
  );
}

export interface Draft {
  source: string;
  implementation: Implementation;
}

/** The code in a fragment, if it is meant to hold any. Throws if it is damaged. */
function fromFragment(fragment: string): Draft | undefined {
  const implementation = fragment.startsWith(prefixes.native) ? "native" : "polyfill";
  const prefix = prefixes[implementation];
  if (!fragment.startsWith(prefix)) return undefined;
  const binary = atob(fragment.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  return { source: new TextDecoder("utf-8", { fatal: true }).decode(bytes), implementation };
}

/** The storage key of the history entry that the editor shows. The entry holds it as its state. */
let entryKey = "";

const newEntryKey = (): string => `native-jsx-draft-${Math.random()}`;

/** Browsers refuse to change the address at every keystroke, so those go to the tab's storage. */
export function saveDraft({ source, implementation }: Draft): void {
  try {
    // Should the new draft not fit, an old one must not win over the address.
    sessionStorage.removeItem(entryKey);
    sessionStorage.setItem(entryKey, toFragment(source, implementation));
  } catch {
    // Storage is switched off or full. The address still follows after a pause.
  }
}

function savedDraft(): string | null {
  try {
    return sessionStorage.getItem(entryKey);
  } catch {
    return null;
  }
}

export function saveInAddress(draft: Draft): void {
  saveDraft(draft);
  const fragment = toFragment(draft.source, draft.implementation);
  if (fragment !== location.hash) history.replaceState(entryKey, "", fragment);
}

/** Starts a new history entry, so that Back leads to the code as it is now. */
export function keepForBack(draft: Draft): void {
  saveInAddress(draft);
  entryKey = newEntryKey();
  history.pushState(entryKey, "");
}

/** The code of the present history entry, if it has any. Throws if its link is damaged. */
export function openEntry(): Draft | undefined {
  entryKey = history.state ?? newEntryKey();
  history.replaceState(entryKey, "");
  return fromFragment(savedDraft() ?? location.hash);
}
