import { spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { repository } from "../support/project.js";

/** Runs the blog until the test ends. */
export async function startBlog() {
  const args = ["--import", "native-jsx/register", "polyfill/examples/blog/server.tsx"];
  const env = { ...process.env, PORT: "0" };
  const server = spawn(process.execPath, args, { cwd: repository, env });
  onTestFinished(() => server.kill());
  let errors = "";
  server.stderr.on("data", (text) => {
    errors += text;
  });
  const [address] = await Promise.race([once(server.stdout, "data"), once(server, "close")]);
  if (server.exitCode !== null) throw new Error(errors);
  return { origin: new URL(address).origin, errors: () => errors };
}
