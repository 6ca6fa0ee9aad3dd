// The part of the API of TypeScript 5.5 to 6 that the plugin uses. Version 7 does not declare it.
import type { JsxOptions } from "../../typecheck/compiler.ts";

export interface TextSpan {
  start: number;
  length: number;
}

export interface SourceFile {
  fileName: string;
  text: string;
  version: string;
  scriptKind: number;
  /** For the second copy of a package. */
  redirectInfo?: { unredirected: SourceFile };
}

export interface Diagnostic extends Partial<TextSpan> {
  file?: SourceFile | undefined;
  code: number;
  category: number;
  source?: string;
  messageText: unknown;
  relatedInformation?: Diagnostic[] | undefined;
}

export interface ProjectReference {
  commandLine: { fileNames: string[]; options: JsxOptions };
  references?: (ProjectReference | undefined)[];
}

export type Node = object;

interface Type {
  getProperty(name: string): { declarations?: Node[] } | undefined;
}

export interface Program {
  getTypeChecker(): { getContextualType(node: Node): Type | undefined };
  getSourceFile(fileName: string): SourceFile | undefined;
  getSourceFiles(): SourceFile[];
  getRootFileNames(): string[];
  getCompilerOptions(): JsxOptions;
  getProjectReferences(): unknown;
  getResolvedProjectReferences(): ProjectReference["references"];
  getResolvedModule(file: SourceFile, name: string, mode: unknown): object | undefined;
}

export interface DisplayPart {
  text: string;
}

export interface QuickInfo {
  textSpan: TextSpan;
  displayParts?: DisplayPart[] | undefined;
}

export interface Completions {
  optionalReplacementSpan?: TextSpan | undefined;
  entries: { replacementSpan?: TextSpan | undefined }[];
}

export interface Definition {
  fileName: string;
  textSpan: TextSpan;
  contextSpan?: TextSpan | undefined;
}

type At<Result> = (fileName: string, position: number, ...rest: unknown[]) => Result | undefined;

export interface LanguageService {
  getProgram(): Program | undefined;
  dispose(): void;
  getSyntacticDiagnostics(fileName: string): Diagnostic[];
  getSemanticDiagnostics(fileName: string): Diagnostic[];
  getSuggestionDiagnostics(fileName: string): Diagnostic[];
  getRegionSemanticDiagnostics?(): undefined;
  getQuickInfoAtPosition: At<QuickInfo>;
  getCompletionsAtPosition: At<Completions>;
  getCompletionEntryDetails: At<{ displayParts: DisplayPart[]; codeActions?: unknown[] }>;
  getDefinitionAndBoundSpan: At<{ textSpan: TextSpan; definitions?: Definition[] | undefined }>;
  getDefinitionAtPosition: At<Definition[]>;
  getSignatureHelpItems: At<{
    items: { suffixDisplayParts: DisplayPart[]; parameters: { displayParts: DisplayPart[] }[] }[];
  }>;
  provideInlayHints(...args: unknown[]): { text: string; displayParts?: DisplayPart[] }[];
  getCodeFixesAtPosition(
    fileName: string,
    start: number,
    end: number,
    codes: number[],
    ...rest: unknown[]
  ): unknown[];
}

export interface TypeScript {
  version: string;
  sys: { readFile(fileName: string): string | undefined };
  DiagnosticCategory: { Error: number };
  OperationCanceledException: new () => object;
  ScriptSnapshot: { fromString(text: string): object };
  createLanguageService(host: object, registry: object): LanguageService;
  createLanguageServiceSourceFile(
    fileName: string,
    snapshot: object,
    options: unknown,
    version: string,
    setParents: boolean,
    kind: unknown,
  ): SourceFile;
  getModeForUsageLocation(file: SourceFile, literal: object, options: object): unknown;
  resolveModuleName(
    name: string,
    from: string,
    options: object,
    host: object,
    ...rest: unknown[]
  ): object;
  forEachChild(node: Node, visit: (child: Node) => boolean): boolean | undefined;
  isObjectLiteralExpression(node: Node): node is { properties: { name?: { text?: string } }[] };
  getJSDocDeprecatedTag(node: Node): Node | undefined;
  flattenDiagnosticMessageText(message: unknown, newLine: string): string;
}

export interface PluginInfo {
  languageService: LanguageService;
  languageServiceHost: Record<string, ((...args: unknown[]) => unknown) | undefined>;
  project: {
    getCurrentDirectory(): string;
    projectService: { logger: { info(text: string): void } };
  };
}
