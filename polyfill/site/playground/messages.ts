// What the page and its sandboxed frame both know.

export const filename = "playground.jsx";

/** The global function that the frame offers to the loops of a program. */
export const loopGuard = "__checkLoop";

/** What runs the code. Each has a frame, in the script of that name. */
export type Implementation = "polyfill" | "native";

export interface Problem {
  message: string;
  line?: number;
  column?: number;
}

/** From the frame to the page. A run ends with one value or problem; more problems may follow. */
export type Report = { value: string } | { problem: Problem } | { log: string };
