import { existsSync, readFileSync } from "node:fs";
import type { UnpluginContext, UnpluginOptions } from "unplugin";
import { isPositioned } from "../../syntax/errors.ts";
import { transformFile } from "../../transform-file.ts";
import { decodeSource } from "../decode.ts";
import { checkOptions, selectFile } from "./filter.ts";
import type { Options } from "./options.ts";

/** Bundlers read every file as UTF-8. Where that garbled the text, this decodes it anew. */
function repairEncoding(code: string, file: string): string {
  if (!/[\0\uFFFD]/.test(code) || !existsSync(file)) return code;
  const bytes = readFileSync(file);
  return bytes.toString() === code ? decodeSource(bytes, file) : code;
}

/** The hooks that all bundlers share. `root` gives the folder that patterns are relative to. */
export function createHooks(options: Options, root: () => string): UnpluginOptions {
  checkOptions(options);
  // Rollup and Vite honour `order`: it puts us ahead of JSX plugins that are listed earlier.
  const transform = {
    order: "pre",
    filter: { id: /\.(?:[jt]sx|[cm]?js)(?:[?#]|$)/ },
    handler(this: UnpluginContext, code: string, id: string) {
      const file = selectFile(id, options, root());
      if (!file) return null;
      try {
        const source = repairEncoding(code, file);
        const result = transformFile(source, file, {
          sourceMap: true,
          treeShakable: true,
          react: options.react,
        });
        return result ? { code: result.code, map: result.map } : null;
      } catch (error) {
        if (!isPositioned(error)) throw error;
        const { message, line, column } = error;
        this.error({ message, loc: { file, line, column: column - 1 } });
        // Only esbuild and webpack come here. They would go on to parse the bad file themselves.
        return "";
      }
    },
  };
  return { name: "native-jsx", enforce: "pre", transform };
}
