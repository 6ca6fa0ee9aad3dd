// Finds the source of QuickJS. The repository holds none of it.
import { execFileSync } from "node:child_process";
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
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const quickJSVersion = "2025.04.26";
const debianRelease = "trixie";
const tarballName = `quickjs_${quickJSVersion}.orig.tar.xz`;
const tarballSHA256 = "ec81da5b3249ed648dbc7df4a1654988910e66a118d9b71cb63534216efcfbbe";

export const buildFolder = fileURLToPath(new URL("../../build/quickjs", import.meta.url));

/** Returns what the program prints. */
export function runProgram(program: string, args: string[], cwd?: string): string {
  try {
    return execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });
  } catch (cause) {
    const missing = (cause as NodeJS.ErrnoException).code === "ENOENT";
    throw new Error(missing ? `${program} is not installed.` : (cause as Error).message, { cause });
  }
}

/** The mirror from which apt takes Debian itself, as opposed to its updates or other vendors. */
function systemMirror(): string {
  const format = "$(RELEASE) $(COMPONENT) $(REPO_URI)";
  const sources = runProgram("apt-get", ["indextargets", "--no-release-info", "--format", format]);
  const mirror = /^(?:bookworm|trixie|(?:old)?stable) main (\S+)/m.exec(sources)?.[1];
  if (!mirror) throw new Error("apt has no source for Debian 12 or 13.");
  return mirror;
}

/** Gives apt a scratch configuration, so it needs no root and the system's lists stay as they are. */
function download(target: string): void {
  mkdirSync(buildFolder, { recursive: true });
  const scratch = mkdtempSync(join(buildFolder, "apt-"));
  try {
    mkdirSync(join(scratch, "lists/partial"), { recursive: true });
    writeFileSync(join(scratch, "sources.list"), `deb-src ${systemMirror()} ${debianRelease} main`);
    writeFileSync(
      join(scratch, "apt.conf"),
      `#clear APT::Update;
      Dir::Etc::SourceList "${scratch}/sources.list";
      Dir::Etc::SourceParts "/dev/null";
      Dir::State::Lists "${scratch}/lists";
      Dir::Cache "${scratch}";
      Acquire::Retries "3";`,
    );
    const apt = (...args: string[]): string =>
      runProgram("apt-get", ["-c", "apt.conf", ...args], scratch);
    apt("update", "--error-on=any");
    apt("source", "--download-only", "--tar-only", "quickjs");
    renameSync(join(scratch, tarballName), target);
  } catch (cause) {
    throw new Error(
      `Cannot get the source of QuickJS with apt: ${(cause as Error).message}\n` +
        `Set QUICKJS_TARBALL to a copy of Debian's ${tarballName}.`,
      { cause },
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** The path of the pinned tarball: the one that QUICKJS_TARBALL names, or else one from apt. */
export function findTarball(): string {
  const named = process.env.QUICKJS_TARBALL;
  // npm runs a script in the package's folder.
  const path = named ? resolve(process.env.INIT_CWD ?? ".", named) : join(buildFolder, tarballName);
  if (!existsSync(path)) {
    if (named) throw new Error(`QUICKJS_TARBALL names ${path}, which does not exist.`);
    download(path);
  }
  const hash = createHash("sha256").update(readFileSync(path)).digest("hex");
  if (hash !== tarballSHA256) {
    throw new Error(
      `${path} is not Debian's ${tarballName}: its SHA-256 is ${hash}, not ${tarballSHA256}.`,
    );
  }
  return path;
}
