/** The methods of a language service that the typed one answers, or whose answers name our types. */
import type { Span } from "../../syntax/nodes.ts";
import { publicParts, publicText } from "../../typecheck/messages.ts";
import type { TypedFile } from "../../typecheck/typed-file.ts";
import { askAboutName, askForMembers, isBeforeJsxError, overlap } from "../routing.ts";
import type {
  Definition,
  Diagnostic,
  DisplayPart,
  LanguageService,
  Node,
  Program,
  TextSpan,
  TypeScript,
} from "./tsserver-api.ts";
import type { TypedService } from "./typed-service.ts";

const spanOf = ({ start = 0, length = 0 }: Partial<TextSpan>): Span => ({
  start,
  end: start + length,
});
const textSpanOf = ({ start, end }: Span): TextSpan => ({ start, length: end - start });

export const typedMethods = [
  "getSyntacticDiagnostics",
  "getSemanticDiagnostics",
  "getSuggestionDiagnostics",
  "getQuickInfoAtPosition",
  "getCompletionsAtPosition",
  "getCompletionEntryDetails",
  "getDefinitionAtPosition",
  "getDefinitionAndBoundSpan",
  "getCodeFixesAtPosition",
] as const;

/** Each gives undefined to leave the answer to the plain service. */
type Answers = {
  [Name in (typeof typedMethods)[number]]: (
    ...args: Parameters<LanguageService[Name]>
  ) => ReturnType<LanguageService[Name]> | undefined;
};

