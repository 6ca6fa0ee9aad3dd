/**
 * Importing this makes Node patch React as it loads. Node fixes the named exports of a CommonJS
 * module when it is first imported, which may be before any file with JSX. To load React here
 * would fix NODE_ENV too soon.
 */
import { isReactEntry, patchReact } from "./patch-react.ts";

interface CommonJSModule {
  exports: object;
  load(path: string): void;
}

const modules = process.getBuiltinModule("node:module").prototype as unknown as CommonJSModule;
const { load } = modules;
modules.load = function (path) {
  load.call(this, path);
  if (isReactEntry(path)) patchReact(this.exports);
};
