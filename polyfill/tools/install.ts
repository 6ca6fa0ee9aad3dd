import { execSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Runs `npm ci` in `folder`, unless this function has installed its present lock file already. */
export function install(folder: string): void {
  const lock = readFileSync(join(folder, "package-lock.json"), "utf8");
  const stamp = join(folder, "node_modules", ".installed-lock");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  console.error(`Installing the packages of ${folder}`);
  // `npm run` hands its own prefix down, and callers may be printing results on stdout.
  execSync("npm ci --prefix . --ignore-scripts", { cwd: folder, stdio: ["ignore", 2, 2] });
  writeFileSync(stamp, lock);
}
