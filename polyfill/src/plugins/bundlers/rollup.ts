import { checkOptions, type Options, selectFile } from "../options.ts";
import { rollupHooks } from "./hooks.ts";

export default function nativeJSX(options: Options = {}): { name: string } {
  checkOptions(options);
  return rollupHooks((id) => selectFile(id, options, process.cwd()), options);
}
