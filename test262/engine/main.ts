import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { buildQuickJS } from "../quickjs/build.ts";
import { loadEngine } from "./build.ts";
import type { Module } from "./realm.ts";

const usage = `Usage: npm run engine -- [--quickjs] [--script] FILE

Runs FILE as a module on engine262 with native JSX.

  --quickjs  Run it on QuickJS with native JSX, which is built at the first use.
  --script   Run it as a script.`;

function read(path: string): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(readFileSync(path));
  } catch (cause) {
    const reason = cause instanceof TypeError ? "it is not in UTF-8" : (cause as Error).message;
    throw new Error(`Cannot read ${path}: ${reason}`);
  }
}

/** The engine parses files. Packages, such as the interpreters, run on Node. */
async function loadModule(specifier: string, referrer: string): Promise<Module> {
  if (!/^(?:\.{0,2}\/|file:)/.test(specifier)) {
    return { name: specifier, exports: await import(specifier) };
  }
  const name = fileURLToPath(new URL(specifier, pathToFileURL(referrer)));
  return { name, source: read(name) };
}

/** A stack of this program's own frames would say nothing about the user's. */
function fail(thrown: unknown): never {
  if (!(thrown instanceof Error)) console.error("Uncaught", thrown);
  else
    console.error(
      thrown.stack?.replace(
        /\n +at .*(?:node:|engine262-with-jsx|test262.(?:engine|quickjs)).*/g,
        "",
      ),
    );
  process.exit(1);
}

async function runOnEngine262(file: string, isScript: boolean): Promise<void> {
  const NativeRealm = await loadEngine();
  const globals = { console, setTimeout, clearTimeout, setInterval, clearInterval };
  const realm = new NativeRealm({ globals, loadModule, reportRejections: true });
  if (isScript) realm.evalScript(read(file), file);
  else await realm.importModule(pathToFileURL(file).href);
}

function runOnQuickJS(file: string, isScript: boolean): void {
  // Refuses an unreadable file before a build is spent on it.
  read(file);
  const args = [isScript ? "--script" : "--module", file];
  const { error, signal, status } = spawnSync(buildQuickJS().shell, args, { stdio: "inherit" });
  if (status === null) throw error ?? new Error(`QuickJS was ended by ${signal}.`);
  process.exitCode = status;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      quickjs: { type: "boolean" },
      script: { type: "boolean", default: false },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return console.log(usage);
  if (positionals.length !== 1) {
    console.error(usage);
    process.exit(2);
  }
  // npm runs a script in the package's folder.
  const file = resolve(process.env.INIT_CWD ?? ".", positionals[0] as string);
  await (values.quickjs ? runOnQuickJS : runOnEngine262)(file, values.script);
}

process.on("uncaughtException", fail).on("unhandledRejection", fail);
await main().catch(fail);
