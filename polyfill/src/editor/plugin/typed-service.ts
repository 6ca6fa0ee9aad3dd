import { join } from "node:path";
import { allowsJsx } from "../../text/file-kinds.ts";
import type { JsxOptions } from "../../typecheck/compiler.ts";
import { helpersFile } from "../../typecheck/load-compiler.ts";
import { isNative } from "../../typecheck/native-files.ts";
import { TypedFile } from "../../typecheck/typed-file.ts";
import { fallbackNote } from "../routing.ts";
import type {
  LanguageService,
  PluginInfo,
  Program,
  SourceFile,
  TypeScript,
} from "./tsserver-api.ts";

/** What the typed service asks of the project as the plain one does. */
const borrowed = [
  "directoryExists",
  "fileExists",
  "getCancellationToken",
  "getCurrentDirectory",
  "getDefaultLibFileName",
  "getDirectories",
  "getLocalizedDiagnosticMessages",
  "getParsedCommandLine",
  "readDirectory",
  "readFile",
  "realpath",
  "useCaseSensitiveFileNames",
  "useSourceOfProjectReferenceRedirect",
];

/** The options of each file that belongs to a referenced project. */
function referencedOptions(program: Program): Map<string, JsxOptions> {
  const options = new Map<string, JsxOptions>();
  const references = new Set(program.getResolvedProjectReferences());
  for (const reference of references) {
    if (!reference) continue;
    for (const name of reference.commandLine.fileNames)
      options.set(name, reference.commandLine.options);
    for (const other of reference.references ?? []) references.add(other);
  }
  return options;
}

/**
 * A second language service, over the typed text. It follows the program of the plain one, and
 * shares its resolved imports and its trees of all files that have no JSX.
 */
export class TypedService {
  readonly service: LanguageService;
  private readonly ts: TypeScript;
  private readonly info: PluginInfo;
  private plain: Program;
  private version = 0;
  private hasOtherFiles = false;
  private optionsByFile: Map<string, JsxOptions>;
  private readonly files = new WeakMap<SourceFile, TypedFile | undefined>();
  private readonly trees = new WeakMap<SourceFile, SourceFile>();
  /** The helpers, and what only they import. */
  private readonly ownTrees = new Map<string, SourceFile>();

  constructor(ts: TypeScript, info: PluginInfo, plain: Program) {
    this.ts = ts;
    this.info = info;
    this.plain = plain;
    this.optionsByFile = referencedOptions(plain);
    const tree = (fileName: string, ...rest: unknown[]) => this.tree(fileName, rest.at(-1));
    this.service = ts.createLanguageService(this.host(), {
      getKeyForCompilationSettings: () => "",
      acquireDocumentWithKey: tree,
      updateDocumentWithKey: tree,
      releaseDocumentWithKey() {},
    });
  }

  follow(plain: Program): void {
    if (plain === this.plain) return;
    const [before, after] = [this.plain.getSourceFiles(), plain.getSourceFiles()];
    this.hasOtherFiles =
      before.length !== after.length ||
      before.some(({ fileName }, index) => fileName !== after[index]?.fileName);
    this.plain = plain;
    this.optionsByFile = referencedOptions(plain);
    this.version++;
    this.service.getProgram();
  }

  /** The tree that positions in answers refer to. */
  plainTree(fileName: string): SourceFile | undefined {
    const tree = this.plain.getSourceFile(fileName);
    return tree?.redirectInfo?.unredirected ?? tree;
  }

  /** Undefined for a file that only the typed service has. */
  file(fileName: string): TypedFile | undefined {
    const tree = this.plainTree(fileName);
    if (tree && !this.files.has(tree)) this.files.set(tree, this.rewrite(tree));
    return tree && this.files.get(tree);
  }

  private rewrite({ fileName, text }: SourceFile): TypedFile {
    const options = this.optionsByFile.get(fileName) ?? this.plain.getCompilerOptions();
    try {
      if (allowsJsx(fileName) && isNative(text, options)) return TypedFile.rewrite(text, fileName);
    } catch (error) {
      this.info.project.projectService.logger.info(fallbackNote(fileName, error));
    }
    return new TypedFile(text);
  }

  private tree(fileName: string, options: unknown): SourceFile {
    const { ts } = this;
    const plain = this.plainTree(fileName);
    const parse = (text: string): SourceFile =>
      ts.createLanguageServiceSourceFile(
        fileName,
        ts.ScriptSnapshot.fromString(text),
        options,
        plain?.version ?? "",
        false,
        plain?.scriptKind,
      );
    if (!plain) {
      const tree = this.ownTrees.get(fileName) ?? parse(ts.sys.readFile(fileName) ?? "");
      this.ownTrees.set(fileName, tree);
      return tree;
    }
    const code = this.file(fileName)?.code ?? plain.text;
    const tree = this.trees.get(plain) ?? (code === plain.text ? plain : parse(code));
    this.trees.set(plain, tree);
    return tree;
  }

  private host(): object {
    const { ts } = this;
    const project = this.info.languageServiceHost;
    const helpers = helpersFile(join(this.info.project.getCurrentDirectory(), "tsconfig.json"));
    const exists = (fileName: string) => this.plainTree(fileName) ?? project.fileExists?.(fileName);
    return {
      ...Object.fromEntries(borrowed.map((name) => [name, project[name]?.bind(project)])),
      getProjectVersion: () => `${this.version}`,
      getCompilationSettings: () => this.plain.getCompilerOptions(),
      getProjectReferences: () => this.plain.getProjectReferences(),
      getScriptFileNames: () => [...this.plain.getRootFileNames(), helpers],
      getScriptKind: (fileName: string) => this.plainTree(fileName)?.scriptKind,
      getScriptVersion: (fileName: string) => this.plainTree(fileName)?.version ?? "",
      // Only `tree` would get the snapshot, and it needs none.
      getScriptSnapshot: (fileName: string) => (exists(fileName) ? {} : undefined),
      hasInvalidatedResolutions: () => this.hasOtherFiles,
      resolveModuleNameLiterals: (
        literals: { text: string }[],
        fileName: string,
        reference: { commandLine: { options: object } } | undefined,
        options: object,
        tree: SourceFile,
      ) =>
        literals.map((literal) => {
          const mode = ts.getModeForUsageLocation(
            tree,
            literal,
            reference?.commandLine.options ?? options,
          );
          const plain = this.plainTree(fileName);
          return (
            (plain && this.plain.getResolvedModule(plain, literal.text, mode)) ??
            ts.resolveModuleName(
              literal.text,
              fileName,
              options,
              project,
              undefined,
              reference,
              mode,
            )
          );
        }),
    };
  }
}
