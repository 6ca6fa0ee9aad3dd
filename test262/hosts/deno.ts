import { type Compiled, compilerHost } from "native-jsx/test262";
import { loadRuntime } from "./support/runtime.ts";

const config = { compilerOptions: { jsx: "react-jsx", jsxImportSource: "native-jsx" } };

// Deno applies a configuration only to the files of its folder.
const command = `cd "$(dirname {})" && echo '${JSON.stringify(config)}' > deno.json && deno transpile --quiet {}`;

const { version, compile } = loadRuntime("deno", "@deno/linux-x64-glibc/deno", command);

/** Deno ends with the same status when it panics as when it refuses a file. */
function withPanicAsCrash(result: Compiled): Compiled {
  if (!("error" in result && result.diagnostics?.includes("Deno has panicked"))) return result;
  const diagnostics = /panicked at .*\n.*/.exec(result.diagnostics)?.[0] ?? result.diagnostics;
  return { error: { name: "Crash", message: "Deno has panicked" }, diagnostics };
}

export default compilerHost(
  "Deno",
  version,
  async (sources) => (await compile(sources)).map(withPanicAsCrash),
  command,
);
