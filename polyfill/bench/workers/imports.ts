interface Entries {
  transform: typeof import("../../src/transform.ts");
  html: typeof import("../../src/render/html.ts");
  react: typeof import("../../src/render/react.ts");
}

// Workers run in the workspace, where these resolve. From this folder the type checker finds
// neither the peers, before they are installed, nor the package's own name.
export const importPeer = (name: string) => import(name);

/** It is no entry of the package. */
export function importPipeline(): Promise<typeof import("../../src/compile/pipeline.ts")> {
  return import(new URL("compile/pipeline.js", import.meta.resolve("native-jsx/transform")).href);
}

export function importOurs<Entry extends keyof Entries>(entry: Entry): Promise<Entries[Entry]> {
  return import(`native-jsx/${entry}`);
}
