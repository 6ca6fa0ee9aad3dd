import type { StripOptions } from "./strip-types.ts";

/** The options of a tsconfig.json that change what a program does. */
export interface LanguageOptions {
  experimentalDecorators: boolean;
  emitDecoratorMetadata: boolean;
  /** Decides whether the metadata of `string | null` is `Object` or `String`. */
  strictNullChecks: boolean;
  useDefineForClassFields: boolean;
  verbatimModuleSyntax: boolean;
}

export const defaultLanguage: LanguageOptions = {
  experimentalDecorators: false,
  emitDecoratorMetadata: false,
  strictNullChecks: false,
  useDefineForClassFields: true,
  verbatimModuleSyntax: false,
};

/** A file that compiles alike under these and the default depends on no option. */
export const oppositeLanguage: LanguageOptions = {
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  strictNullChecks: true,
  useDefineForClassFields: false,
  verbatimModuleSyntax: true,
};

export function stripOptionsFor(language: LanguageOptions): StripOptions {
  const { experimentalDecorators: legacy, emitDecoratorMetadata, strictNullChecks } = language;
  const assignsFields = !language.useDefineForClassFields;
  return {
    typescript: {
      onlyRemoveTypeImports: language.verbatimModuleSyntax,
      removeClassFieldsWithoutInitializer: assignsFields,
    },
    assumptions: { setPublicClassFields: assignsFields },
    decorator: { legacy, emitDecoratorMetadata: legacy && emitDecoratorMetadata, strictNullChecks },
    // Oxc then calls members of `babelHelpers`, and imports nothing.
    helpers: { mode: "External" } as StripOptions["helpers"],
  };
}
