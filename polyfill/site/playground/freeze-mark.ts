// Where the frame shares the page's thread, work that no loop guard sees (a regular expression,
// say) freezes the tab. A mark that outlives the tab keeps the same link from freezing the next.
const key = "native-jsx-running";
const lifetime = 3000;
let timer: number | undefined;

function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    // Storage is switched off or full.
    return undefined;
  }
}

function clearMark(): void {
  withStorage((storage) => storage.removeItem(key));
}

export function markRunning(source: string): void {
  withStorage((storage) => storage.setItem(key, source));
  clearTimeout(timer);
  // A frozen page reaches neither of these.
  timer = window.setTimeout(clearMark, lifetime);
  addEventListener("pagehide", clearMark);
}

export function frozeBefore(source: string): boolean {
  return withStorage((storage) => storage.getItem(key)) === source;
}
