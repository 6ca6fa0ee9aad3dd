/** What the program's thread and that of the hooks must both know. They share this memory. */
import type { Warning } from "../../compile/other-libraries.ts";
import { fs } from "../../project/files.ts";
import { checksum } from "./cache.ts";

/** The React switch, and then a flag for each warning that has been given, by its checksum. */
let flags = new Uint8Array(new SharedArrayBuffer(4096));
let isHooksThread = false;

export const sharedState = (): typeof flags => flags;

export function adoptState(shared: typeof flags): void {
  flags = shared;
  isHooksThread = true;
}

/** An entry can do so after the hooks are in place. */
export function turnOnReact(): void {
  flags[0] = 1;
}

export const isReactOn = (): boolean => flags[0] === 1;

export function warnOnce({ library, message }: Warning): void {
  const flag = 1 + (checksum(library) % (flags.length - 1));
  if (Atomics.exchange(flags, flag, 1) !== 0) return;
  const type = "NativeJsxWarning";
  // What the hooks' thread emits is lost if the program ends soon. `--no-warnings` leaves no listener.
  if (!isHooksThread) process.emitWarning(message, type);
  else if (process.listenerCount("warning") > 0) fs.writeSync(2, `${type}: ${message}\n`);
}
