// Where the frame shares the page's thread, work that no loop guard sees (a regular expression,
// say) freezes the tab. A mark that outlives the tab keeps the same link from freezing the next.
const key = "native-jsx-running";
const lifetime = 3000;
let timer: number | undefined;
let lastRun: string | undefined;

function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    // Storage is switched off or full.
    return undefined;
  }
}

function isMarked(source: string | undefined): boolean {
  return source !== undefined && withStorage((storage) => storage.getItem(key)) === source;
}

/** This tab responds, so what it has run itself has not frozen it. */
export const mayHaveFrozen = (source: string): boolean => isMarked(source) && source !== lastRun;

/** A mark for other code is another tab's. */
function clearMark(): void {
  if (isMarked(lastRun)) withStorage((storage) => storage.removeItem(key));
}

export function markRunning(source: string): void {
  lastRun = source;
  withStorage((storage) => storage.setItem(key, source));
  clearTimeout(timer);
  timer = window.setTimeout(clearMark, lifetime);
}

// A frozen page reaches neither of these. A phone may suspend a hidden one before its timer.
addEventListener("pagehide", clearMark);
document.addEventListener("visibilitychange", clearMark);

const otherTabs = new BroadcastChannel(key);
otherTabs.addEventListener("message", ({ data }) => {
  if (lastRun !== undefined && data.asked === lastRun) otherTabs.postMessage({ alive: lastRun });
});

/** Calls back if the mark is only that of a tab which has just run `source`, and still responds. */
export function ifStillResponding(source: string, callback: () => void): void {
  otherTabs.onmessage = ({ data }) => data.alive === source && callback();
  otherTabs.postMessage({ asked: source });
}
