// Builds QuickJS with JSX, by its own Makefile.
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { namedCharacterReferences } from "../engine/build.ts";
import type { Files } from "../runner/files.ts";
import { addHooks } from "./hooks.ts";
import { buildFolder, findTarball, quickJSVersion, runProgram } from "./source.ts";

export interface BuildOptions {
  /** For the C compiler and the linker. By default QUICKJS_CFLAGS, or those of a quick build. */
  flags?: string;
  /** Without JSX, the build is QuickJS as it was released. */
  jsx?: boolean;
}

export interface Build {
  folder: string;
  /** The program of shell.c. */
  shell: string;
  /** Runs QuickJS's Makefile with the flags of this build, and returns what it prints. */
  make(...targets: string[]): string;
}

export function readOwn(name: string): string {
  return readFileSync(new URL(name, import.meta.url), "utf8");
}

function jsxFiles(): Files {
  const references = Object.entries(JSON.parse(namedCharacterReferences()));
  return {
    "jsx.c": readOwn("jsx.c"),
    "jsx.h": readOwn("jsx.h"),
    "jsx-references.h": references.map(([name, value]) => `{ "${name}", ${value} },\n`).join(""),
  };
}

function shellFiles(): Files {
  return {
    "shell.c": readOwn("shell.c"),
    "shell-globals.h": JSON.stringify(
      transformSync(readOwn("shell-globals.ts"), { loader: "ts" }).code,
    ),
    "shell.mk": "shell: $(OBJDIR)/shell.o $(QJS_LIB_OBJS)\n\t$(CC) $(LDFLAGS) -o $@ $^ $(LIBS)\n",
  };
}

function makeIn(folder: string, flags: string, targets: string[]): string {
  const variables = [`CFLAGS_OPT=$(CFLAGS) ${flags}`, `LDFLAGS=${flags}`];
  const options = ["-f", "Makefile", "-f", "shell.mk", `-j${availableParallelism()}`];
  return runProgram("make", [...options, ...variables, ...targets], folder);
}

/** Builds in build/quickjs, unless the same files have been built there with the same options. */
export function buildQuickJS(options: BuildOptions = {}): Build {
  const { flags = process.env.QUICKJS_CFLAGS || "-O0 -g0", jsx = true } = options;
  const tarball = findTarball();
  const files = { ...shellFiles(), ...(jsx && jsxFiles()) };
  const inputs = [quickJSVersion, flags, files, jsx && readOwn("hooks.ts")];
  const key = createHash("sha256").update(JSON.stringify(inputs)).digest("hex").slice(0, 12);
  const folder = join(buildFolder, key);

  if (!existsSync(folder)) {
    console.error(`Building QuickJS ${jsx ? "with" : "without"} JSX (${flags}) in ${folder}`);
    mkdirSync(buildFolder, { recursive: true });
    // Only a finished build gets the name, so an interrupted or a concurrent one does no harm.
    const draft = mkdtempSync(`${folder}-`);
    try {
      runProgram("tar", ["-xJf", tarball, "--strip-components=1", "--no-same-owner"], draft);
      for (const [name, text] of Object.entries(files)) writeFileSync(join(draft, name), text);
      if (jsx) addHooks(draft);
      makeIn(draft, flags, ["shell"]);
      renameSync(draft, folder);
    } catch (error) {
      if (!existsSync(folder)) throw error;
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }
  return {
    folder,
    shell: join(folder, "shell"),
    make: (...targets) => makeIn(folder, flags, targets),
  };
}
