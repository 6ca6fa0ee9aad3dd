/** Undocumented, but all that there is before `registerHooks`, and what every such hook relies on. */

export interface CommonJSModule {
  id: string;
  filename: string | null;
  loaded: boolean;
  /** Ours: its `import` statements have become calls of `require`. */
  wasModule?: boolean;
  load(path: string): void;
  _compile(source: string, path: string, format?: string): unknown;
}

type ExtensionHandler = (loading: CommonJSModule, path: string) => void;

export const loader = process.getBuiltinModule("node:module") as unknown as {
  prototype: CommonJSModule;
  _extensions: Record<string, ExtensionHandler> & { ".js": ExtensionHandler };
  _pathCache: object;
  _resolveFilename(
    specifier: string,
    parent: CommonJSModule | null | undefined,
    isMain?: boolean,
    options?: { paths?: string[] },
  ): string;
};
