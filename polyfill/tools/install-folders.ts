/** Installs the folders that have a lock file of their own. Usage: install-folders.ts FOLDER… */
import { resolve } from "node:path";
import { install } from "./install.ts";

for (const folder of process.argv.slice(2)) install(resolve(folder));
