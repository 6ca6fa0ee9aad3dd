import type { CompilerOptions } from "../project/read-config.ts";

/** The options of a tsconfig.json that change what a program does. */
export interface LanguageOptions {
  experimentalDecorators: boolean;
  emitDecoratorMetadata: boolean;
  /** Decides whether the metadata of `string | null` is `Object` or `String`. */
  strictNullChecks: boolean;
  useDefineForClassFields: boolean;
  verbatimModuleSyntax: boolean;
  alwaysStrict?: boolean;
  /** When TypeScript takes a file without `import` or `export` for a module. */
  countsAsModule?: "always" | "with JSX" | undefined;
  /** It changes nothing, but may deserve a warning. */
  jsxImportSource?: string | undefined;
  /** False if a specifier in this file leads to nothing that can run, but at most to types. */
  canImport?(specifier: string): boolean;
}

export const defaultLanguage: LanguageOptions = {
  experimentalDecorators: false,
  emitDecoratorMetadata: false,
  strictNullChecks: false,
  useDefineForClassFields: true,
  verbatimModuleSyntax: false,
};

/** A file that compiles alike under these and the default depends on none of them. */
export const oppositeLanguage: LanguageOptions = {
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  strictNullChecks: true,
  useDefineForClassFields: false,
  verbatimModuleSyntax: true,
};

function countsAsModule(options: CompilerOptions): LanguageOptions["countsAsModule"] {
  const isForNode = /^node(?:\d|next)/.test(options.module ?? "");
  const detection = options.moduleDetection ?? (isForNode ? "force" : "auto");
  if (detection === "force") return "always";
  return detection === "auto" && options.jsx?.startsWith("react-jsx") ? "with JSX" : undefined;
}

/** `typescript` is the major version that the project has installed, or 0. From 6, `strict` is on. */
export function languageOptionsOf(options: CompilerOptions, typescript: number): LanguageOptions {
  const isOldTarget = /^es(?:[356]|201\d|202[01])$/.test(options.target ?? "");
  const strict = options.strict ?? typescript >= 6;
  return {
    experimentalDecorators: options.experimentalDecorators ?? false,
    emitDecoratorMetadata: options.emitDecoratorMetadata ?? false,
    strictNullChecks: options.strictNullChecks ?? strict,
    useDefineForClassFields: options.useDefineForClassFields ?? !isOldTarget,
    verbatimModuleSyntax: Boolean(options.verbatimModuleSyntax || options.preserveValueImports),
    alwaysStrict: options.alwaysStrict ?? (strict || typescript >= 6),
    countsAsModule: countsAsModule(options),
    jsxImportSource: options.jsxImportSource,
  };
}
