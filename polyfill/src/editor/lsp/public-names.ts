import type * as Lsp from "vscode-languageserver-protocol";
import { publicParts, publicText } from "../../typecheck/messages.ts";

function renameLabel(item: { label: string | [number, number] }): void {
  if (typeof item.label === "string") item.label = publicText(item.label);
}

/** By method, what gives the types in its result their public names. */
export const renamers: Record<string, (result: never) => void> = {
  "textDocument/hover"({ contents }: { contents: Lsp.MarkupContent }) {
    contents.value = publicText(contents.value);
  },
  "completionItem/resolve"(item: Lsp.CompletionItem) {
    item.detail &&= publicText(item.detail);
  },
  "textDocument/signatureHelp"({ signatures }: Lsp.SignatureHelp) {
    for (const signature of signatures)
      [signature, ...(signature.parameters ?? [])].forEach(renameLabel);
  },
  "textDocument/inlayHint"(hints: Lsp.InlayHint[]) {
    for (const hint of hints) {
      const parts = typeof hint.label === "string" ? [{ value: hint.label }] : hint.label;
      const texts = publicParts(parts.map(({ value }) => value));
      // The protocol allows no empty part.
      hint.label = parts
        .map((part, index) => ({ ...part, value: texts[index] ?? "" }))
        .filter(({ value }) => value);
    }
  },
};
