import { existsSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { FileOptions } from "../../compile/pipeline.ts";
import { declaredFormat, enclosingPackage } from "../../project/files.ts";
import { Project } from "../../project/project.ts";
import { claimOutDir, describeError, type Input, layOut, listInputs } from "./inputs.ts";
import { Linker } from "./links.ts";
import type { FolderCommand } from "./options.ts";
import { type Output, outputsOf, writeOutputs } from "./outputs.ts";
import { identity, realPath } from "./paths.ts";
import type { Link } from "./specifiers.ts";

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
  /** Of the input and its options. */
  version: string;
  /** What its specifiers became. */
  links: [question: Parameters<Link>, answer: string | undefined][];
  paths: string[];
}

/** That of the package in which the output will run, which a copied package.json may be. */
function formatOf(source: string, target: string, sources: Set<string>): FileOptions["format"] {
  const folder = enclosingPackage(dirname(source))?.folder;
  const isCopied = folder !== undefined && sources.has(identity(join(folder, "package.json")));
  const declared = declaredFormat(source);
  const there = isCopied ? declared : declaredFormat(realPath(target));
  return there === declared || there === "commonjs" ? there : undefined;
}

/** Builds a set of inputs. Run again, it builds only what has changed or failed. */
export class Builder {
  readonly #command: FolderCommand;
  readonly #targetOf: (file: string) => string;
  /** By input path. */
  readonly #written = new Map<string, Written>();

  constructor(command: FolderCommand) {
    this.#command = command;
    this.#targetOf = layOut(command.inputs, command.outDir);
  }

  async run(visit?: (path: string) => void): Promise<Report> {
    claimOutDir(this.#command.inputs, this.#command.outDir);
    const { inputs, errors } = listInputs(this.#command.inputs, visit);
    const sources = new Set(inputs.map(({ path }) => identity(path)));
    const claims = new Map<string, string[]>();
    for (const { path } of inputs) {
      const target = identity(this.#targetOf(path));
      claims.set(target, [...(claims.get(target) ?? []), path]);
    }
    const checkPlace = (input: Input, { path }: Output) => {
      const place = identity(path);
      if (sources.has(place)) throw new Error(`Its output ${path} would overwrite a source.`);
      const rival = claims.get(place)?.find((claimant) => claimant !== input.path);
      if (rival) throw new Error(`Both this file and ${rival} would be written to ${path}.`);
    };

    const project = new Project();
    const targets = inputs.map(
      ({ path }) => [identity(path), realPath(this.#targetOf(path))] as const,
    );
    const linker = new Linker(project, new Map(targets));

    /** Whether anything had to be written. */
    const build = (input: Input): boolean => {
      const source = realPath(input.path);
      const target = this.#targetOf(input.path);
      const language = project.languageOptionsFor(source);
      const version = `${input.version} ${JSON.stringify(language)}`;
      const importer = { source, target: realPath(target) };
      const ask: Link = (specifier, kind) => linker.link(specifier, importer, kind);
      const last = this.#written.get(input.path);
      const isCurrent =
        last?.version === version &&
        last.paths.every(existsSync) &&
        last.links.every(([question, answer]) => ask(...question) === answer);
      if (isCurrent) return false;

      const links: Written["links"] = [];
      const link: Link = (...question) => {
        const answer = ask(...question);
        links.push([question, answer]);
        return answer;
      };
      const { sourceMaps } = this.#command;
      const format = formatOf(source, target, sources);
      const outputs = outputsOf(input.path, target, { format, language, link, sourceMaps });
      for (const output of outputs) checkPlace(input, output);
      writeOutputs(input, outputs);
      this.#written.set(input.path, { version, links, paths: outputs.map(({ path }) => path) });
      return true;
    };

    const report = { built: 0, removed: this.#removeOrphans(inputs), errors };
    for (const input of inputs) {
      try {
        if (build(input)) report.built++;
      } catch (error) {
        errors.push(describeError(error, input.path));
      }
      // Signals are handled here, between two files.
      await setImmediate();
    }
    return report;
  }

  /** Removes what was written for inputs that are gone, and counts those inputs. */
  #removeOrphans(inputs: Input[]): number {
    const present = new Set(inputs.map(({ path }) => path));
    const orphans = [...this.#written].filter(([input]) => !present.has(input));
    for (const [input, { paths }] of orphans) {
      for (const path of paths) rmSync(path, { force: true });
      this.#written.delete(input);
    }
    return orphans.length;
  }
}
