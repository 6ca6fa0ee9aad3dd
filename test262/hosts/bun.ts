import { compilerHost } from "native-jsx/test262";
import { loadRuntime } from "./support/runtime.ts";

// Without --jsx-side-effects, Bun drops an element whose value is not used.
const command =
  "bun build --no-bundle --jsx-runtime=automatic --jsx-import-source=native-jsx --jsx-side-effects {}";

const { version, compile } = loadRuntime("bun", "@oven/bun-linux-x64/bin/bun", command);

export default compilerHost("Bun", version, compile, command);
