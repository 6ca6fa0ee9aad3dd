import { publicParts, publicText } from "../../typecheck/messages.ts";
import type { DisplayPart, LanguageService } from "./tsserver-api.ts";

function rename(parts: DisplayPart[] = []): void {
  const texts = publicParts(parts.map(({ text }) => text));
  parts.forEach((part, index) => {
    // A part may be shared with other answers.
    parts[index] = { ...part, text: texts[index] ?? "" };
  });
}

/** The methods of `service` that show types, with the public names of ours. */
export function withPublicNames(service: LanguageService): Partial<LanguageService> {
  return {
    getQuickInfoAtPosition(...args) {
      const info = service.getQuickInfoAtPosition(...args);
      rename(info?.displayParts);
      return info;
    },
    getCompletionEntryDetails(...args) {
      const details = service.getCompletionEntryDetails(...args);
      rename(details?.displayParts);
      return details;
    },
    getSignatureHelpItems(...args) {
      const help = service.getSignatureHelpItems(...args);
      for (const { suffixDisplayParts, parameters } of help?.items ?? []) {
        rename(suffixDisplayParts);
        for (const { displayParts } of parameters) rename(displayParts);
      }
      return help;
    },
    provideInlayHints(...args) {
      const hints = service.provideInlayHints(...args);
      for (const hint of hints) {
        hint.text = publicText(hint.text);
        rename(hint.displayParts);
      }
      return hints;
    },
  };
}
