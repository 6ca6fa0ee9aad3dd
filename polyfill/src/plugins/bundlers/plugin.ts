import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { UnpluginContext, UnpluginOptions } from "unplugin";
import { transformFile } from "../../compile/pipeline.ts";
import { Project } from "../../project/project.ts";
import { decodeSource } from "../../text/decode.ts";
import { isPositioned } from "../../text/errors.ts";
import { findForBundler } from "./fallback.ts";
import { checkOptions, selectFile } from "./filter.ts";
import type { Options } from "./options.ts";

interface RollupContext {
  resolve(id: string, importer: string): Promise<unknown>;
}

/** Bundlers read every file as UTF-8. Where that garbled the text, this decodes it anew. */
function repairEncoding(code: string, file: string): string {
  if (!/[\0\uFFFD]/.test(code) || !existsSync(file)) return code;
  const bytes = readFileSync(file);
  return bytes.toString() === code ? decodeSource(bytes, file) : code;
}

/** The hooks that all bundlers share. `root` gives the folder that patterns are relative to. */
export function createHooks(options: Options, root: () => string): UnpluginOptions {
  checkOptions(options);
  let project = new Project();
  // Rollup and Vite honour `order`: it puts us ahead of JSX plugins that are listed earlier.
  const transform = {
    order: "pre",
    filter: { id: /\.(?:[jt]sx|[cm]?js)(?:[?#]|$)/ },
    handler(this: UnpluginContext, code: string, id: string) {
      const file = selectFile(id, options, root());
      if (!file) return null;
      try {
        const source = repairEncoding(code, file);
        const language = project.languageOptionsFor(resolve(file));
        const result = transformFile(source, file, {
          format: "any",
          language,
          react: options.react,
          coverage: Boolean(process.env.VITEST),
        });
        return result ? { code: result.code, map: result.map } : null;
      } catch (error) {
        if (!isPositioned(error)) throw error;
        const { message, filename, line, column } = error;
        this.error({ message, loc: { file: filename, line, column: column - 1 } });
        // Only esbuild and webpack come here. They would go on to parse the bad file themselves.
        return "";
      }
    },
  };
  const resolveId = {
    order: "post",
    async handler(this: unknown, id: string, importer: string | undefined) {
      const file = importer && findForBundler(project, id, importer);
      // Rollup's own rules come after every plugin, and must come first.
      return file && !(await (this as RollupContext).resolve(id, importer)) ? file : null;
    },
  };
  const readConfigsAgain = (): void => {
    project = new Project();
  };
  return {
    name: "native-jsx",
    enforce: "pre",
    transform,
    resolveId,
    buildStart: readConfigsAgain,
    watchChange: readConfigsAgain,
  };
}
