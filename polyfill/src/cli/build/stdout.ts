import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { declaredFormat } from "../../project/files.ts";
import { Project } from "../../project/project.ts";
import { compileFile } from "./compile-file.ts";
import type { StdoutCommand } from "./options.ts";
import { realPath } from "./paths.ts";
import { inlineSourceMap } from "./source-map-link.ts";

/** Imports stay as they are, since no other file is renamed. */
export async function buildToStdout(command: StdoutCommand): Promise<void> {
  const { filename, fromStdin, sourceMaps } = command;
  const bytes = fromStdin ? await buffer(process.stdin) : readFileSync(filename);
  const { code, map } = compileFile(bytes, filename, {
    // Nothing tells in which package the output will run.
    format: /\.[cm][jt]s$/.test(filename) ? declaredFormat(filename) : undefined,
    language: new Project().languageOptionsFor(realPath(filename)),
  });
  const text = map && sourceMaps === "inline" ? inlineSourceMap(code, map) : code;
  await new Promise<void>((resolve, reject) => {
    // A reader such as `head` may stop early, which is no failure of ours.
    process.stdout.on("error", (error) => (error.code === "EPIPE" ? resolve() : reject(error)));
    process.stdout.write(text, (error) => error || resolve());
  });
}
