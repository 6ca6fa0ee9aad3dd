import { runtimeHost } from "./support/runtime.ts";

// Without --jsx-side-effects, Bun drops an element whose value is not used.
const args =
  "build --no-bundle --jsx-runtime=automatic --jsx-import-source=native-jsx --jsx-side-effects {}";

export default runtimeHost("Bun", "@oven/bun-linux-x64/bin/bun", args, `bun ${args}`);
