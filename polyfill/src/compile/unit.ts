/** The record that every step of the pipeline takes and returns. */
import type { ParsedSource, SourceType } from "../syntax/nodes.ts";
import { type Scanned, scan } from "../syntax/scan.ts";
import type { Tokens } from "../syntax/tokens.ts";
import { type Diagnostic, type PositionedSyntaxError, syntaxError } from "../text/errors.ts";
import { type Format, kindOf } from "../text/file-kinds.ts";
import { OffsetMap } from "../text/offset-map.ts";
import { type Edit, type MappedCode, splice } from "../text/splicer.ts";
import type { ElementForm } from "./desugar/element-form.ts";
import type { LanguageOptions } from "./language-options.ts";
import type { ExportList } from "./lower.ts";
import type { ModuleLinks } from "./module-links.ts";
import type { Warning } from "./other-libraries.ts";

/** What the caller wants. No step changes it. */
export interface Settings {
  filename: string;
  /** "detect" chooses between "module" and "commonjs" as Node does. */
  goal: SourceType | "detect";
  /** What Node takes the file for: "detect" where its package does not say. A bundler takes any. */
  format: Format | "detect" | "any";
  language: LanguageOptions;
  /** What elements are written as. */
  form(parsed: ParsedSource): ElementForm;
  sourceMap: boolean;
  /** Finds every syntax error, where no engine reads the output next. */
  validate: boolean;
  /** Whether the engine has `using`. */
  hasUsing?: boolean | undefined;
  /** Whether elements are made for React. */
  react?: boolean | undefined;
  /** Asks for the fact `links`. */
  links?: boolean | undefined;
}

/** What the steps have learned, all from tokens or a tree. It is plain data, so a cache can keep it. */
export interface Facts {
  sourceType: SourceType;
  /** Whether the code is still TypeScript. */
  hasTypes: boolean;
  /** Whether the code still has a decorator. */
  hasDecorators: boolean;
  /** Those of `require`, `__dirname` and their like that a module would fail without. */
  commonJsVariables?: string[];
  /** If so, only CommonJS can run the file. */
  writesExports?: boolean;
  /** Whether its `import` and `export` have become CommonJS. */
  wasModule?: boolean;
  /** Of such a file, if it had an `export`. */
  exports?: ExportList | undefined;
  links?: ModuleLinks;
  /** Each specifier that the code depends on the existence of, and whether it did exist. */
  checkedImports?: [specifier: string, exists: boolean][];
  warning?: Warning | undefined;
}

export interface Unit extends MappedCode {
  facts: Facts;
  readonly settings: Settings;
  /** The source, as the scanner has read it. */
  readonly scanned: Scanned;
  /** Those of `code`, once a step has needed them. */
  tokens?: Tokens | undefined;
}

export type Step = (unit: Unit) => Unit;

export function runSteps(unit: Unit, steps: readonly Step[]): Unit {
  return steps.reduce((before, step) => step(before), unit);
}

/** Scans the source. Throws for an error in its JSX, or with `validate` in any JavaScript. */
export function readSource(source: string, settings: Settings, validate: boolean): Unit {
  const { typescript = false, jsx = true } = kindOf(settings.filename) ?? {};
  // The map of TypeScript gets its tokens from the compiler that removes the types.
  const mapsTokens = settings.sourceMap && !typescript;
  const scanned = scan(source, {
    filename: settings.filename,
    sourceType: settings.goal,
    validate,
    typescript,
    jsx,
    listsTokens: mapsTokens || settings.links,
    findsTopLevel: settings.format === "any",
  });
  const { sourceType, scanner, tokenStarts } = scanned;
  const identity = OffsetMap.identity(mapsTokens ? tokenStarts : undefined);
  return {
    code: source,
    offsets: settings.sourceMap ? identity : undefined,
    facts: { sourceType, hasTypes: typescript, hasDecorators: scanner.mayHave("@") },
    settings,
    scanned,
  };
}

export function withCode(unit: Unit, { code, offsets }: MappedCode): Unit {
  return { ...unit, code, offsets, tokens: undefined };
}

export function withEdits(unit: Unit, edits: readonly Edit[]): Unit {
  return edits.length === 0 ? unit : withCode(unit, splice(unit, edits));
}

export function withFacts(unit: Unit, facts: Partial<Facts>): Unit {
  return { ...unit, facts: { ...unit.facts, ...facts } };
}

/** The tokens of the code as it now is. Errors are left to a parser. */
export function tokensOf(unit: Unit): Tokens {
  const { code, facts, settings, scanned } = unit;
  const { filename } = settings;
  const { hasTypes: typescript, sourceType } = facts;
  const options = {
    filename,
    sourceType,
    typescript,
    jsx: false,
    tolerant: true,
    listsTokens: true,
  };
  unit.tokens ??= (code === scanned.source ? scanned : scan(code, options)).readTokens();
  return unit.tokens;
}

/** The error for something that is wrong at an offset of the code. */
export function errorAt(unit: Unit, { offset, reason }: Diagnostic): PositionedSyntaxError {
  const { source, scanner } = unit.scanned;
  const inSource = { offset: unit.offsets?.toSource(offset) ?? 0, reason };
  return syntaxError(source, unit.settings.filename, scanner.causeOf(inSource));
}
