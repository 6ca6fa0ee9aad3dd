import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { siteFolder } from "./paths.ts";
import { serveFolder } from "./static-server.ts";

try {
  const { port } = parseArgs({ options: { port: { type: "string", default: "8262" } } }).values;
  if (!existsSync(join(siteFolder, "index.html"))) {
    throw new Error("There is no site yet. Run `npm run build:site` first.");
  }
  const { url } = await serveFolder(siteFolder, Number(port));
  console.log(`Serving build/site at ${url}`);
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  console.error(code === "EADDRINUSE" ? `${message}\nTry \`npm run site -- --port 0\`.` : message);
  process.exitCode = 1;
}
