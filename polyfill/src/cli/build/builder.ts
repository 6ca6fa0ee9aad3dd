/** Builds a set of inputs into a folder. Run again, it builds only what has changed or failed. */
import { existsSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { FileOptions } from "../../compile/pipeline.ts";
import { declaredFormat, enclosingPackage } from "../../project/files.ts";
import { Project } from "../../project/project.ts";
import { decodeSource } from "../../text/decode.ts";
import { isDeclaration } from "../../text/file-kinds.ts";
import { Declarer, relinkDeclarations } from "./declarations.ts";
import { claimOutDir, describeError, excluder, type Input, layOut, listInputs } from "./inputs.ts";
import { Linker, type Question } from "./links.ts";
import type { FolderCommand } from "./options.ts";
import { type Output, outputsOf, warner, writeOutputs } from "./outputs.ts";
import { contains, declarationName, identity, realPath } from "./paths.ts";

export interface Report {
  built: number;
  removed: number;
  errors: string[];
}

const files = (count: number): string => `${count} ${count === 1 ? "file" : "files"}`;

export function printReport({ built, removed, errors }: Report, outDir: string): void {
  for (const error of errors) console.error(`${error}\n`);
  const parts = [`Built ${files(built)} into ${outDir}`];
  if (removed) parts.push(`removed the output of ${files(removed)}`);
  if (errors.length) parts.push(`${files(errors.length)} failed`);
  console.error(`${parts.join("; ")}.`);
}

interface Written {
  /** Of the input, its options and its declarations. */
  version: string;
  /** What was asked about its specifiers. */
  links: [question: Question, answer: string | undefined][];
  paths: string[];
}

/** What is known of all the inputs, for the time of one run. */
interface Run {
  project: Project;
  linker: Linker;
  /** The identity of each input. */
  sources: Set<string>;
  /** By the identity of an output, the inputs that would be written there. */
  claims: Map<string, string[]>;
  /** By the real path of an input. */
  declarations: Map<string, string | Error> | undefined;
}

/** That of the package in which the output will run, which a copied package.json may be. */
function formatOf(source: string, target: string, sources: Set<string>): FileOptions["format"] {
  const folder = enclosingPackage(dirname(source))?.folder;
  const isCopied = folder !== undefined && sources.has(identity(join(folder, "package.json")));
  const declared = declaredFormat(source);
  const there = isCopied ? declared : declaredFormat(realPath(target));
  return there === declared || there === "commonjs" ? there : undefined;
}

function checkPlace(input: Input, { path }: Output, { sources, claims }: Run): void {
  const place = identity(path);
  if (sources.has(place)) throw new Error(`Its output ${path} would overwrite a source.`);
  const rival = claims.get(place)?.find((claimant) => claimant !== input.path);
  if (rival) throw new Error(`Both this file and ${rival} would be written to ${path}.`);
}

export class Builder {
  readonly #command: FolderCommand;
  readonly #targetOf: (file: string) => string;
  readonly #isExcluded: (path: string) => boolean;
  readonly #declarer: Declarer | undefined;
  readonly #warn = warner();
  /** By input path. */
  readonly #written = new Map<string, Written>();

  constructor(command: FolderCommand) {
    this.#command = command;
    this.#targetOf = layOut(command.inputs, command.outDir);
    this.#isExcluded = excluder(command);
    this.#declarer = command.declaration ? new Declarer(realPath(command.outDir)) : undefined;
  }

  /** `visit` sees each input and each folder of inputs before it is read. */
  async run(visit?: (path: string) => void): Promise<Report> {
    claimOutDir(this.#command.inputs, this.#command.outDir);
    const { inputs, errors } = listInputs(this.#command.inputs, this.#isExcluded, visit);
    const report = { built: 0, removed: this.#removeOrphans(inputs), errors };
    const run = await this.#prepare(inputs);
    for (const input of inputs) {
      try {
        if (this.#build(input, run)) report.built++;
      } catch (error) {
        errors.push(describeError(error, input.path));
      }
      // Signals are handled here, between two files.
      await setImmediate();
    }
    return report;
  }

  async #prepare(inputs: Input[]): Promise<Run> {
    const paths = inputs.map(({ path }) => path);
    const claims = new Map<string, string[]>();
    for (const path of paths) {
      const target = identity(this.#targetOf(path));
      claims.set(target, [...(claims.get(target) ?? []), path]);
    }
    const project = new Project();
    const targets = new Map(paths.map((path) => [identity(path), realPath(this.#targetOf(path))]));
    return {
      project,
      linker: new Linker(project, targets, this.#isExcluded),
      sources: new Set(targets.keys()),
      claims,
      declarations: await this.#declarer?.declare(paths.map(realPath), project),
    };
  }

  /** Whether anything had to be written. */
  #build(input: Input, run: Run): boolean {
    const source = realPath(input.path);
    const target = this.#targetOf(input.path);
    const options = run.project.languageOptionsFor(source);
    const format = formatOf(source, target, run.sources);
    const declared = run.declarations?.get(source);
    const version = JSON.stringify([input.version, options, format, declared]);
    const importer = { source, target: realPath(target) };
    const ask = (...question: Question) => run.linker.answer(question, importer);
    const last = this.#written.get(input.path);
    const isCurrent =
      last?.version === version &&
      last.paths.every(existsSync) &&
      last.links.every(([question, answer]) => ask(...question) === answer);
    if (isCurrent) {
      for (const path of last.paths) checkPlace(input, { path }, run);
      return false;
    }

    const links: Written["links"] = [];
    const link = (...question: Question): string | undefined => {
      const answer = ask(...question);
      links.push([question, answer]);
      return answer;
    };
    const declarationAt = (path: string, text: string): Output => ({
      path,
      text: relinkDeclarations(text, input.path, (specifier) => link(specifier, "types")),
    });
    const canImport = (specifier: string): boolean => link(specifier, "exists") !== undefined;
    const language = options instanceof Error ? options : options && { ...options, canImport };
    const { sourceMaps } = this.#command;
    const outputs =
      run.declarations && isDeclaration(source)
        ? [declarationAt(target, decodeSource(readFileSync(source), input.path))]
        : outputsOf(input.path, target, { format, language, link, sourceMaps, warn: this.#warn });
    // Only now, as a syntax error is the likelier cause, and says more.
    if (declared instanceof Error) throw declared;
    if (declared !== undefined) outputs.push(declarationAt(declarationName(target), declared));
    for (const output of outputs) checkPlace(input, output, run);
    writeOutputs(input, outputs);
    const paths = outputs.map(({ path }) => path);
    this.#written.set(input.path, { version, links, paths });
    this.#remove(
      last?.paths.filter((path) => !paths.includes(path) && !run.claims.has(identity(path))) ?? [],
    );
    return true;
  }

  /** Removes what was written for inputs that are gone, and counts those inputs. */
  #removeOrphans(inputs: Input[]): number {
    const present = new Set(inputs.map(({ path }) => path));
    const orphans = [...this.#written].filter(([input]) => !present.has(input));
    for (const [input, { paths }] of orphans) {
      this.#remove(paths);
      this.#written.delete(input);
    }
    return orphans.length;
  }

  /** Removes outputs, and the folders that they leave empty, where a file may have to go. */
  #remove(paths: string[]): void {
    for (const path of paths) {
      rmSync(path, { force: true });
      try {
        for (
          let folder = dirname(path);
          !contains(folder, this.#command.outDir);
          folder = dirname(folder)
        ) {
          rmdirSync(folder);
        }
      } catch {
        // The folder holds something else.
      }
    }
  }
}