/** What the typed service says about `file`, in terms of the text as written. */
export function typedAnswers(
  ts: TypeScript,
  plain: LanguageService,
  typed: TypedService,
  file: TypedFile,
): Answers {
  const { service } = typed;

  function translate(diagnostic: Diagnostic): Diagnostic[] {
    const fileName = diagnostic.file?.fileName;
    if (fileName === undefined) return [diagnostic];
    const message = ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n");
    const found = typed
      .file(fileName)
      ?.translate({ ...spanOf(diagnostic), code: diagnostic.code, message });
    if (!found) return [];
    return [
      {
        ...diagnostic,
        ...textSpanOf(found),
        file: typed.plainTree(fileName),
        messageText: found.message,
        relatedInformation: diagnostic.relatedInformation?.flatMap(translate),
      },
    ];
  }

  function shown(diagnostics: Diagnostic[]): Diagnostic[] {
    const all = diagnostics.flatMap(translate).filter((one) => isBeforeJsxError(file, spanOf(one)));
    // A tag stands twice in the code, so an unknown one is reported twice.
    return [...new Map(all.map((one) => [`${one.start} ${one.messageText}`, one])).values()];
  }

  function locateDefinition(definition: Definition): Definition[] {
    const span = typed.file(definition.fileName)?.toSource(spanOf(definition.textSpan));
    return span ? [{ ...definition, textSpan: textSpanOf(span), contextSpan: undefined }] : [];
  }

  function typedDefinitions(fileName: string, cursor: number) {
    const question = askAboutName(file, cursor);
    const found = question && service.getDefinitionAndBoundSpan(fileName, question.offset);
    const span = found && question.locate(spanOf(found.textSpan));
    return (
      span && {
        textSpan: textSpanOf(span),
        definitions: found.definitions?.flatMap(locateDefinition),
      }
    );
  }

  return {
    getSyntacticDiagnostics(fileName) {
      const { jsxError } = file;
      const found = service.getSyntacticDiagnostics(fileName);
      // TypeScript's parser refuses a little that is valid, such as `<a />.b`.
      if (!jsxError && found.length === 0) return [];
      const own = plain.getSyntacticDiagnostics(fileName);
      if (own.length > 0) return own;
      if (!jsxError) return shown(found);
      const { offset: start, reason: messageText } = jsxError;
      const category = ts.DiagnosticCategory.Error;
      const tree = typed.plainTree(fileName);
      return [
        { file: tree, start, length: 1, messageText, category, code: 0, source: "native-jsx" },
      ];
    },

    getSemanticDiagnostics: (fileName) => shown(service.getSemanticDiagnostics(fileName)),

    // Only the plain service marks a deprecated attribute, but asking it means a second check.
    getSuggestionDiagnostics(fileName) {
      const program = service.getProgram();
      if (!program || setsDeprecated(ts, program, fileName)) return undefined;
      return shown(service.getSuggestionDiagnostics(fileName));
    },

    getQuickInfoAtPosition(fileName, cursor, ...rest) {
      const question = askAboutName(file, cursor);
      const info = question && service.getQuickInfoAtPosition(fileName, question.offset, ...rest);
      const span = info && question.locate(spanOf(info.textSpan));
      return span && { ...info, textSpan: textSpanOf(span) };
    },

    getCompletionsAtPosition(fileName, cursor, ...rest) {
      const offset = askForMembers(file, cursor);
      if (offset === undefined) return undefined;
      const list = service.getCompletionsAtPosition(fileName, offset, ...rest);
      if (!list?.entries.length) return undefined;
      const locate = (span: TextSpan | undefined): TextSpan | undefined => {
        const written = span && file.toSourceExactly(spanOf(span));
        return written && textSpanOf(written);
      };
      const entries = list.entries.flatMap((entry) => {
        const replacementSpan = locate(entry.replacementSpan);
        return entry.replacementSpan && !replacementSpan ? [] : [{ ...entry, replacementSpan }];
      });
      return { ...list, entries, optionalReplacementSpan: locate(list.optionalReplacementSpan) };
    },

    getCompletionEntryDetails(fileName, cursor, ...rest) {
      const offset = askForMembers(file, cursor);
      if (offset === undefined) return undefined;
      const details = service.getCompletionEntryDetails(fileName, offset, ...rest);
      // The import of a symbol, as for `element[jsx]`, is the plain service's to write.
      return details?.codeActions?.length ? undefined : details;
    },

    getDefinitionAtPosition(fileName, cursor) {
      const own = plain.getDefinitionAtPosition(fileName, cursor);
      return own?.length ? own : typedDefinitions(fileName, cursor)?.definitions;
    },

    getDefinitionAndBoundSpan(fileName, cursor) {
      const own = plain.getDefinitionAndBoundSpan(fileName, cursor);
      return own?.definitions?.length ? own : typedDefinitions(fileName, cursor);
    },

    // A fix belongs to the code and the span that the plain service has for the same mistake.
    getCodeFixesAtPosition(fileName, start, end, codes, ...rest) {
      const isHere = (diagnostic: Diagnostic): boolean =>
        overlap(spanOf(diagnostic), { start, end });
      const here = shown(service.getSemanticDiagnostics(fileName)).filter(isHere);
      const others = codes.filter((code) => !here.some((one) => one.code === code));
      if (others.length === codes.length) return undefined;
      return [
        ...plain
          .getSemanticDiagnostics(fileName)
          .filter(isHere)
          .map((one) => ({ ...spanOf(one), codes: [one.code] })),
        { start, end, codes: others },
      ].flatMap((one) =>
        plain.getCodeFixesAtPosition(fileName, one.start, one.end, one.codes, ...rest),
      );
    },
  };
}

/** Whether an object literal in the file, such as an element's attributes, sets what is deprecated. */
function setsDeprecated(ts: TypeScript, program: Program, fileName: string): boolean {
  const checker = program.getTypeChecker();
  function visit(node: Node): boolean {
    const properties = ts.isObjectLiteralExpression(node) ? node.properties : [];
    const expected = properties.length > 0 ? checker.getContextualType(node) : undefined;
    const isFound = properties.some(({ name }) => {
      return expected?.getProperty(name?.text ?? "")?.declarations?.some(ts.getJSDocDeprecatedTag);
    });
    return isFound || Boolean(ts.forEachChild(node, visit));
  }
  const tree = program.getSourceFile(fileName);
  return tree !== undefined && visit(tree);
}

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
