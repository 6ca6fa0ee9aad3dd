/** What an entry can turn on after the hooks are in place. The memory is shared with their thread. */
let switches = new Uint8Array(new SharedArrayBuffer(1));

export const sharedSwitches = (): typeof switches => switches;

export function adoptSwitches(shared: typeof switches): void {
  switches = shared;
}

export function turnOnReact(): void {
  switches[0] = 1;
}

export const isReactOn = (): boolean => switches[0] === 1;
