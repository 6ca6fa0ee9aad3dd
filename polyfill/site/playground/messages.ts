// What the page and its sandboxed frame both know.

export const filename = "playground.jsx";

/** The global function that the frame offers to the loops of a program. */
export const loopGuard = "__checkLoop";

export interface Problem {
  message: string;
  line?: number;
  column?: number;
}

/** From the frame to the page. A run ends with one value or problem; more problems may follow. */
export type Report = { value: string } | { problem: Problem } | { log: string };
