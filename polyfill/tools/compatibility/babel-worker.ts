import { createRequire } from "node:module";
import { parentPort, workerData } from "node:worker_threads";
import { isTypeScript } from "../../src/text/file-kinds.ts";
import { attempt, type SourceFile } from "./compilers.ts";
import { factory, fragment } from "./elements.ts";

// Babel 8's other packages need Node 22.
const Babel: { transform(source: string, options: object): { code: string } } = createRequire(
  import.meta.url,
)("@babel/standalone");

const jsx = [
  "transform-react-jsx",
  { runtime: "classic", pragma: factory, pragmaFrag: fragment, throwIfNamespace: false },
];

function compile({ name: filename, source }: SourceFile): string {
  const presets = isTypeScript(filename) ? ["typescript"] : [];
  return Babel.transform(source, { filename, presets, plugins: [jsx], comments: false }).code;
}

parentPort?.postMessage((workerData as SourceFile[]).map((file) => attempt(() => compile(file))));
