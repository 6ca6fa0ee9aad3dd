/** Texts on disk by key. Whatever goes wrong here is a miss, and never an error. */

import { fs } from "../../project/files.ts";

const { isAbsolute, join } = process.getBuiltinModule("node:path");

const blockBytes = 4096;
const maxBlocks = 2 ** 27 / blockBytes;
const maxEntryBytes = 2 ** 23;
const user = process.geteuid?.();

/** Detects damage, and no more. node:crypto would take longer to load than all the checks take. */
export const checksum = (data: string | Uint8Array): number =>
  process.getBuiltinModule("node:zlib").crc32(data);

/** An entry repeats its whole key, so no collision of hashes can give a wrong text. */
export interface Key {
  /** Decides where the entry is. A new entry replaces one with the same name. */
  name: string;
  content: Uint8Array;
}

const labelOf = ({ name, content }: Key): Buffer => Buffer.from(`${content.length} ${name}`);

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

// Windows has no such bits. There, a user's own folders are closed to others by default.
function isPrivate({ uid, mode }: { uid: number; mode: number }): boolean {
  return process.platform === "win32" || (uid === user && (mode & 0o022) === 0);
}

function openFolder(): string | undefined {
  const { NATIVE_JSX_NO_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const parent = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  if (NATIVE_JSX_NO_CACHE || !parent || !isAbsolute(parent)) return undefined;
  const folder = join(parent, "native-jsx");
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const stats = fs.lstatSync(folder);
  return stats.isDirectory() && isPrivate(stats) ? folder : undefined;
}

const reused = Buffer.allocUnsafe(2 ** 18);

/** The result holds until the next call. */
function readPrivateFile(path: string): Buffer | undefined {
  // Opening a named pipe would wait for ever.
  const descriptor = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  try {
    const stats = fs.fstatSync(descriptor);
    if (!stats.isFile() || !isPrivate(stats)) return undefined;
    const bytes = stats.size <= reused.length ? reused : Buffer.allocUnsafe(stats.size);
    return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, stats.size, 0));
  } finally {
    fs.closeSync(descriptor);
  }
}

export class Cache {
  private readonly folder: string;

  private constructor(folder: string) {
    this.folder = folder;
  }

  static open(): Cache | undefined {
    const folder = attempt(openFolder);
    return folder === undefined ? undefined : new Cache(folder);
  }

  private pathOf({ name }: Key): string {
    return `${this.folder}/${checksum(name).toString(16)}`;
  }

  /** An entry is the checksum of the text, the key, and the text. */
  read(key: Key): string | undefined {
    const entry = attempt(() => readPrivateFile(this.pathOf(key)));
    const label = labelOf(key);
    const contentStart = 4 + label.length;
    const textStart = contentStart + key.content.length;
    if (!entry || entry.length < textStart) return undefined;
    const text = entry.subarray(textStart);
    const isRight =
      label.equals(entry.subarray(4, contentStart)) &&
      entry.subarray(contentStart, textStart).equals(key.content) &&
      entry.readUInt32LE() === checksum(text);
    return isRight ? text.toString() : undefined;
  }

  write(key: Key, text: string): void {
    // UTF-8 has no form for a lone surrogate.
    if (key.content.length + text.length > maxEntryBytes || !text.isWellFormed()) return;
    const bytes = Buffer.from(text);
    const entry = Buffer.concat([Buffer.alloc(4), labelOf(key), key.content, bytes]);
    entry.writeUInt32LE(checksum(bytes));
    const path = this.pathOf(key);
    const temporary = `${path}.${Math.random().toString(36).slice(2)}`;
    try {
      this.reserve(entry.length);
      fs.writeFileSync(temporary, entry, { flag: "wx", mode: 0o600 });
      fs.renameSync(temporary, path);
    } catch {
      attempt(() => fs.unlinkSync(temporary));
    }
  }

  /** The ledger has a byte for each block written, so processes share a count with no lock or scan. */
  private reserve(bytes: number): void {
    const ledger = join(this.folder, "ledger");
    const blocks = Math.ceil(bytes / blockBytes);
    if ((fs.statSync(ledger, { throwIfNoEntry: false })?.size ?? 0) + blocks > maxBlocks) {
      for (const name of fs.readdirSync(this.folder)) {
        fs.rmSync(join(this.folder, name), { force: true });
      }
    }
    fs.appendFileSync(ledger, ".".repeat(blocks), { mode: 0o600 });
  }
}
